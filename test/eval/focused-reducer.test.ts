import { expect, test } from '@jest/globals';
import { reductionSequence } from '../../src/calculi/reduction.js';
import { focusedNormalForm } from '../../src/eval/focused-reducer.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { randomTerm } from '../support/random-terms.js';
import { forSeeds } from '../support/random.js';
import { answer } from '../support/script.js';

const MOST_STEPS = 60;

test.each(['cbn', 'cbv', 'ong-stewart', 'whnf'])("by %s it takes the plain reducer's steps", (strategy) => {
  let compared = 0;
  forSeeds(400, (random) => {
    const start = randomTerm(random, 5, { pure: random.chance(0.2) });
    const options = { strategy, eta: random.chance(0.3) };
    let [last, steps] = [start, 0];
    for (const { term } of reductionSequence(start, options)) {
      if (++steps > MOST_STEPS) return;
      last = term;
    }
    expect(printTerm(focusedNormalForm(start, { ...options, limit: steps }))).toBe(printTerm(last));
    if (steps === 0) return;
    expect(() => focusedNormalForm(start, { ...options, limit: steps - 1 })).toThrow(/step limit/);
    compared++;
  });
  expect(compared).toBeGreaterThan(100);
});

test.each(['cbv', 'whnf'])('a computation by %s may go deep', (strategy) => {
  expect(answer(`eval 1001 (\\x y. x) (\\p. p (\\x y. y) (\\x y. x)) by ${strategy} as bool`)).toBe('false');
});
