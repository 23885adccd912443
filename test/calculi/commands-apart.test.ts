// Laurent's calculus, in which μa. t and [a] t need not stand together. Crolard's contexts are here too.
import { expect, test } from '@jest/globals';
import { answer, errorOf, run } from '../support/script.js';

const ELIMINATION = '(\\f. mu a. f (\\x. [a] x))';

test.each([
  [`infer ${ELIMINATION}`, '((A → ⊥) → ⊥) → A'],
  ['infer \\x. mu a. x', '⊥ → A'],
  ['infer \\x. [a] x', 'A → ⊥'],
  ['eval (mu a. f ([a] x)) u', 'μa. f ([a] x u)'],
  ['eval (mu a. f ([a] x)) u by cbv', 'μa. f ([a] x u)'],
  ['eval (mu a. t) u v', 'μa. t'],
  ['eval [b] mu a. f ([a] x)', 'f ([b] x)'],
  ['eval ([a] x) y', '([a] x) y'],
  [`eval ${ELIMINATION} (\\k. k u) v`, 'u v'],
  [`run ${ELIMINATION} (\\k. k u) v on kam typed`, 'u v'],
  [`run ${ELIMINATION} (\\k. k u) on lmm by cbv`, 'u'],
  ['compile mu a. f ([a] x) to cps by cbv', 'λa. a x'],
])('%s', (command, expected) => expect(answer(command)).toBe(expected));

test('his Example 4 is `push` and `save`, and `restore` needs an empty stack', () => {
  const [example, stuck] = run('run (mu a. t) u on kam\nrun mu a. ([a] x) y on kam').results;
  expect(example.steps.map(({ rule, cells }) => [rule, ...cells])).toEqual([
    ['push', 'μa. t', '{}', 'u · []'],
    ['save', 't', '{a = u · []}', '[]'],
  ]);
  expect(stuck.notes).toEqual(['Stuck: `restore` needs an empty stack.']);
});

test('a command is no function, and λ̄μμ̃ keeps its commands in place', () => {
  expect(errorOf('infer ([a] x) y').message).toContain('has the type ⊥');
  expect(errorOf('eval <mu a. x | k>').message).toContain('Expected a command');
});

test('the empty stack has the negation of what it takes', () => {
  const [result] = run('run (\\x y. x) u on kam typed').results;
  expect([result.startCells.at(-1), result.steps[0].cells.at(-1)]).toEqual(['¬(A → B)', 'B ∧ ¬(A → B)']);
  expect(result.notes.join()).toContain('negated atom');
});

test('a context with a gap belongs to its `pack-context`', () => {
  expect(answer('eval resume pack-context t a ({} u v) with x => f x')).toBe('μ_. [a] f t u v');
  expect(errorOf('eval pack-context t a (u {})').message).toContain('must come first');
});
