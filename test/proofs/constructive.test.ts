// The kernel rechecks what the Coq export makes of a proof, and Kripke models say whether it could be intuitionistic.
import { expect, test } from '@jest/globals';
import type { Term } from '../../src/calculi/term.js';
import { allSubterms } from '../../src/calculi/traversal.js';
import { naturalProof } from '../../src/export/coq/theorems.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { asFormula, sequentOf, type Sequent, type System } from '../../src/logic/sequent.js';
import { hasControl } from '../../src/proofs/constructive/without-control.js';
import { reasoningOf } from '../../src/proofs/reasoning.js';
import { randomSafeProof, randomTheorems } from '../export/samples.js';
import { countermodel } from '../support/kripke.js';
import { randomLkProof } from '../support/random-lk.js';
import { forSeeds } from '../support/random.js';
import { proof, run } from '../support/script.js';

function rechecked(theorem: Theorem): Term {
  const natural = naturalProof(theorem);
  Theorem.prove({ name: 't', system: 'NK', sequent: sequentOf(asFormula(theorem.sequent)) }, natural);
  return natural;
}

const fromRandom = (system: System, { sequent, proof }: { sequent: Sequent; proof: Term }) =>
  rechecked(Theorem.prove({ name: 't', system, sequent }, proof));

const fromScript = (statement: string, term: string) => rechecked(run(proof(statement, `exact ${term}`)).theorem('t'));

test('a safe propositional proof loses all its jumps', () => {
  forSeeds(120, (random) => expect(hasControl(fromRandom('SND', randomSafeProof(random, { depth: 5 })))).toBe(false));
});

test('so does an LK proof with one conclusion at a time', () => {
  forSeeds(50, (random) =>
    expect(hasControl(fromRandom('LK', randomLkProof(random, { order: 2, control: false })))).toBe(false),
  );
});

test('any proof stays a proof of its statement, and has no jump if it is reported as intuitionistic', () => {
  forSeeds(150, (random) => {
    const [theorem] = randomTheorems(1, random.below(1e9));
    if (hasControl(rechecked(theorem))) expect(['subtractive', 'classical']).toContain(reasoningOf(theorem));
  });
});

test.each([
  [
    'a jump that stays in its function',
    'A \\/ B -> B \\/ A',
    '\\h. catch k. inl (cases h of inl a => throw k inr a | inr b => b)',
  ],
  ['a jump out of a function', 'h: A \\/ B |- C -> B, k: A', '\\c. cases h of inl a => throw k a | inr b => b'],
  [
    'a jump under a choice that depends on the argument',
    'h: A /\\ B \\/ C |- D \\/ C -> C, k: B',
    '\\x. cases x of inl d => (cases h of inl p => (match p with (a, b) => throw k b) | inr c => c) | inr c => c',
  ],
  [
    'a jump out of ∀, with a witness from outside',
    'h: (exists x. P(x)) \\/ (forall y. Q(y)) |- forall y. Q(y), k: exists x. P(x)',
    '∀y. cases h of inl e => (match e with ({x}, p) => throw k ({x}, p)) | inr q => q {y}',
  ],
  ['a jump to tp', '~A -> A -> B', '\\n a. throw tp n a'],
])('%s is removed', (_, statement, term) => {
  expect(hasControl(fromScript(statement, term))).toBe(false);
});

test.each([
  ['A \\/ ~A', 'catch k. inr (\\a. throw k inl a)'],
  ['(A -> B \\/ C) -> (A -> B) \\/ C', '\\f. catch k. inl (\\a. cases f a of inl b => b | inr c => throw k inr c)'],
])('%s keeps the jump that it needs', (statement, term) => {
  const theorem = run(proof(statement, `exact ${term}`)).theorem('t');
  expect(countermodel(theorem.sequent)).toBeDefined();
  expect(hasControl(rechecked(theorem))).toBe(true);
});

test('choices in a row do not multiply', () => {
  const choice = '(cases h of inl a => (cases h of inl b => f a b | inr c => throw k c) | inr c => g c)';
  const natural = fromScript(
    'h: A \\/ C, f: A -> A -> A, g: C -> A, z: A |- A, k: C',
    `${`f ${choice} (`.repeat(40)}z${')'.repeat(40)}`,
  );
  expect(hasControl(natural)).toBe(false);
  expect([...allSubterms(natural)].length).toBeLessThan(4000);
});
