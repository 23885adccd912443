import { describe, expect, test } from '@jest/globals';
import { termKey } from '../../src/calculi/comparison.js';
import { normalForm } from '../../src/calculi/reduction.js';
import { isCombinator, toCombinators } from '../../src/machines/combinators/abstraction.js';
import { expandCombinators, normalLambdaTerm } from '../../src/machines/combinators/way-back.js';
import { loadMachine } from '../../src/machines/table.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf } from '../support/script.js';
import { plainly, randomTerm, resultOf, runFrom } from './support.js';

describe('bracket abstraction', () => {
  test.each([
    ['\\x y. x', 'S (K K) I', 'S (K K) I'],
    ['\\y. z w', 'S (K z) (K w)', 'K (z w)'],
    ['\\x. x x', 'S I I', 'S I I'],
    ['\\z. K z x', 'S (S (K K) I) (K x)', 'S (S (K K) I) (K x)'],
    ['\\S. S K', 'S I (K K)', 'S I (K K)'],
    ['let x = u in f', 'K f u', 'K f u'],
  ])('%s', (source, plain, optimized) => {
    expect(answer(`compile ${source} to ski`)).toBe(plain);
    expect(answer(`compile ${source} to ski-opt`)).toBe(optimized);
  });

  test.each(['plain', 'optimized'] as const)('the way back undoes the %s one (Lemma 2)', (abstraction) => {
    forSeeds(100, (random) => {
      const source = randomTerm(random, 5);
      const expected = plainly(source, 'cbn');
      if (!expected) return;
      const compiled = toCombinators(source, abstraction);
      expect(termKey(normalLambdaTerm(compiled))).toBe(termKey(expected));
      expect(termKey(normalForm(expandCombinators(compiled), { strategy: 'cbn' }))).toBe(termKey(expected));
    });
  });

  test('a plain translation too large to print is refused before it is built', () => {
    const binders = Array.from({ length: 40 }, (_, at) => `x${at}`).join(' ');
    expect(() => answer(`compile \\${binders}. x0 to ski`)).toThrow(/printed size limit/);
    expect(answer(`compile \\${binders}. x39 to ski-opt`)).toBe(`${'K ('.repeat(38)}K I${')'.repeat(38)}`);
  });
});

test('both machines agree with plain reduction and with each other, and sharing never costs a reduction', () => {
  let [compared, saved] = [0, 0];
  forSeeds(300, (random) => {
    const source = randomTerm(random, 14);
    const expected = plainly(source, 'cbn');
    const ski = runFrom(loadMachine('ski', source));
    if (!expected || !ski.reason) return;
    const graph = runFrom(loadMachine('graph', source));
    expect(termKey(normalLambdaTerm(ski.last.readBack()))).toBe(termKey(expected));
    expect(termKey(graph.last.readBack())).toBe(termKey(ski.last.readBack()));
    for (const { states } of [ski, graph])
      expect(termKey(normalLambdaTerm(random.pick(states).readBack()))).toBe(termKey(expected));
    const unshared = ski.rules.filter(isCombinator).length;
    expect(graph.rules.length).toBeLessThanOrEqual(unshared);
    compared++;
    if (graph.rules.length < unshared) saved++;
  });
  expect(compared).toBeGreaterThan(270);
  expect(saved).toBeGreaterThan(30);
});

describe('ski', () => {
  test('it keeps a list of arguments', () => {
    expect(resultOf('run S K K a on ski').steps?.map(({ rule, cells }) => [rule, cells?.[0], cells?.[1]])).toEqual([
      ['push', 'S K K', 'a · []'],
      ['push', 'S K', 'K · a · []'],
      ['push', 'S', 'K · K · a · []'],
      ['S', 'K', 'a · (K a) · []'],
      ['K', 'a', '[]'],
    ]);
  });

  test('it goes on into the arguments of a stuck head', () => {
    const { rules, steps, text } = resultOf('run f (I a) b on ski');
    expect(rules).toBe('push push enter push I return enter return');
    expect(steps?.[2].cells).toEqual(['I a', '[]', '(f _ b) · []']);
    expect(text).toBe('f a b');
  });
});

describe('graph', () => {
  test('a shared argument is reduced once', () => {
    const { steps, rules, notes } = resultOf('run (\\x. x x) (I a) on graph');
    expect(steps?.[0].cells).toEqual(['I @1 (I @1)', '@1 = I a']);
    expect(rules).toBe('S I I I');
    expect(notes).toContain('Sharing saved 1 reduction: `ski` makes 5.');
  });

  test('sharing turns exponential work into linear work', () => {
    const doubling = (depth: number) => `${'(\\x. x x) ('.repeat(depth)}I${')'.repeat(depth)} a`;
    const count = (depth: number, machine: string) => resultOf(`run ${doubling(depth)} on ${machine}`).stepCount;
    expect(count(9, 'graph') - count(6, 'graph')).toBe(count(12, 'graph') - count(9, 'graph'));
    expect(count(10, 'ski')).toBeGreaterThan(30 * count(5, 'ski'));
  });

  test('Y ties a cycle, and unfolds only once', () => {
    expect(resultOf('run Y (K a) on graph').steps?.[0].cells).toEqual(['@1', '@1 = K a @1']);
    const countdown = 'Y (\\r n. n a r) (\\z s. s (\\z s. s (\\z s. z)))';
    const unfoldings = (machine: string) => resultOf(`run ${countdown} on ${machine}`).rules.match(/Y/g).length;
    expect([unfoldings('graph'), unfoldings('ski')]).toEqual([1, 3]);
  });

  test('a cyclic result is written with Y', () => {
    expect(resultOf('run Y f on graph')).toMatchObject({ text: 'Y f', stepCount: 1 });
    expect(answer('run g (Y (\\x. f x x)) on graph')).toBe('g (Y (S (S (K f) I) I))');
  });

  test.each(['Y I', 'Y (\\x. x a)', 'Y (S I I)'])('%s needs its own value, and stops at the limit', (source) => {
    expect(errorOf(`run ${source} on graph limit 50`).message).toMatch(/step limit of 50/);
  });
});

test.each(['ski', 'graph'])('%s answers in the notation of the question, and gives the other too', (machine) => {
  const [lambda, combinators] = ['(\\x y. x) a', 'K (I a)'].map((source) => resultOf(`run ${source} on ${machine}`));
  expect([lambda.text, lambda.notes?.[1]]).toEqual(['λx. a', 'In combinators: K a']);
  expect([combinators.text, combinators.notes?.[1]]).toEqual(['K a', 'As a λ-term: λx. a']);
});

test('normal combinators may stand for a λ-term that has no normal form', () => {
  const { text, notes } = resultOf('run \\y. (\\x. y (x x)) (\\x. y (x x)) on ski');
  expect(notes?.[2]).toMatch(/left unreduced/);
  expect(answer(`eval (${text}) (\\r. a)`)).toBe('a');
});
