// Tests of the corrected rules of visibility, apart from their proof in Coq.
// Set SND_SCALE=100 for a longer search.
import { describe, expect, test } from '@jest/globals';
import type { Term } from '../../../src/calculi/term.js';
import { someSubterm } from '../../../src/calculi/traversal.js';
import { Context } from '../../../src/kernel/context.js';
import { checkNK } from '../../../src/kernel/nk.js';
import { isSafe } from '../../../src/kernel/safety.js';
import { Theorem } from '../../../src/kernel/theorem.js';
import { AS_PRINTED, CORRECTED, keepsVisibility } from '../../../src/proofs/safety/sets.js';
import { printSequent } from '../../../src/syntax/print-formula.js';
import { countermodel } from '../../support/kripke.js';
import { randomProof } from '../../support/random-proofs.js';
import { forSeeds, Random } from '../../support/random.js';
import { proof as script, run } from '../../support/script.js';
import { randomTerm } from './generator.js';
import { checkSteps, isRefuted } from './properties.js';

const SCALE = Number(process.env.SND_SCALE ?? 1);

const has = (term: Term, kind: Term['kind']) => someSubterm(term, (part) => part.kind === kind);
const mixes = (term: Term) => (['mu', 'cases', 'pack', 'resume'] as const).every((kind) => has(term, kind));

/** A safe term with a function and a jump in it. Every second one has catch or throw, cases, pack and resume. */
function safeTerm(random: Random, order: 0 | 1 | 2) {
  const isMixed = random.chance(0.5);
  for (;;) {
    const found = randomTerm(random, { order, size: (isMixed ? 8 : 4) + random.below(6) });
    const { proof } = found;
    if (isSafe(proof) && has(proof, 'lambda') && (isMixed ? mixes(proof) : has(proof, 'mu') || has(proof, 'pack')))
      return found;
  }
}

describe.each([0, 1, 2] as const)('at order %i', (order) => {
  test('a safe typed term proves a sequent that is true in small Kripke models with a constant domain', () => {
    forSeeds(SCALE * (order === 2 ? 60 : 150), (random) => {
      const { sequent, proof } = safeTerm(random, order);
      Theorem.prove({ name: 't', system: 'SND', sequent }, proof);
      expect(isRefuted(random, sequent, 30) && printSequent(sequent)).toBe(false);
    });
  });

  test('every reduction step keeps type and safety', () => {
    const rules = new Set<string>();
    forSeeds(SCALE * 60, (random) => {
      const general = randomProof(random, { order, subtraction: true, depth: 3 });
      for (const { sequent, proof } of [safeTerm(random, order), ...(isSafe(general.proof) ? [general] : [])])
        for (const rule of checkSteps(random, sequent, proof)) rules.add(rule);
    });
    const propositional = ['beta', 'let', 'match', 'cases', 'resume', 'mu', "mu'", 'rho', 'theta', 'commute', 'drop'];
    expect([...rules]).toEqual(expect.arrayContaining([...propositional, ...(order > 0 ? ['forall', 'exists'] : [])]));
  });
});

describe('the same search can fail', () => {
  test('with the rules as printed, it finds a typed term whose sequent is not valid', () => {
    const random = new Random(1999);
    const found = Array.from({ length: 20_000 }).some(() => {
      const { sequent, proof } = randomTerm(random, { size: 3 + random.below(4) });
      if (isSafe(proof) || has(proof, 'lemma') || !keepsVisibility(proof, AS_PRINTED)) return false;
      checkNK(new Context(sequent), sequent, proof);
      return isRefuted(random, sequent, 30);
    });
    expect(found).toBe(true);
  });

  const WEAK = 'theorem weak : A \\/ (True - A)\nexact catch k. inl mu g. [k] inr pack((), g)\nqed\n';
  const PRINTED = 'A \\/ ~(True - (True - A))';

  test.each([
    ['packMarks', PRINTED, 'catch k. inl mu d. [k] inr \\c. resume c with x => pack((), d)'],
    [
      'lemmaMarks',
      PRINTED,
      'catch k. inr \\c. resume c with x => cases (weak : A \\/ (True - A)) of inl a => throw k inl a | inr w => w',
    ],
    ['topIsCoroutine', '~A \\/ ~~A', 'catch k. inl (\\a. throw k inr (\\n. throw tp n a))'],
  ])('without %s, a formula that is not valid has a proof', (correction, statement, term) => {
    const { sequent, proof } = run(WEAK + script(statement, `exact ${term}`)).theorem('t');
    expect(countermodel(sequent)).toBeDefined();
    expect(keepsVisibility(proof, { ...CORRECTED, [correction]: false })).toBe(true);
    expect(isSafe(proof)).toBe(false);
  });
});
