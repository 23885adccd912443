import { expect, test } from '@jest/globals';
import { sameTerm, termKey } from '../../src/calculi/comparison.js';
import { normalizeTyped } from '../../src/calculi/reduction.js';
import { someSubterm } from '../../src/calculi/traversal.js';
import { symbolArgument } from '../../src/logic/formula.js';
import { instanceOf } from '../../src/logic/substitution.js';
import { mentions, subformulas } from '../../src/logic/symbols.js';
import { erase } from '../../src/proofs/erasure.js';
import { translateProof } from '../../src/proofs/translation/systems.js';
import { typeProof } from '../../src/proofs/typing.js';
import { printSequent } from '../../src/syntax/print-formula.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { scriptOf } from '../../src/systems/script.js';
import { countCuts, derivationOf } from '../../src/systems/table.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer, proof as script, run, sequent as parse } from '../support/script.js';
import { isTautology } from '../support/semantics.js';

/** Text gives a predicate variable the arity of its uses, so no script can state `∀X. A` with a unary X that A lacks. */
function hasIdleBinder(formula) {
  const isIdle = formula.binder?.sort === 1 && !mentions(instanceOf(formula, symbolArgument('Probe', 1)), 'Probe');
  return isIdle || subformulas(formula).some(hasIdleBinder);
}

function expectReplay(sequent, proof) {
  const { term, typeOf } = typeProof(sequent, proof);
  if (someSubterm(term, (part) => part.kind !== 'cut' && hasIdleBinder(typeOf(part)))) return;
  const rebuilt = run(scriptOf({ name: 't', system: 'LK', sequent }, proof)).theorem('t').proof;
  expect(sameTerm(erase(rebuilt), erase(proof))).toBe(true);
  expect(countCuts(rebuilt)).toBe(countCuts(proof));
}

test.each([0, 1, 2] as const)('`script` rebuilds the same program with the same cuts at order %i', (order) => {
  forSeeds(30, (random) => {
    const { sequent, proof } = randomLkProof(random, { order, subtraction: true, depth: 4 });
    expectReplay(sequent, proof);
    expectReplay(sequent, normalizeTyped(proof, { strategy: random.pick(['cbn', 'cbv'] as const) }));
    const natural = randomProof(random, { order, subtraction: true });
    expectReplay(natural.sequent, translateProof('NK', 'LK', natural.sequent, natural.proof));
  });
});

test('`exact` takes back what `extract typed` prints', () => {
  forSeeds(60, (random) => {
    const { sequent, proof } = randomLkProof(random, { order: random.below(2) as 0, subtraction: true, depth: 4 });
    const rebuilt = run(script(`in LK : ${printSequent(sequent)}`, `exact ${printTerm(proof)}`)).theorem('t').proof;
    expect(termKey(erase(rebuilt))).toBe(termKey(erase(proof)));
  });
});

test('`script` rebuilds lemmas, assumptions and rewriting', () => {
  const library = `
    equation add_0 : forall x. x + 0 = x
    assume base : P(0)
    theorem both : x: A, y: B |- A /\\ B
      exact (x, y)
    qed
`;
  const source = script(
    'in LK : e: c = d |- P(0 + 0) /\\ d = c',
    'apply both',
    'rewrite add_0',
    'exact base',
    'rewrite e',
    'refl',
  );
  const first = run(`${library}${source}script t`);
  const again = run(library + first.answers[0]);
  expect(sameTerm(erase(again.theorem('t').proof), erase(first.theorem('t').proof))).toBe(true);
  expect(again.theorems.at(-1)).toMatchObject({ cuts: 1, assumptions: ['base'], equations: ['add_0'] });
});

const nodesOf = (node) => [node, ...node.premises.flatMap(nodesOf)];

test('every sequent of a derivation is valid, and its cuts are those that are counted', () => {
  forSeeds(30, (random) => {
    const { sequent, proof } = randomLkProof(random, { subtraction: true, depth: 4 });
    const nodes = nodesOf(derivationOf({ system: 'LK', sequent }, proof));
    for (const node of nodes) expect(isTautology(parse(node.sequent))).toBe(true);
    expect(nodes.filter(({ isCut }) => isCut)).toHaveLength(countCuts(proof));
    for (const { rule } of nodes) expect(rule).toMatch(/^(ax|cut|[→¬∧↔∨−⊤⊥C][LR][12]?)$/);
  });
});

const outline = (source) => {
  const theorem = run(source).theorem('t');
  return nodesOf(derivationOf(theorem, theorem.proof)).map(({ sequent, rule }) => `${sequent} [${rule}]`);
};

test("Peirce's law is drawn as in Gentzen's calculus", () => {
  expect(outline(script('in LK : ((A -> B) -> A) -> A', 'impR', 'impL', 'impR', 'axiom', 'axiom'))).toEqual([
    '⊢ ((A → B) → A) → A [→R]',
    '(A → B) → A ⊢ A [→L]',
    '⊢ A → B, A [→R]',
    'A ⊢ B, A [ax]',
    'A ⊢ A [ax]',
  ]);
});

test('a contraction is drawn where a formula is used twice', () => {
  expect(outline(script('in LK : |- a: A \\/ ~A', 'contract a as b', 'orR1 a', 'orR2 b', 'notR', 'axiom'))).toEqual([
    '⊢ A ∨ ¬A [CR]',
    '⊢ A ∨ ¬A, A ∨ ¬A [∨R1]',
    '⊢ A ∨ ¬A, A [∨R2]',
    '⊢ ¬A, A [¬R]',
    'A ⊢ A [ax]',
  ]);
});

test('`tauto` gives the proof that one would write', () => {
  expect(
    outline(script('in LK : (A -> B) \\/ (B -> A)', 'tauto'))
      .map((line) => line.match(/\[.*/)[0])
      .join(''),
  ).toBe('[∨R][→R][→R][ax]');
});

test('an open goal is a leaf with all of its formulas', () => {
  expect(outline('theorem t in LK : h: A \\/ B, C |- D\norL h\nadmit')).toEqual([
    'A ∨ B, C ⊢ D [∨L]',
    'A, C ⊢ D [?1]',
    'B, C ⊢ D [?2]',
  ]);
  expect(answer('theorem t in LK : A\nadmit\nshow t')).toMatch(/\?1\n⊢ A/);
});

test('equality and lemmas have inferences of their own', () => {
  const source = `assume p : P(b)\n${script('in LK : e: b = c |- P(c)', 'rewrite <- e', 'exact p')}`;
  expect(outline(source)).toEqual(['b = c ⊢ P(c) [=L]', '⊢ P(b) [p]']);
  expect(outline(script('in LK : e: b = c |- c = b', 'rewrite e', 'refl'))).toEqual([
    'b = c ⊢ c = b [=L]',
    '⊢ c = c [=R]',
  ]);
  expect(outline(script('in LK : e: b = c, p: P(b) |- P(c)', 'rewrite e in p', 'axiom'))).toEqual([
    'b = c, P(b) ⊢ P(c) [=L]',
    'P(c) ⊢ P(c) [ax]',
  ]);
});
