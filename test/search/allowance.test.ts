// What a search finds depends on its work, and not on the clock.
import { afterEach, expect, jest, test } from '@jest/globals';
import { DEFAULT_LIMITS, tick, withBudget, withinTicks } from '../../src/base/limits.js';
import { answer, check, proof } from '../support/script.js';
import { FAMILIES } from './families.js';

afterEach(() => jest.restoreAllMocks());

/** Runs a script on a machine that stalls for most of the time limit, the `when`th time that a command is polled. */
function stalling(when: number) {
  let [now, polls] = [0, 0];
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  return { poll: () => void (++polls === when && (now += 20_000)) };
}

test.each([
  ['tauto', FAMILIES[2].formula(12)],
  ['auto', `(forall x. Q(x)) -> (${FAMILIES[2].formula(12)})`],
])('a slow machine gets the same proof from %s', (search, statement) => {
  const script = `${proof(statement, search)}extract t`;
  const expected = answer(script, stalling(0));
  expect(expected).not.toMatch('μ');
  for (const when of [1, 2, 3, 4]) expect(answer(script, stalling(when)) === expected).toBe(true);
});

test('under `try`, a hopeless search ends without the clock, and leaves work for the next goal', () => {
  const hopeless = '((forall x. ~~P(x)) -> ~~forall x. P(x))';
  const script = proof(`in SND : ${hopeless} /\\ (A -> A)`, 'split; try auto');
  expect(check(script, stalling(0)).errors[0].message).toMatch(/1 (open )?goal/);
});

test('a count of ticks ends work at the same step, whatever went before and whatever a poll does', () => {
  const stepsAfter = (earlier: number, poll?: () => void) =>
    withBudget({ limits: DEFAULT_LIMITS, poll }, () => {
      let steps = 0;
      tick(earlier);
      withinTicks(100_000, () => {
        for (;;) tick(1 + (++steps % 7));
      });
      return steps;
    });
  const busy = () => withBudget({ limits: DEFAULT_LIMITS }, () => tick(12_345));
  expect([stepsAfter(1), stepsAfter(19_999), stepsAfter(5, busy)]).toEqual(Array(3).fill(stepsAfter(0)));
});

test('if the clock does end a search under `try`, the theorem says so', () => {
  const script = `theorem t : ${FAMILIES[0].formula(9)}\n  try tauto\nadmit`;
  const { theorems } = check(script, { ...stalling(10), limits: { seconds: 21 } });
  expect(theorems[0].notes).toEqual([expect.stringMatching(/time limit ended a search/)]);
});
