// De Bruijn and λσ-terms as input.
import { expect, test } from '@jest/globals';
import { toAscii } from '../../src/base/notation.js';
import { parseSigma } from '../../src/machines/sigma/parse.js';
import { printSigma, printSigmaMarked } from '../../src/machines/sigma/print.js';
import { sigmaRedexes } from '../../src/machines/sigma/rules.js';
import { replacePart, sameSigma } from '../../src/machines/sigma/term.js';
import { toSigma } from '../../src/machines/sigma/translation.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, term } from '../support/script.js';
import { randomTerm, resultOf } from './support.js';

const read = (text: string) => parseSigma({ text: `"${text}"`, at: 0 });

test('what is printed reads back, along any reduction and in each spelling', () => {
  forSeeds(100, (random) => {
    let node = toSigma(randomTerm(random, 10));
    for (let steps = 0, all; steps < 15 && (all = sigmaRedexes(node)).length > 0; steps++) {
      const { path, result } = random.pick(all);
      const text = printSigma(node, 'shifts');
      expect(Object.values(printSigmaMarked(node, path)).join('')).toBe(text);
      for (const spelling of [text, toAscii(text), printSigma(node, 'numbers')])
        expect([spelling, sameSigma(read(spelling), node)]).toEqual([spelling, true]);
      node = replacePart(node, path, result);
    }
  });
});

test.each([
  ['eval "λ λ 2" u v', 'u'],
  ['infer "\\ \\ 2 (2 1)"', '(A → A) → A → A'],
  ['compile "λ 1[1 · ↑]" to debruijn', 'λ 1'],
  ['run "1[u · id] v" on sigma', 'u v'],
  ['trace "(λ λ 2 3) 1" by debruijn', 'λ 2 2'],
  ['trace "↑ ∘ (u · id)" by sigma', 'id'],
  ['trace "2[u · id]" by sigma', '1'],
])('%s', (command, expected) => expect(answer(command)).toBe(expected));

test("de Bruijn's β raises an index that goes under a λ, as in section 2.1 of the paper", () => {
  expect(resultOf('trace \\y. (\\x z. x) y by debruijn')).toMatchObject({
    start: 'λ (λ λ 2) 1',
    steps: [{ text: 'λ λ 2' }],
  });
});

test.each([
  ['eval "λ 2"', 6, 'no λ to bind it'],
  ['eval "id"', 6, 'this is a substitution'],
  ['eval "λ 0"', 9, 'count from 1'],
  ['eval "1[u]"', 9, 'Expected a substitution'],
  ['eval "(λ 1"', 11, 'Expected `)`'],
  ['eval ""', 7, 'ends too early'],
])('%s is refused', (command, column, message) => {
  expect(errorOf(command)).toMatchObject({ column, message: expect.stringContaining(message) });
});

test("the redexes on offer lead from Melliès's term to λ 1[S₁ ∘ S₁]", () => {
  const goal = read('λ 1[((λ 1) 1 · id) ∘ ((λ 1) 1 · id)]');
  let reached = [toSigma(term("\\z'. (\\x. (\\y. y) ((\\z. z) x)) ((\\y. y) z')"))];
  for (const wanted of ['beta', 'beta', '[]'])
    reached = reached.flatMap((node) =>
      sigmaRedexes(node).flatMap(({ rule, path, result }) => (rule === wanted ? replacePart(node, path, result) : [])),
    );
  expect(reached.some((node) => sameSigma(node, goal))).toBe(true);
});
