import { expect, test } from '@jest/globals';
import { normalForm } from '../../src/calculi/reduction.js';
import { recurrenceIn } from '../../src/eval/recurrence.js';
import { forSeeds } from '../support/random.js';
import { term } from '../support/script.js';

const OMEGA = '(\\x. x x) (\\x. x x)';
const Y = '(\\f. (\\x. f (x x)) (\\x. f (x x)))';

test.each([
  [OMEGA, 'cbn', { period: 1, grows: false }],
  [`(\\x. u) (${OMEGA})`, 'cbv', { period: 1, grows: false }],
  ['(\\x. x x x) (\\x. x x x)', 'whnf', { period: 1, grows: true }],
  [Y, 'cbn', { period: 1, grows: true }],
  [`(\\x. u) (${Y} f)`, 'any', { period: 1, grows: true }],
  ['mu a. <\\x. mu b. <x | x :: b> | (\\x. mu b. <x | x :: b>) :: a>', 'cbn', { grows: false }],
])('%s by %s never ends', (text, strategy, recurrence) => {
  expect(recurrenceIn(term(text), { strategy })).toMatchObject(recurrence);
});

test.each([
  [`(\\x. u) (${OMEGA})`, 'cbn'],
  [`(\\x. u) (${OMEGA})`, 'any'],
  [`${Y} f`, 'whnf'],
  // The same redex comes back at the head, but has been a function in between, and has met its argument.
  [`${Y} (\\again b. b u (again (\\x y. x))) (\\x y. y)`, 'cbn'],
])('%s by %s ends', (text, strategy) => {
  expect(recurrenceIn(term(text), { strategy })).toBeUndefined();
});

test('a term in which a recurrence is found has no normal form within many more steps', () => {
  const parts = [Y, '(\\x. x x)', '(\\x. x x u)', '(\\x y. x)', '(\\x y. y x)', '(\\x. catch a. x (throw a x))', 'u'];
  let found = 0;
  forSeeds(150, (random) => {
    const part = (depth: number): string =>
      depth === 0 || random.chance(0.3) ? random.pick(parts) : `(${part(depth - 1)} ${part(depth - 1)})`;
    const [start, strategy] = [term(part(3)), random.pick(['cbn', 'cbv', 'ong-stewart', 'whnf'])];
    if (!recurrenceIn(start, { strategy })) return;
    found++;
    expect(() => normalForm(start, { strategy, limit: 60 })).toThrow(/step limit/);
  });
  expect(found).toBeGreaterThan(20);
});
