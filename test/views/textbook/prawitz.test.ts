import { expect, test } from '@jest/globals';
import { forReaders } from '../../../src/base/audience.js';
import { not, FALSE } from '../../../src/logic/formula.js';
import { printFormula } from '../../../src/syntax/print-formula.js';
import { derivationOf } from '../../../src/systems/table.js';
import { proofViewOf } from '../../../src/views/proof-view.js';
import { randomProof } from '../../support/random-proofs.js';
import { forSeeds } from '../../support/random.js';
import { answer, proof as script } from '../../support/script.js';
import { parse } from './line-checker.js';

const prawitz = (source: string, settings?) => forReaders(() => answer(`${source}show t as prawitz`, settings));

test('every leaf is a premise, or is discharged by the one rule below it that has its number', () => {
  forSeeds(200, (random) => {
    const { sequent, proof } = randomProof(random, { order: 1, subtraction: true });
    const premises = [
      ...sequent.hypotheses.map(({ formula }) => formula),
      ...sequent.conclusions.map(({ formula }) => not(formula)),
    ].map(printFormula);
    const numbers = [];
    function visit({ sequent: text, rule, premises: above, isAssumption }, below: string[]) {
      const [, formula, mark] = /^\[(.*)\](\p{No}+)$/u.exec(text) ?? [];
      if (isAssumption) expect(formula ? below : premises).toContain(mark ?? text);
      const own = rule.match(/\p{No}+$/u) ?? [];
      numbers.push(...own);
      for (const premise of above) visit(premise, [...below, ...own]);
    }
    const tree = proofViewOf('prawitz', { name: 't', system: 'NK', sequent }, proof, derivationOf);
    visit(tree, []);
    expect(parse(tree.sequent)).toEqual(parse(printFormula(sequent.current ?? FALSE)));
    expect(new Set(numbers).size).toBe(numbers.length);
  });
});

test('a named conclusion is an assumed negation, closed by RAA', () => {
  const source = script('n: ~~A |- A', 'switch tp as a', 'apply n', 'intro x', 'throw a', 'exact x');
  expect(prawitz(source).split('\n')).toEqual(['¬¬A   [¬A]¹', '─────────── ¬E', '     ⊥', '     ─ RAA ¹', '     A']);
  expect(prawitz(source, { ascii: true }).split('\n')).toEqual([
    '~~A   [~A]^1',
    '------------ ~E',
    '   False',
    '   ----- RAA ^1',
    '     A',
  ]);
});

test('an assumption that is not used yet stands above the open goal', () => {
  expect(prawitz('theorem t : A -> B\nintro a\nadmit\n')).toMatch(/\[A\]¹\n *\.+ \?1\n *B\n─+ →I ¹/);
});

test('results that are used twice do not make the tree grow exponentially', () => {
  const claims = Array.from({ length: 40 }, (_, at) => [`have a${at + 1} : A`, `exact f a${at} a${at}`]).flat();
  const drawn = prawitz(script('f: A -> A -> A, a0: A |- A', ...claims, 'exact a40'));
  expect(drawn.match(/→E/g).length).toBeLessThan(200);
});
