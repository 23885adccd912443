import { afterEach, describe, expect, test } from '@jest/globals';
import { free, named } from '../../src/calculi/build.js';
import { sizeOf, termKey } from '../../src/calculi/comparison.js';
import { reductionSequence } from '../../src/calculi/reduction.js';
import type { Term } from '../../src/calculi/term.js';
import { compiledNormalForm } from '../../src/eval/compiled.js';
import { BLOCKS } from '../../src/eval/compiler/block.js';
import { CAPTURES } from '../../src/eval/compiler/uses.js';
import { evaluateTerm, headNormalFormOf, runToHead } from '../../src/eval/evaluator.js';
import { isDeeperThan, TUNING } from '../../src/eval/runtime/machine.js';
import { erase } from '../../src/proofs/erasure.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { randomProgram } from '../support/random-programs.js';
import { randomProof } from '../support/random-proofs.js';
import { randomTerm } from '../support/random-terms.js';
import { forSeeds, type Random } from '../support/random.js';
import { answer, errorOf, term } from '../support/script.js';

/** The plain reducer's answer, if it comes soon. */
function plainNormalForm(start: Term, options) {
  let [result, steps] = [start, 0];
  for (const { term } of reductionSequence(start, options)) {
    if (++steps > 300 || sizeOf(term) > 2000) return undefined;
    result = term;
  }
  return result;
}

const SETTINGS = [TUNING, BLOCKS, CAPTURES];
const DEFAULTS = SETTINGS.map((settings) => ({ ...settings }));
afterEach(() => SETTINGS.forEach((settings, at) => Object.assign(settings, DEFAULTS[at])));

/** Small terms then meet every pause, probe, loop, split and long environment that large ones do. */
function lowerThresholds(random: Random) {
  Object.assign(TUNING, { fuel: random.pick([1, 2, 5, 1000]), patience: random.pick([1, 1, 2, 8]) });
  Object.assign(BLOCKS, { nodes: random.pick([0, 2, 6, 60]), shortestNest: random.pick([1, 2, 4]) });
  CAPTURES.most = random.pick([0, 1, 3, 12]);
}

/** `share` of the runs must be compared: the others have no normal form nearby, or make the code give way. */
function agreesOn(runs: number, share: number, options, generate: (random: Random) => Term, fast) {
  let compared = 0;
  forSeeds(runs, (random) => {
    const start = generate(random);
    const plain = plainNormalForm(start, options);
    lowerThresholds(random);
    const result = plain && fast(start);
    if (!result) return;
    compared++;
    if (termKey(result) !== termKey(plain))
      expect([printTerm(start), printTerm(result)]).toEqual([printTerm(start), printTerm(plain)]);
  });
  expect(compared / runs).toBeGreaterThan(share);
}

describe.each(['cbn', 'cbv'])('by %s, compiled code agrees with the plain reducer', (strategy) => {
  function compiled(start: Term) {
    const normal = compiledNormalForm(start, strategy, { steps: 1_000_000 });
    if (strategy === 'cbn' || normal) expect(normal.size).toBe(sizeOf(normal.toTerm()));
    return normal?.toTerm();
  }
  const agrees = (runs, shareByValue, generate) =>
    agreesOn(runs, strategy === 'cbn' ? 0.7 : shareByValue, { strategy }, generate, compiled);

  test('on untyped terms with every construct', () => agrees(2500, 0.2, (random) => randomTerm(random, 5)));
  test('on pure terms', () => agrees(600, 0.4, (random) => randomTerm(random, 6, { pure: true })));
  test('on closed programs that iterate, jump and resume', () => agrees(1500, 0.6, randomProgram));
  test('on the programs of proofs', () =>
    agrees(500, 0.2, (random) => erase(randomProof(random, { order: 2, subtraction: true, depth: 5 }).proof)));

  test.each([false, true])('and so does eval on terms and commands, with eta %s', (eta) => {
    const generate = (random) => (random.chance(0.2) ? named(free('a'), randomTerm(random, 4)) : randomTerm(random, 5));
    agreesOn(700, 0.8, { strategy, eta }, generate, (start) => evaluateTerm(start, { strategy, eta }));
  });
});

test('a run to a head can be taken up again by a jump from a later one', () => {
  const first = runToHead(term('match catch a. (zero, \\n. throw a (succ n, done)) with (v, p) => guess v p'));
  expect([first.head, headNormalFormOf(first.operands[0])]).toEqual(['guess', { head: 'zero', operands: [] }]);
  const second = runToHead(term('\\v p. ignored ((\\x. x) v) (p v)'), first.operands);
  const again = headNormalFormOf(second.operands[1]);
  expect([again.head, ...again.operands.map((operand) => headNormalFormOf(operand).head)]).toEqual([
    'guess',
    'succ',
    'done',
  ]);
  for (const source of ['\\x. x', '(u, v) w', 'cases u of inl x => x | inr y => y'])
    expect(runToHead(term(source))).toBeUndefined();
});

const ARITHMETIC = `
term times := \\m n z f. m z (\\r. n r f)
term power := \\b e. e 1 (times b)
term not := \\p. p (\\x y. y) (\\x y. x)
term true := \\x y. x
`;

test.each([
  ['times 300 400 as nat', '120000'],
  ['times 300 400 as size', '240003'],
  ['times 301 999 true not as bool', 'false'],
  ['times 301 999 (catch a. \\x y. throw a true) not as bool', 'false'],
  // By value these never finish.
  ['(\\x y. x) (times 300 400) ((\\x. x x) (\\x. x x)) as nat', '120000'],
  ['(\\x y. x) (times 300 400) (power 9 30 true not) as nat', '120000'],
  // By name these pile up thunks, so by value gets a turn. On the second it would never finish.
  ['times 301 999 (true, u) (\\p. (not (match p with (x, y) => x), u))', '(λx y. y, u)'],
  ['times 301 999 (true, u) (\\p. (not (match p with (x, y) => x), true u ((\\x. x x) (\\x. x x))))', '(λx y. y, u)'],
  // The reducer drops the subject, which the code tries first.
  ['(\\x. x x) (\\x. x x) (throw b u) by cbv', 'μ_. [b] u'],
  // Too deep for the native stack.
  ['times 300 400 0 (\\n z f. f (n z f)) as nat', '120000'],
  ['300000 as nat', '300000'],
])('%s is %s', (term, value) => {
  expect(answer(`${ARITHMETIC}eval ${term}`)).toBe(value);
});

test('names in a script stay names in compiled code', () => {
  expect(
    answer(`${ARITHMETIC}eval \\depth fuel N. times 300 400 (depth fuel N constants process) (\\refuel. refuel)`),
  ).toBe('λdepth fuel N. depth fuel N constants process');
});

test.each([
  '\\x. catch a. 5 (cases x of inl l => u | inr r => v) (\\p. throw a p)',
  '\\x. 5 (cases x of inl l => () | inr r => v) (\\p. catch a. (\\q. q (throw a w)) p)',
  'catch a. 5 (catch b. pack(w, b)) (\\p. throw a p)',
  '5 (catch a. inr (\\y. throw a inl y)) (\\s. cases s of inl l => inl (f l) | inr k => inr (\\y. k (g y)))',
])('an operand that is evaluated early changes nothing: %s', (source) => {
  TUNING.patience = 1;
  const start = term(source);
  expect(termKey(evaluateTerm(start, { strategy: 'cbn' }))).toBe(termKey(plainNormalForm(start, { strategy: 'cbn' })));
});

test.each([
  ['cbn', '\\p. catch a. not (throw a (not p))'],
  ['cbv', '\\p. catch a. not (throw a (not p))'],
  ['cbn', '\\p. cases catch a. inr (\\x. throw a inl x) of inl y => not y | inr k => k p'],
  ['cbv', '\\p. catch a. resume pack(p, a, z => not z) with x => x'],
])('by %s, a loop over %s is compiled and keeps few frames', (strategy, step) => {
  const [times, not] = ['(\\m n z f. m z (\\r. n r f))', '(\\p. p (\\x y. y) (\\x y. x))'];
  const loop = term(`${times} 101 301 (\\x y. x) (${step.replaceAll('not', not)})`);
  const depths = [];
  const progress = (_, frames) => depths.push(isDeeperThan(frames, 1000));
  expect(printTerm(compiledNormalForm(loop, strategy, { progress }).toTerm())).toBe('λx y. y');
  expect(new Set(depths)).toEqual(new Set([false]));
});

test.each(['(mu a. f ([a] u)) v', '(\\x. g x x) (mu a. [b] [a] u) v', '(mu a. \\x. x) u'])(
  'with μ and naming apart, eval still ends where trace does: %s',
  (source) => expect(answer(`eval ${source}`)).toBe(answer(`trace ${source}`)),
);

test('a thunk that captures a continuation is not shared', () => {
  expect(answer('eval (\\t. f (t u) (t v)) (catch a. \\x. throw a \\y. x)')).toBe('f u v');
});

test('a small limit counts the steps of trace, and a large one still stops the fast path', () => {
  const term = '(\\x. f x x) ((\\y. y) u)';
  expect(answer(`eval ${term} limit 3`)).toBe('f u u');
  expect(answer('eval 3000 u (\\x. (\\y. y) x) limit 6002')).toBe('u');
  expect(errorOf(`eval ${term} limit 2`).message).toMatch(/step limit of 2/);
  expect(errorOf(`${ARITHMETIC}eval times 3000 3000 true not limit 1000000`).message).toMatch(/step limit of 1000000/);
});
