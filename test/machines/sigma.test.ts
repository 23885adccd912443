import { describe, expect, test } from '@jest/globals';
import { termKey } from '../../src/calculi/comparison.js';
import { contract, redexes } from '../../src/calculi/reduction.js';
import { startSigma } from '../../src/machines/sigma/machine.js';
import { printSigma } from '../../src/machines/sigma/print.js';
import { rewritesOf, traceSigma } from '../../src/machines/sigma/rules.js';
import {
  closure,
  compose,
  cons,
  ID,
  ONE,
  SHIFT,
  sigmaApply,
  sigmaLambda,
  sigmaParts,
  withPart,
  type Sigma,
} from '../../src/machines/sigma/term.js';
import { fromSigma, toSigma } from '../../src/machines/sigma/translation.js';
import { forSeeds, type Random } from '../support/random.js';
import { answer, term } from '../support/script.js';
import { plainly, randomTerm, resultOf, runFrom } from './support.js';

const show = (node: Sigma) => printSigma(node, 'shifts');
const at = (node: Sigma, path: number[]) => path.reduce((parent, position) => sigmaParts(parent)[position], node);

/** Applies one named rule at a path. It fails if the rule does not apply there. */
function rewrite(node: Sigma, rule: string, [position, ...path]: readonly number[]): Sigma {
  if (position !== undefined) return withPart(node, position, rewrite(sigmaParts(node)[position], rule, path));
  const found = rewritesOf(node).find((each) => each.rule === rule);
  if (!found) throw new Error(`${rule} does not apply to ${show(node)}`);
  return found.result;
}

function redexesIn(node: Sigma, path: number[] = [], found: { rule: string; path: number[] }[] = []) {
  for (const { rule } of rewritesOf(node)) found.push({ rule, path });
  sigmaParts(node).forEach((part, position) => redexesIn(part, [...path, position], found));
  return found;
}

/** The σ-normal form, by rules taken in a random order. */
function propagate(random: Random, node: Sigma, used = new Set<string>()): Sigma {
  for (let steps = 0, found; (found = redexesIn(node).filter(({ rule }) => rule !== 'beta')).length > 0; steps++) {
    if (steps > 5000) throw new Error('σ does not end');
    const { rule, path } = random.pick(found);
    used.add(rule);
    node = rewrite(node, rule, path);
  }
  return node;
}

function randomSigma(random: Random, size: number): Sigma {
  if (size <= 1) return ONE;
  if (random.chance(0.25)) return sigmaLambda('x', randomSigma(random, size - 1));
  const left = randomSigma(random, size / 2);
  return random.chance(0.3)
    ? sigmaApply(left, randomSigma(random, size / 2))
    : closure(left, randomSubstitution(random, size / 2));
}

function randomSubstitution(random: Random, size: number): Sigma {
  if (size <= 1) return random.pick([ID, SHIFT]);
  const right = randomSubstitution(random, size / 2);
  return random.chance(0.5)
    ? cons(randomSigma(random, size / 2), right)
    : compose(randomSubstitution(random, size / 2), right);
}

test.each([
  ['\\x. x (\\y. y x)', 'λ 1 (λ 1 2)', 'λ 1 (λ 1 1[↑])'],
  ['\\x. x y', 'λ 1 y', 'λ 1 y[↑]'],
  ['\\y. (\\x z. x) y', 'λ (λ λ 2) 1', 'λ (λ λ 1[↑]) 1'],
  ['\\x y z. x f', 'λ λ λ 3 f', 'λ λ λ 1[↑ ∘ ↑] f[↑ ∘ ↑ ∘ ↑]'],
])('the notations of %s', (source, deBruijn, sigma) => {
  expect(answer(`compile ${source} to debruijn`)).toBe(deBruijn);
  expect(answer(`compile ${source} to sigma`)).toBe(sigma);
});

test('σ terminates in any order, always on the same term, and uses every rule of Figure 1', () => {
  const used = new Set<string>();
  forSeeds(200, (random) => {
    const start = randomSigma(random, 10);
    const normal = show(propagate(random, start, used));
    expect(show(propagate(random, start, used))).toBe(normal);
    // Exercise 18: only indices are left.
    expect(normal.replaceAll(/1\[↑( ∘ ↑)*\]/g, 'n')).toMatch(/^[λ1n ()]+$/);
  });
  const figure = ['[id]', '∘id', 'id∘', '[]', '∘', '1', '↑', '·', 'lambda', 'app', 'eta·', 'eta·∘'];
  expect([...used].sort()).toEqual(figure.sort());
});

test('one beta and then σ is one step of the plain reducer (Theorem 3)', () => {
  let simulated = 0;
  forSeeds(100, (random) => {
    const source = randomTerm(random, 7);
    for (const redex of redexes(source, { strategy: 'cbn' })) {
      const [expected, stepped] = [contract(source, redex), rewrite(toSigma(source), 'beta', redex.path)];
      expect(show(propagate(random, stepped))).toBe(show(toSigma(expected)));
      expect(termKey(fromSigma(stepped))).toBe(termKey(expected));
      simulated++;
    }
  });
  expect(simulated).toBeGreaterThan(200);
});

test('a trace ends on the normal form, and needs no eta rule', () => {
  forSeeds(100, (random) => {
    const source = randomTerm(random, 10);
    const expected = plainly(source, 'cbn');
    if (!expected) return;
    const { last, rules } = runFrom(traceSigma(toSigma(source)), 50_000);
    expect(last.view()[0].text).toBe(show(toSigma(expected)));
    expect(rules.filter((rule) => rule.startsWith('eta'))).toEqual([]);
  });
  const { start, steps, text } = resultOf('trace (\\x y. x) u by sigma');
  expect([start, text]).toEqual(['(λ λ 1[↑]) u', 'λy. u']);
  expect(steps?.slice(0, 2)).toEqual([
    { rule: 'beta', text: '(λ 1[↑])[u · id]' },
    { rule: 'lambda', text: 'λ 1[↑][1 · ((u · id) ∘ ↑)]' },
  ]);
});

test("the machine ends on the plain reducer's weak head normal form", () => {
  const used = new Set();
  forSeeds(400, (random) => {
    const source = randomTerm(random, 24);
    // It may also start from any term that λσ reaches, and only such a term has a ↑ to carry out.
    let start = toSigma(source);
    for (let steps = random.pick([0, 5, 20]), found; steps > 0 && (found = redexesIn(start)).length > 0; steps--) {
      const { rule, path } = random.pick(found.slice(0, 3));
      start = rewrite(start, rule, path);
    }
    const expected = plainly(fromSigma(start), 'whnf');
    if (!expected) return;
    const { last, states, rules, reason } = runFrom(startSigma(start), 100_000);
    rules.forEach((rule) => used.add(rule));
    expect(reason).toMatch(/weak head normal form/);
    expect(termKey(last.readBack())).toBe(termKey(expected));
    expect(termKey(plainly(random.pick(states).readBack(), 'whnf'))).toBe(termKey(expected));
  });
  expect([...used].sort()).toEqual(['app', 'beta', '[]', '1', '↑', 'shift', 'id∘', '∘', '·'].sort());
});

describe("Melliès's term (Exercises 14 to 17)", () => {
  const SOURCE = "\\z'. (\\x. (\\y. y) ((\\z. z) x)) ((\\y. y) z')";
  const rec = (s: Sigma) => compose(SHIFT, cons(closure(ONE, s), ID));
  const D = (s: Sigma, inner: Sigma) => cons(closure(ONE, cons(closure(ONE, s), inner)), s);
  const C = (s: Sigma, inner: Sigma) => compose(SHIFT, cons(closure(ONE, inner), s));
  const S = (n: number): Sigma => (n === 1 ? cons(sigmaApply(sigmaLambda('y', ONE), ONE), ID) : rec(S(n - 1)));

  /** Each step is a rule and the digits of a path, which starts at `place`. */
  const following =
    (steps: string) =>
    (node: Sigma, place: number[] = []) =>
      steps.split(', ').reduce((current, step) => {
        const [rule, path = ''] = step.split(' at ');
        return rewrite(current, rule, [...place, ...[...path].map(Number)]);
      }, node);
  const begin = following('beta at 0, beta at 00, [] at 0');
  const duplicate = following('·, id∘ at 1, app at 0, lambda at 00, beta at 0, [] at 0, · at 01, 1 at 010, ∘ at 011');
  const descend = following('∘, · at 1, [] at 10, id∘ at 11');
  const INSIDE_C = [1, 0, 1];
  const INSIDE_D = [0, 1, 1];

  /** Takes the Sₙ ∘ Sₙ₊₁ at `place` to a term around Sₙ₊₁ ∘ Sₙ₊₂, and gives the place of that. */
  function reproduce(node: Sigma, n: number, place: number[]): [Sigma, number[]] {
    if (n === 1) return [duplicate(node, place), [...place, ...INSIDE_D]];
    return reproduce(descend(node, place), n - 1, [...place, ...INSIDE_C]);
  }

  test('14: S₁ ∘ S gives D(S ∘ rec S)', () => {
    for (const s of [SHIFT, S(1), S(3)]) expect(show(duplicate(compose(S(1), s)))).toBe(show(D(s, compose(s, rec(s)))));
  });

  test('15: rec(S′) ∘ S gives C(S′ ∘ S)', () => {
    expect(show(descend(compose(rec(SHIFT), S(2))))).toBe(show(C(S(2), compose(SHIFT, S(2)))));
  });

  test.each([1, 2, 3, 4])('16: S%i ∘ its successor gives the next such pair, under C and D', (n) => {
    let expected = D(S(n + 1), compose(S(n + 1), S(n + 2)));
    for (let count = 1; count < n; count++) expected = C(S(n + 1), expected);
    expect(show(reproduce(compose(S(n), S(n + 1)), n, [])[0])).toBe(show(expected));
  });

  test('17: it is typed, so β ends, and yet in λσ it reproduces itself without end', () => {
    expect(answer(`infer ${SOURCE}`)).toBe('A → A');
    expect(answer(`trace ${SOURCE} by sigma`)).toBe("λz'. z'");

    let node = begin(toSigma(term(SOURCE)));
    expect(show(node)).toBe(show(sigmaLambda('z', closure(ONE, compose(S(1), S(1))))));
    let place = [0, 1, ...INSIDE_D];
    node = duplicate(node, [0, 1]);
    for (let n = 1; n <= 12; n++) {
      expect(show(at(node, place))).toBe(show(compose(S(n), S(n + 1))));
      expect(termKey(plainly(fromSigma(node), 'cbn'))).toBe(termKey(term('\\z. z')));
      [node, place] = reproduce(node, n, place);
    }
  });
});
