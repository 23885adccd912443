import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { termKey } from '../../src/calculi/comparison.js';
import { typingOf } from '../../src/inference/infer.js';
import { sameFormula } from '../../src/logic/conversion.js';
import { KAM } from '../../src/machines/kam/machine.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, proof, run } from '../support/script.js';
import { plainly, randomProgram, randomTerm, resultOf, runFrom } from './support.js';

const ALL_RULES = ['cases', 'deref', 'let', 'match', 'pop', 'push', 'restore', 'resume', 'save'];

describe("Laurent's examples", () => {
  test.each([
    ['(\\x. x) u', 'push pop deref', 'u'],
    ['(mu a. [a] f) u v', 'push push save restore', 'f u v'],
    ['mu b. [b] mu a. [a] u', 'save restore save restore', 'u'],
    ['try raise k with k => u', 'push pop save restore push deref pop push deref pop save restore deref', 'u'],
    ['(try f with k => u) v', 'push push pop save restore push deref pop', 'f v'],
  ])('%s', (term, rules, text) => {
    expect(resultOf(`run ${term} on kam`)).toMatchObject({ rules, text });
  });

  test('a state has a term, an environment and a stack', () => {
    const { columns, startCells, steps } = resultOf('run (\\x. catch a. x (\\y. throw a x)) f v on kam');
    expect(columns).toEqual(['term', 'environment', 'stack']);
    expect(startCells?.slice(1)).toEqual(['{}', '[]']);
    expect(steps?.slice(3, 6).map(({ cells }) => cells)).toEqual([
      ['[a] x (λy. μ_. [a] x)', '{a = v · [], x = f}', '[]'],
      ['x (λy. μ_. [a] x)', '{a = v · [], x = f}', 'v · []'],
      ['x', '{a = v · [], x = f}', '(λy. μ_. [a] x){a = v · [], x = f} · v · []'],
    ]);
  });
});

test.each([
  ['try (try raise j with k => v) with j => u', 'u'],
  ['try (try raise k with k => v) with k => u', 'v'],
  ['try (try raise k with k => raise k) with k => u', 'u'],
  ['try (\\u. raise k) w with k => u', 'u'],
  ['(\\x. try (\\x. raise k) w with k => x) u', 'u'],
])('an exception reaches its own handler, which captures nothing: %s', (term, text) => {
  expect(answer(`run ${term} on kam`)).toBe(text);
});

test.each([
  ['\\x. x', /a function, with no argument/],
  ['f u', /the free variable f/],
  ['raise k', /no `try` handles `raise k`/],
  ['(u, v)', /a pair, with nothing to take it apart/],
  ['(u, v) w', /Stuck: an argument waits for a function, but the term is a pair/],
  ['cases (\\x. x) of inl x => x | inr y => y', /Stuck: `cases` waits for `inl` or `inr`, but the term is a function/],
  ['throw b u', /ends in the free name b/],
])('it says why it stops on %s', (term, reason) => {
  expect(resultOf(`run ${term} on kam`).notes?.[0]).toMatch(reason);
});

test('a command reads back as a command, and a saved stack as a μ', () => {
  expect(answer('run [b] (\\x. x) u on kam')).toBe('[b] u');
  expect(answer('run (catch a. f (throw a g)) v on kam')).toBe('μa. [a] f (μ_. [a] g v) v');
});

test('a λ̄μμ̃-term runs as its translation', () => {
  expect(answer('run <\\x. x | u :: a> on kam')).toBe('[a] u');
  expect(answer('run mu a. <(u, v) | mu~ (x, y). <y | a>> on kam typed')).toBe('v');
});

test('a context runs on a new variable', () => {
  expect(answer('run x :: a on kam')).toBe('[a] x1 x');
});

test.each(['classical', 'subtraction', 'sequents', 'polarised'])(
  'every program of %s.proof runs, with types',
  (theory) => {
    const source = readFileSync(`theories/${theory}.proof`, 'utf8').replaceAll(/^(eval|trace|show|decide) .*/gm, '');
    const runs = run(source).theorems.map(({ name }) => `run ${name} on kam typed\n`);
    const reasons = run(source + runs.join('')).results.slice(-runs.length);
    expect(runs.length).toBeGreaterThan(5);
    for (const { notes } of reasons) expect(notes?.[0]).toMatch(/^Stopped at a weak head normal form/);
  },
);

test('an admitted proof runs up to its gap', () => {
  const { notes } = resultOf('theorem t : A -> B\nintro x\nadmit\nrun t u on kam');
  expect(notes?.[0]).toMatch(/gap of an admitted proof/);
});

describe.each([
  ['programs of proofs', (random) => randomProgram(random, { order: 2 }).program],
  ['untyped terms', (random) => randomTerm(random, 24, true)],
])('on %s', (_, generate) => {
  test("it ends on the plain reducer's weak head normal form", () => {
    const used = new Set();
    forSeeds(400, (random) => {
      const term = generate(random);
      const expected = plainly(term, 'whnf');
      if (!expected) return;
      const { last, rules, reason } = runFrom(KAM.load(term, {}));
      rules.forEach((rule) => used.add(rule));
      expect(reason).toBeDefined();
      expect(termKey(last.readBack())).toBe(termKey(expected));
    });
    expect([...used].sort()).toEqual(ALL_RULES);
  });

  test('every state reads back as a term with that same form', () => {
    forSeeds(60, (random) => {
      const term = generate(random);
      const expected = plainly(term, 'whnf');
      for (const state of expected ? runFrom(KAM.load(term, {})).states : [])
        expect(termKey(plainly(state.readBack(), 'whnf'))).toBe(termKey(expected));
    });
  });
});

describe('types', () => {
  test('transitions keep them: the term fits the stack, and the state still proves the sequent', () => {
    const used = new Set();
    forSeeds(300, (random) => {
      const { sequent, program } = randomProgram(random);
      const { states, rules, reason } = runFrom(KAM.load(program, { typed: true, statement: sequent }));
      rules.forEach((rule) => used.add(rule));
      expect(reason).toMatch(/^Stopped at a weak head normal form/);
      const { types } = states[0].program;
      expect(sameFormula(types.ofTerm(states[0].configuration.term), sequent.current)).toBe(true);
      for (const state of states) {
        const { term, stack } = state.configuration;
        if (stack) expect(sameFormula(types.ofTerm(term), types.takenBy(stack))).toBe(true);
        expect(typingOf(state.readBack(), sequent)).toBeDefined();
      }
    });
    expect([...used].sort()).toEqual(ALL_RULES);
  });

  test("a stack has Laurent's type A ∧ B ∧ ¬X", () => {
    const { columns, steps } = resultOf('run (\\x y. x) u v on kam typed');
    expect(columns).toEqual(['term', 'type', 'environment', 'stack', 'stack type']);
    expect(steps?.[1].cells).toEqual(['λx y. x', 'A → B → A', '{}', 'u · v · []', 'A ∧ B ∧ ¬A']);
    expect(steps?.[2].cells).toEqual(['λy. x', 'B → A', '{x : A = u}', 'v · []', 'B ∧ ¬A']);
  });

  test("a theorem's program has the formulas of its statement", () => {
    const { steps } = resultOf(`${proof('f: P -> Q, p: P |- Q', 'exact f p')}run t on kam typed`);
    expect(steps?.[0].cells).toEqual(['f', 'P → Q', '{}', 'p · []', 'P ∧ ¬Q']);
  });

  test('a program that needs its quantifiers is refused, and runs without types', () => {
    const theorem = proof('(forall X. X -> X) -> A -> A', 'intro h', 'exact h {A -> A} (h {A})');
    expect(errorOf(`${theorem}run t on kam typed`).hint).toMatch(/needs its quantifiers/);
    expect(answer(`${theorem}run t (\\x. x) u on kam`)).toBe('u');
  });

  test('a term without a type is refused, with the clash', () => {
    expect(errorOf('run (\\x. x x) u on kam typed').message).toMatch(/no simple type.*A = A → B.*Without `typed`/);
  });
});
