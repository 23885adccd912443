import { expect, test } from '@jest/globals';
import { atom, iff, type Formula } from '../../src/logic/formula.js';
import { isPositive, negate, polarise, samePolarised } from '../../src/logic/polarity.js';
import { sequentOf } from '../../src/logic/sequent.js';
import { printFormula } from '../../src/syntax/print-formula.js';
import { randomFormula } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { formula } from '../support/script.js';
import { holds, randomStructure } from '../support/semantics.js';

test.each([
  ['A', 'A', true],
  ['True', '⊤', true],
  ['False', '⊥', true],
  ['~False', '¬⊥', false],
  ['~~A', 'A', true],
  ['A /\\ ~B', 'A ∧ ¬B', true],
  ['~(A \\/ B)', '¬A ∧ ¬B', false],
  ['A \\/ B', 'A ∨ B', true],
  ['A -> B', '¬A ∨ B', false],
  ['~A -> B', 'A ∨ B', true],
  ['A -> False', '¬A ∨ ⊥', false],
  ['A - B', 'A ∧ ¬B', true],
  ['A <-> B', '(¬A ∨ B) ∧ (¬B ∨ A)', false],
  ['forall x. P(x)', '∀x. P(x)', false],
  ['~forall x. P(x)', '∃x. ¬P(x)', true],
  ['forall X. X(a) -> X(b)', 'a = b', true],
])('%s is %s in LC', (written, normal, positive) => {
  expect(printFormula(polarise(formula(written)))).toBe(normal);
  expect(isPositive(polarise(formula(written)))).toBe(positive);
});

test.each(['forall X. X', 'exists X. X(a) -> X(b)', 'forall X. X(a) -> P(b)', 'A -> forall X. X -> X'])(
  '%s is not a formula of LC',
  (text) => expect(() => polarise(formula(text))).toThrow('LC is first order'),
);

test('normal forms keep the truth value, and negation is an involution that flips polarity', () => {
  forSeeds(300, (random) => {
    const written = randomFormula(random, 4, { order: 1, subtraction: true });
    const [normal, structure] = [polarise(written), randomStructure(random, sequentOf(written), 2)];
    expect(holds(normal, structure)).toBe(holds(written, structure));
    expect(holds(negate(normal), structure)).toBe(!holds(written, structure));
    expect(isPositive(negate(normal))).toBe(!isPositive(normal));
    expect(samePolarised(negate(negate(normal)), normal)).toBe(true);
  });
});

test('chains of ↔ are compared without being written out', () => {
  const chain = (last: string) =>
    polarise(Array.from({ length: 200 }).reduce<Formula>((rest, _, at) => iff(atom(`A${at}`), rest), atom(last)));
  expect(samePolarised(chain('B'), chain('B'))).toBe(true);
  expect(samePolarised(chain('B'), chain('C'))).toBe(false);
});
