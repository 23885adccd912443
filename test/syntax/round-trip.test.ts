import { expect, test } from '@jest/globals';
import { toAscii } from '../../src/base/notation.js';
import { termKey } from '../../src/calculi/comparison.js';
import { sameFormula } from '../../src/logic/conversion.js';
import { erase } from '../../src/proofs/erasure.js';
import { printFormula, printSequent } from '../../src/syntax/print-formula.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { randomFormula, randomProof } from '../support/random-proofs.js';
import { randomTerm } from '../support/random-terms.js';
import { forSeeds } from '../support/random.js';
import { errorOf, formula, proof, run, term } from '../support/script.js';

const spellings = (text: string) => [text, toAscii(text)];

test('printing a formula and parsing it is the identity, in both spellings', () => {
  forSeeds(1000, (random) => {
    const original = randomFormula(random, 5, { order: 2, subtraction: true });
    const text = printFormula(original);
    for (const spelling of spellings(text)) {
      expect(printFormula(formula(spelling))).toBe(text);
      // An unused predicate variable has no arity to print.
      if (!/[∀∃][^.]*X/.test(text)) expect(sameFormula(formula(spelling), original)).toBe(true);
    }
    expect(toAscii(text)).toMatch(/^[ -~]*$/);
  });
});

test('printing a term and parsing it is the identity, in both spellings', () => {
  forSeeds(1000, (random) => {
    const original = randomTerm(random, 5);
    for (const spelling of spellings(printTerm(original))) expect(termKey(term(spelling))).toBe(termKey(original));
  });
});

test('a typed extract proves its theorem again, and reads as its program', () => {
  forSeeds(300, (random) => {
    const { sequent, proof: original } = randomProof(random, { order: 1, subtraction: true });
    const text = printTerm(original);
    expect(termKey(run(proof(printSequent(sequent), `exact ${text}`)).theorem('t').proof)).toBe(termKey(original));
    expect(termKey(term(text))).toBe(termKey(erase(original)));
  });
});

test.each([
  ['A -> B -> C', 'A -> (B -> C)'],
  ['A - B - C', '(A - B) - C'],
  ['A /\\ B /\\ C', 'A /\\ (B /\\ C)'],
  ['~A /\\ B \\/ C - D -> E <-> F', '(((((~A) /\\ B) \\/ C) - D) -> E) <-> F'],
  ['~a = b', '~(a = b)'],
  ['a + b * c + d = 2', '(a + (b * c)) + d = s(s(0))'],
  ['A /\\ forall x y, P(x) -> P(y)', 'A /\\ (forall u. (forall v. (P(u) -> P(v))))'],
  ['~exists x. P(x) /\\ A', '~(exists x. (P(x) /\\ A))'],
  ['A <-> B', '(A -> B) /\\ (B -> A)'],
  ['~A', 'A -> False'],
  ['a = b', 'forall X. X(a) -> X(b)'],
  ['∀x. ¬P(x) ∧ ⊤ ∨ ⊥ − A → B ↔ C', 'forall x. ~P(x) /\\ True \\/ False - A -> B <-> C'],
])('%s is %s', (text, explicit) => {
  expect(sameFormula(formula(text), formula(explicit))).toBe(true);
});

test.each([
  ['f a b', '(f a) b'],
  ['f \\x. x y', 'f (\\x. (x y))'],
  ['catch a. throw a f x', 'mu a. [a] mu b. [a] (f x)'],
  ['μα[β]λx.x', 'mu a. [β] \\y. y'],
  ['f inl x y', '(f (inl x)) y'],
  ['3', '\\x f. f (f (f x))'],
  ['let x = u; y = x in y', 'let a = u in let b = a in b'],
  ['(a, b, c)', '(a, (b, c))'],
  ['\\x. mu x. [x] x', '\\y. mu a. [a] y'],
  ['⟨λx. x | u · μ̃y. ⟨y | a⟩⟩', '<(\\x. x) | u :: (mu~ z. <z | a>)>'],
  ['\\True if. if True', '\\a b. b a'],
])('%s is %s', (text, explicit) => {
  expect(termKey(term(text))).toBe(termKey(term(explicit)));
});

test('a binder is renamed rather than capture', () => {
  expect(run('eval (\\x y. x y) y').answers).toEqual(['λy1. y y1']);
  const { message } = errorOf(
    proof('h: forall x. exists y. R(x, y) |- exists y. R(y, y)', 'specialize h with y', 'exact h'),
  );
  expect(message).toContain('h proves ∃y1. R(y, y1)');
});
