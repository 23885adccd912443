import { expect, test } from '@jest/globals';
import { sameTerm } from '../../src/calculi/comparison.js';
import { contract, normalForm, normalizeTyped, redexes } from '../../src/calculi/reduction.js';
import { allSubterms } from '../../src/calculi/traversal.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { expose, sameFormula } from '../../src/logic/conversion.js';
import { FALSE } from '../../src/logic/formula.js';
import { formulasOf } from '../../src/logic/sequent.js';
import { subformulas } from '../../src/logic/symbols.js';
import { erase } from '../../src/proofs/erasure.js';
import { typeProof } from '../../src/proofs/typing.js';
import { countCuts } from '../../src/systems/table.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer } from '../support/script.js';

const CBN = { strategy: 'cbn' } as const;

test.each([0, 1, 2] as const)('every step, in any order, keeps the type at order %i', (order) => {
  const rules = new Set();
  forSeeds(300, (random) => {
    const { sequent, proof } = randomProof(random, { order, subtraction: true });
    let term = proof;
    for (let steps = 0, found; steps < 60 && (found = redexes(term, CBN)).length > 0; steps++) {
      const redex = random.pick(found);
      rules.add(redex.rule);
      term = contract(term, redex);
      expect(Theorem.prove({ name: 't', system: 'NK', sequent }, term).sequent).toBe(sequent);
    }
  });
  const propositional = ['beta', 'let', 'match', 'cases', 'resume', 'mu', 'rho', 'theta', 'commute', 'drop'];
  expect([...rules].sort()).toEqual([...propositional, ...(order > 0 ? ['forall', 'exists'] : [])].sort());
});

test('a normal propositional proof has no cut, and mentions only subformulas and ⊥', () => {
  forSeeds(300, (random) => {
    const { sequent, proof } = randomProof(random, { subtraction: true });
    const normal = normalizeTyped(proof, CBN);
    expect(countCuts(normal)).toBe(0);
    const allowed = [FALSE, ...formulasOf(sequent)];
    for (const formula of allowed) allowed.push(...subformulas(expose(formula)));
    const { term, typeOf } = typeProof(sequent, normal);
    for (const part of allSubterms(term))
      if (part.kind !== 'named') expect(allowed.some((formula) => sameFormula(formula, typeOf(part)))).toBe(true);
  });
});

test('eliminating cuts and then extracting is extracting and then evaluating', () => {
  forSeeds(300, (random) => {
    const { proof } = randomProof(random, { order: 2 });
    expect(sameTerm(normalForm(erase(normalizeTyped(proof, CBN)), CBN), normalForm(erase(proof), CBN))).toBe(true);
  });
});

test("λμ's rule μ′ leaves the μ of λ̄μμ̃ alone", () => {
  expect(answer('eval <inr (mu s. <x | y :: mu~ z. <z | b>>) | g> by cbv')).toMatch(/^⟨inr /);
});
