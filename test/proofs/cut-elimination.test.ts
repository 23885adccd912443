import { expect, test } from '@jest/globals';
import { sameTerm } from '../../src/calculi/comparison.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { cutFormulas, cutsIn, nextCutStep, stepOn, tidied } from '../../src/proofs/cut-elimination.js';
import { cutRulesOf } from '../../src/session/commands/cuts.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { countCuts, SYSTEM } from '../../src/systems/table.js';
import { randomLcProof } from '../support/random-lc.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { errorOf, proof, run } from '../support/script.js';

test.each([
  ['NK', 'cbn', (random) => randomProof(random, { order: 2, subtraction: true, depth: 4 })],
  ['LK', 'cbn', (random) => randomLkProof(random, { order: 2, subtraction: true, depth: 4 })],
  ['LK', 'cbv', (random) => randomLkProof(random, { order: 2, subtraction: true, depth: 4 })],
  ['LC', 'cbv', (random) => randomLcProof(random)],
] as const)(
  'in %s by %s each cut has one step, the kernel accepts it, and the end is that of `normalize`',
  (system, order, generate) => {
    const cases = new Set();
    forSeeds(100, (random) => {
      const { sequent, proof: start } = generate(random);
      const statement = { name: 't', system, sequent };
      const rules = cutRulesOf(statement, order);
      let current = tidied(start, rules);
      for (let step; (step = nextCutStep(current, rules));) {
        const cuts = cutsIn(current, rules);
        expect(step.isTopmost).toBe(true);
        expect(cuts.filter((cut) => stepOn(current, cut, rules)).length).toBe(countCuts(current, system));
        expect(cutFormulas(current, statement)(cuts.at(-1))).toHaveProperty('kind');
        cases.add(step.case);
        Theorem.prove(statement, (current = step.result()));
      }
      expect(countCuts(current, system)).toBe(0);
      const { extract, normalize } = SYSTEM[system];
      const [found, expected] = [extract(sequent, current), extract(sequent, normalize(statement, start, order))];
      if (!sameTerm(found, expected)) expect(printTerm(found)).toBe(printTerm(expected));
    });
    expect([...cases].sort()).toEqual(['axiom', 'commutative', 'contraction', 'principal', 'weakening']);
  },
);

const stepsOf = (script, by = '') =>
  run(`${script}cuts t ${by}`).results[0].steps.map(({ rule, formula }) => `${rule} ${formula}`);

test('the cases and the formulas of a detour through ∧', () => {
  const tactics = ['cut A /\\ B as p h', 'andR p as a b', 'axiom x a', 'axiom y b', 'andL h as u v', 'axiom u g'];
  expect(stepsOf(proof('in LK : x: A, y: B |- g: A', ...tactics))).toEqual(['principal A ∧ B', 'axiom B', 'axiom A']);
});

test("the strategy decides Lafont's pair", () => {
  const script = proof('in LK : x: A, y: A |- g: A', 'cut B as b z', 'axiom x g', 'axiom y g');
  expect(stepsOf(script)).toEqual(['weakening B']);
  expect(run(`${script}cuts t\ncuts t by cbv`).answers).toEqual(['⟨y | g⟩', '⟨x | g⟩']);
});

test('in LC each of two nested cuts has its own formula', () => {
  const [x, y] = ['focus g; axiom x', 'focus g; axiom y'];
  const script = proof('in LC : x: A, y: A |- g: A', 'ncut ~B as n p', 'ncut ~C as m q', x, y, 'ncut ~D as m q', x, y);
  expect(stepsOf(script)).toEqual(['weakening ¬C', 'weakening ¬D', 'weakening ¬B']);
});

test('natural deduction by value goes through †, and ends as `normalize` does', () => {
  const script = proof('x: A, y: A |- A', 'exact catch a. (throw a x : B -> A) (throw a y)');
  expect(run(`${script}cuts t\ncuts t by cbv`).answers).toEqual(['x', 'y']);
});

test('at its limit it has the steps so far, and an admitted proof has none', () => {
  expect(errorOf('import growth\ncuts eight limit 3').steps).toHaveLength(3);
  expect(errorOf('theorem t : A\nadmit\ncuts t').message).toContain('admitted');
});
