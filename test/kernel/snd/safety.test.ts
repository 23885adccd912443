import { describe, expect, test } from '@jest/globals';
import { below, has, highest, range, union, type Levels } from '../../../src/kernel/levels.js';
import { isSafe } from '../../../src/kernel/safety.js';
import { Theorem } from '../../../src/kernel/theorem.js';
import { explainUnsafe } from '../../../src/proofs/safety/explain.js';
import { EMPTY_FLOW, FlowBuilder, ROOT } from '../../../src/proofs/safety/flow.js';
import { keepsVisibility } from '../../../src/proofs/safety/sets.js';
import { forSeeds } from '../../support/random.js';
import { answer, errorOf, proof, run, term } from '../../support/script.js';
import { randomTerm } from './generator.js';
import { untypedTerm } from './untyped.js';

test('sets of levels behave as plain sets', () => {
  const numbers = Array.from({ length: 72 }, (_, at) => at - 2);
  forSeeds(40, (random) => {
    const pool: [Levels, number[]][] = [[undefined, []]];
    for (let count = 0; count < 20; count++) {
      const [[a, as], [b, bs]] = [random.pick(pool), random.pick(pool)];
      const [from, limit] = [random.pick(numbers), random.pick(numbers)];
      const to = Math.min(69, from + random.below(12));
      pool.push(
        [range(from, to), numbers.filter((n) => n >= 0 && n >= from && n < to)],
        [union(a, b), numbers.filter((n) => as.includes(n) || bs.includes(n))],
        [below(a, limit), as.filter((n) => n < limit)],
      );
    }
    expect(pool.map(([set]) => [numbers.filter((n) => has(set, n)), highest(set)])).toEqual(
      pool.map(([, members]) => [members, members.at(-1) ?? -1]),
    );
  });
});

test.each([
  ['typed', 900, (random) => randomTerm(random, { order: random.pick([0, 0, 1]), size: 3 + random.below(14) })],
  ['untyped', 4000, (random) => untypedTerm(random, 3 + random.below(12))],
])("the kernel's check and the tactics' graph agree with the sets of the definition, on %s terms", (_, runs, draw) => {
  const verdicts = { true: 0, false: 0 };
  forSeeds(runs, (random) => {
    const { proof } = draw(random);
    const builder = new FlowBuilder(EMPTY_FLOW);
    builder.add(proof, ROOT);
    const verdict = keepsVisibility(proof);
    expect([isSafe(proof), !builder.breach]).toEqual([verdict, verdict]);
    verdicts[`${verdict}`]++;
  });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(runs / 4);
});

test.each([
  '\\y. catch a. \\x. throw a y',
  '\\x. catch a. throw a x',
  '\\x. let y = x in catch a. \\z. throw a y',
  'catch a. \\x. let y = x in throw a z',
  'catch a. \\x. cases h of inl y => x | inr z => throw a z',
  'catch a. \\x. cases x of inl y => y | inr z => throw a w',
  'catch k. resume c with x => throw k (x, y)',
  'catch k. resume c with x => catch a. \\y. throw a x',
  '\\c. resume c with x => throw d pack((), e)',
  'resume c with x => pack((), d)',
  'catch a. \\x. (x, pack(y, a))',
])('%s is safe', (text) => expect(answer(`safe ${text}`)).toBe('safe'));

test.each([
  ['\\f. catch a. f (\\x. throw a x)', /^x is local to the function λx\. …, but it would reach the coroutine a,/],
  ['catch a. \\x. let y = f x in let z = y in throw a z', /^x .* coroutine a \(through y, then z\),/],
  ['catch a. \\x. match x with (y, z) => throw a z', /^x .* coroutine a \(through z\),/],
  ['catch a. \\x. throw a cases x of inl y => u | inr z => v', /^x .* the coroutine a,/],
  ['catch a. \\x. throw a catch b. \\y. throw b x', /^x .* the coroutine a,/],
  ['catch a. \\x. pack(x, a)', /^x .*, but it would reach the coroutine a,/],
  ['catch a. \\x. pack(y, a, z => x z)', /^x .* the coroutine a,/],
  ['\\n x. throw tp n x', /the coroutine tp,/],
  ['\\c. resume c with x => throw d x', /^c .* coroutine d \(through x\),/],
  ['\\c. resume c with x => pack((), d)', /^c .* coroutine d \(through the `resume` that binds x\),/],
  ['\\y. resume c with x => y', /^y is local to the routine that runs `resume`.* only x is visible/],
  ['resume c with x => resume x with y => x', /^x .* only y is visible/],
  ['resume c with x => let z = y in z', /^y .* \(through z\), where only x is visible/],
  [
    'catch k. \\x. let a = x; b = a; c = b; d = c; e = d in throw k e',
    /coroutine k \(through a, then 3 others, then e\),/,
  ],
])('%s is not safe', (text, reason) => {
  expect(explainUnsafe(term(text))).toMatch(reason);
  expect(answer(`safe ${text}`)).toBe(`unsafe: ${explainUnsafe(term(text))}`);
});

test('the kernel refuses an unsafe proof, whatever built it', () => {
  const peirce = run(proof('((A -> B) -> A) -> A', 'exact \\f. catch a. f (\\x. throw a x)')).theorem('t');
  expect(() => Theorem.prove({ ...peirce, system: 'SND' }, peirce.proof)).toThrow(/not safe: x /);
});

test("`safe` takes a theorem's name for its program, in which an assumption is visible everywhere", () => {
  expect(answer('import peirce\nsafe peirce')).toMatch(/^unsafe/);
  const theorem = proof('in SND : c: A - B |- False', 'resume c as x', 'exact everywhere x');
  expect(answer(`assume everywhere : A -> B\n${theorem}safe t`)).toBe('safe');
});

describe('`safe … as sets`', () => {
  const rows = (source: string) =>
    answer(source)
      .split('\n')
      .map((line) => line.split(/ {2,}/));
  const COUNTEREXAMPLE = 'safe \\c. resume c with x => pack((), d)';

  test('gives the sets of each subterm, and the rule that one breaks', () => {
    expect(rows(`${COUNTEREXAMPLE} as sets`)).toEqual([
      [answer(COUNTEREXAMPLE)],
      ['pack((), d)', 'S = {*1}', 'S_d = {*1}'],
      ['resume c with x => pack((), d)', 'S = {c}', 'S_d = {*1, c}'],
      ['λc. resume c with x => pack((), d)', 'S = {}', 'S_d = {*1}', 'breaks rule 1'],
    ]);
  });

  test('as printed, has no marks, and says when SND disagrees', () => {
    const [{ text, notes }] = run(`${COUNTEREXAMPLE} as printed`).results;
    expect(text).toMatch(/^safe by the printed rules\n[^*]*$/);
    expect(notes).toEqual([expect.stringMatching(/corrected rules refuse it: c is local/)]);
  });

  test('tells apart two binders of one name, in the verdict too', () => {
    const [[verdict], ...table] = rows('safe \\x. resume x with x => resume x with y => x as sets');
    expect(verdict).toMatch(/^unsafe: x1 is local/);
    expect(table[0]).toEqual(['resume x1 with y => x1', 'S = {x1}', 'breaks rule 2']);
  });

  test('keeps to the breaches and the whole of a large term', () => {
    const [{ text, notes }] = run('safe catch a. 100 (\\y. throw a y) as sets').results;
    expect(text.split('\n').slice(1)).toEqual([expect.stringMatching(/^λy.*rule 1$/), expect.stringMatching(/^μa/)]);
    expect(notes.at(-1)).toMatch(/^Left out: 106 subterms/);
  });
});

test('`safe` refuses a λ̄μμ̃-term', () => {
  expect(errorOf('safe <x | a>').message).toMatch(/property of λμ-terms/);
});

test("the paper's spellings work in terms", () => {
  expect(answer('safe \\y. get-context a \\x. set-context a y')).toBe('safe');
  expect(answer('safe get-context a \\x. pack-context x a')).toMatch(/^unsafe/);
  for (const packed of ['pack-context v g', 'pack-context(v, g)', 'pack(v, g)'])
    expect(answer(`eval resume ${packed} with x => u x`)).toBe('μ_. [g] u v');
  for (const packed of ['pack-context v g (z => z w)', 'pack(v, g, z => z w)'])
    expect(answer(`eval resume ${packed} with x => u x`)).toBe('μ_. [g] u v w');
});

test('the μ-rule puts its frame into the context of a pack', () => {
  expect(answer('eval (mu a. [b] pack(v, a)) w')).toBe(answer('eval mu a. [b] pack(v, a, x => x w)'));
});
