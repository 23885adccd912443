import { expect, test } from '@jest/globals';
import * as mutilde from '../../src/library/index.js';

const { check, evaluate, MutildeError, parseFormula, parseTerm, print, prove } = mutilde;

function failureOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

test('the exports are the promised ones', () => {
  expect(Object.keys(mutilde).sort()).toEqual([
    'MutildeError',
    'check',
    'evaluate',
    'parseFormula',
    'parseTerm',
    'print',
    'prove',
  ]);
});

test('a proof is driven tactic by tactic, and old states stay usable', () => {
  const start = prove('peirce', '((A -> B) -> A) -> A');
  const middle = start.apply('intro f\ncatch a').apply('apply f');
  expect(middle.goals).toEqual([
    {
      hypotheses: [{ label: 'f', formula: '(A → B) → A' }],
      current: 'A → B',
      conclusions: [{ label: 'a', formula: 'A' }],
    },
  ]);
  expect(`${middle.program()}`).toBe('λf. μa. [a] f ?1');
  expect(failureOf(() => middle.qed())).toMatchObject({ message: expect.stringMatching(/1 open goal/) });
  const theory = middle.apply('intro x; throw a; exact x').qed();
  expect(theory).toMatchObject({ ok: true, events: [{ name: 'peirce', status: 'proved' }] });
  expect(theory.extract('peirce').equals(parseTerm('\\y. catch k. y (\\z. throw k z)'))).toBe(true);
  expect(`${theory.evaluate('peirce (\\k. k u v)')}`).toBe('u');
  expect(start.goals[0].hypotheses).toEqual([]);
});

test('check gives events and does not throw', () => {
  const theory = check('import arithmetic\neval add 1 1 as nat\nevl', { file: 'sums.proof' });
  expect(theory).toMatchObject({
    ok: false,
    events: [
      { event: 'result', text: '2' },
      { event: 'error', file: 'sums.proof', line: 3, column: 1 },
    ],
  });
  expect(theory.parseFormula('Bool(b)').equals(parseFormula('forall Y. Y(true) -> Y(false) -> Y(b)'))).toBe(true);
});

test('printing and strategies', () => {
  expect(print(parseFormula('¬A ∧ B'), { ascii: true })).toBe('~A /\\ B');
  const clash = parseTerm('(mu d. [a] x) (mu d. [b] y)');
  expect([evaluate(clash), evaluate(clash, { strategy: 'cbv' })].map((term) => print(term, { ascii: true }))).toEqual([
    'mu d. [a] x',
    'mu d. [b] y',
  ]);
});

test.each([
  [() => parseFormula('A ->\n B C'), 2, 4, /Expected/],
  [() => prove('t', 'A % B'), 1, 3, /%/],
  [() => prove('t', 'A -> B').apply('intro x\n  exact x'), 2, 9, /x proves A/],
  [() => prove('t', 'A').apply('admit'), 1, 1, /a command, not a tactic/],
  [() => evaluate('(\\x. x x) (\\x. x x)', { limit: 10 }), 1, 1, /step limit/],
  [() => check('').extract('nothing'), 1, 1, /no theorem/],
])('bad input throws a located error: %#', (work, line, column, message) => {
  const error = failureOf(work);
  expect(error).toBeInstanceOf(MutildeError);
  expect(error).toMatchObject({ line, column, message: expect.stringMatching(message) });
});

test('a theory computes, and prints lists as a script does', () => {
  const theory = check('import list\nimport minimum');
  expect(theory.compute('sort([2, 1])')).toEqual({ text: '[1, 2]', notes: [] });
  expect(theory.compute('valley {\\x. sub(1, x)}')).toMatchObject({
    text: 'x = 1',
    notes: [/Rejected x = 0/, /Checked/].map(expect.stringMatching),
  });
  expect(failureOf(() => theory.compute('division with 1, 0'))).toBeInstanceOf(MutildeError);
  expect(`${theory.parseFormula('P([1])')}`).toBe('P([1])');
  const proof = theory.prove('t', 'forall l : List(A). app(l, []) = l').apply('induction l');
  expect(proof.goals[0].current).toBe('app([], []) = []');
  expect(proof.apply('simp\nsimp').qed().ok).toBe(true);
});
