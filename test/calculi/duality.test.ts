import { expect, test } from '@jest/globals';
import { sameTerm, sizeOf } from '../../src/calculi/comparison.js';
import { dualTerm } from '../../src/calculi/duality.js';
import { normalForm, reductionSequence } from '../../src/calculi/reduction.js';
import { isInnermost, outsideBinder } from '../../src/calculi/contraction.js';
import { occurs } from '../../src/calculi/substitution.js';
import { mapSubterms, someSubterm } from '../../src/calculi/traversal.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { sameFormula } from '../../src/logic/conversion.js';
import { formulasOf } from '../../src/logic/sequent.js';
import { erase } from '../../src/proofs/erasure.js';
import { dualProof } from '../../src/proofs/translation/dual.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { countCuts } from '../../src/systems/table.js';
import { randomCommand } from '../support/random-commands.js';
import { randomLkProof } from '../support/random-lk.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, proof, run, term } from '../support/script.js';

const checked = (proved) => Theorem.prove({ name: 't', system: 'LK', sequent: proved.sequent }, proved.proof);

test('the dual of the dual of a term is that term', () => {
  forSeeds(500, (random) => {
    const command = randomCommand(random, 4);
    expect(sameTerm(dualTerm(dualTerm(command)), command)).toBe(true);
  });
  for (const text of [
    '\\x. mu a. <x | a>',
    '\\x. mu a. <mu b. <x | b> | a>',
    'mu [a, _]. <u | a>',
    'mu~ (x, _). <x | k>',
  ])
    expect(sameTerm(dualTerm(dualTerm(term(text))), term(text))).toBe(true);
});

function unwrapped(proof) {
  const inner = mapSubterms(proof, unwrapped);
  const { value, context } = inner.kind === 'mu' ? inner.scope.body : {};
  return context && isInnermost(context) && !occurs(value, 0) ? outsideBinder(value) : inner;
}

test.each([0, 1, 2] as const)(
  'the kernel accepts the dual of a proof at order %i, and its dual is the original',
  (order) => {
    forSeeds(150, (random) => {
      const source = randomLkProof(random, { order, subtraction: true });
      const dual = checked(dualProof(source));
      const back = checked(dualProof(dual));
      expect(countCuts(dual.proof, 'LK')).toBe(countCuts(source.proof, 'LK'));
      const [before, after] = [formulasOf(source.sequent), formulasOf(back.sequent)];
      expect(after.map((formula, at) => sameFormula(formula, before[at]))).toEqual(before.map(() => true));
      // t and μa. ⟨t | a⟩ are one derivation, and may come back as each other.
      expect(sameTerm(unwrapped(back.proof), unwrapped(source.proof))).toBe(true);
    });
  },
);

/** θ has no mirror among the rules, so results are compared once erasure has dropped μa. ⟨t | a⟩ and μ̃x. ⟨x | e⟩. */
function expectSwap(source, normalize) {
  const results = [];
  for (const [strategy, other] of [
    ['cbn', 'cbv'],
    ['cbv', 'cbn'],
  ]) {
    const [direct, mirrored] = [normalize(source, strategy), normalize(dualTerm(source), other)];
    if (!direct || !mirrored) return false;
    const [expected, found] = [erase(direct), erase(dualTerm(mirrored))];
    if (!sameTerm(found, expected)) expect(printTerm(found)).toBe(printTerm(expected));
    results.push(expected);
  }
  return !sameTerm(results[0], results[1]);
}

test('duality swaps the results by name and by value, on programs without injections', () => {
  let differing = 0;
  forSeeds(400, (random) => {
    const source = erase(randomLkProof(random, { subtraction: true, depth: 4 }).proof);
    if (someSubterm(source, ({ kind }) => kind === 'inject')) return;
    if (expectSwap(source, (start, strategy) => normalForm(start, { strategy }))) differing++;
  });
  function briefly(start, strategy) {
    let [last, steps] = [start, 0];
    for ({ term: last } of reductionSequence(start, { strategy }))
      if (++steps > 200 || sizeOf(last) > 2000) return undefined;
    return last;
  }
  forSeeds(400, (random) => void (expectSwap(randomCommand(random, 3, { injections: false }), briefly) && differing++));
  expect(differing).toBeGreaterThan(100);
});

test('an injection is where the swap fails, and a note says so', () => {
  const source = '<inr u | [mu~ x. <v | k>, k]>';
  const { answers, results } = run(`eval ${source} by cbn\ncompile ${source} to dual as d\neval d by cbv`);
  expect([answers[0], answers[2]]).toEqual(['⟨u | k⟩', '⟨k | v⟩']);
  expect(results[1].notes?.join()).toContain('injection');
});

test.each([
  ['~A, A |- B', 'goal: B ⊢ h: ⊤ − A, h1: A'],
  ['(A <-> B) -> B -> A', 'goal: A − B − (B − A) ∨ (A − B) ⊢'],
  ['h: forall x. P(x) |- g: exists x. P(x)', 'g: ∀x. P(x) ⊢ h: ∃x. P(x)'],
  ['h: a = b |- g: b = a', 'g: ∃X. X(a) − X(b) ⊢ h: ∃X. X(b) − X(a)'],
])('the dual of %s, and back in the same notation', (statement, dual) => {
  const [source, there, back] = run(`${proof(statement, 'auto')}dual t as d\ndual d as e`).theorems;
  expect([there.statement, back.statement]).toEqual([dual, source.statement]);
});

test('an assumption becomes a conclusion, an equation stays, and an admitted lemma is refused', () => {
  const script = `assume wet : W\nequation e : forall x. f(x) = x\n${proof('h: P(c) |- W /\\ P(f(c))', 'split', 'exact wet', 'rewrite e', 'exact h')}`;
  expect(run(`${script}dual t as d`).theorems[1]).toMatchObject({
    statement: 'goal: W ∨ P(f(c)) ⊢ h: P(c), wet: W',
    assumptions: [],
    equations: ['e'],
  });
  expect(errorOf('theorem t : A\nadmit\ndual t as d').message).toContain('admitted');
});

test('a result of `compile` can be named, in an imported script too', () => {
  expect(answer('compile f u to lmm as s\ncompile s to lm as t\neval t')).toBe('f u');
  expect(errorOf('term t := u\ncompile u to lmm as t').message).toContain('already declared');
  expect(answer('import duality\neval lafont_dual by cbv')).toBe('⟨k | v⟩');
});
