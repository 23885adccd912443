import { expect, test } from '@jest/globals';
import { termKey } from '../../src/calculi/comparison.js';
import { contractions } from '../../src/calculi/reduction.js';
import { loadMachine } from '../../src/machines/table.js';
import { randomCommand } from '../support/random-commands.js';
import { forSeeds } from '../support/random.js';
import { errorOf } from '../support/script.js';
import { resultOf, runFrom } from './support.js';

test.each(['cbn', 'cbv'] as const)(
  'by %s each transition is the step of the reducer at the root, and they stop together',
  (strategy) => {
    const seen = new Set();
    forSeeds(400, (random) => {
      let command = randomCommand(random, 4);
      const { states, rules, reason } = runFrom(loadMachine('lmm', command, { strategy }), 30);
      rules.forEach((rule, at) => {
        const [step] = contractions(command, { strategy });
        command = step.result();
        expect([rule, termKey(states[at + 1].readBack())]).toEqual([step.rule, termKey(command)]);
        seen.add(rule);
      });
      expect(contractions(command, { strategy }).length === 0).toBe(reason !== undefined);
    });
    expect([...seen].sort()).toEqual(['and', 'beta', 'minus', 'mu', 'mu~', 'or']);
  },
);

test.each([
  ['(\\x y. x) u v on lmm', 'u', 'free variable u'],
  ['(\\x. u) (throw k v) on lmm by cbv', 'μ_. ⟨v | k⟩', 'free variable v'],
  ['catch a. \\x. throw a x on lmm', 'μa. ⟨λx. μ_. ⟨x | a⟩ | a⟩', 'a function, with nothing'],
  ['<(u, v) | w :: k> on lmm', '⟨(u, v) | w · k⟩', 'Stuck'],
  ['mu~ y. <y | k> on lmm', '⟨x | k⟩', 'free variable x'],
])('run %s', (call, text, reason) => {
  const result = resultOf(`run ${call}`);
  expect([result.text, result.notes?.[0]]).toEqual([text, expect.stringContaining(reason)]);
});

test('only lmm takes a strategy, and before `on` the word `by` is a name', () => {
  expect(errorOf('run u on kam by cbv').message).toContain('its own strategy');
  expect(resultOf('run f by x on kam').text).toBe('f by x');
});
