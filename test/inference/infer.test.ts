import { expect, test } from '@jest/globals';
import { inferTyping, typingOf } from '../../src/inference/infer.js';
import { TypeNames, typeOfFormula, unify } from '../../src/inference/types.js';
import { printSequent } from '../../src/syntax/print-formula.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { randomProgram, randomTerm, resultOf } from '../machines/support.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, proof, run, sequent, term } from '../support/script.js';

test.each([
  ['\\x y z. x z (y z)', '(A → B → C) → (A → B) → A → C'],
  ['\\f. catch a. f (\\x. throw a x)', '((A → B) → A) → A'],
  ['\\y. mu a. [tp] y (\\x. throw a x)', '((A → B) → ⊥) → A'],
  ['2', 'A → (A → A) → A'],
  ['\\p. match p with (x, y) => (y, x, ())', 'A ∧ B → B ∧ A ∧ ⊤'],
  ['\\s. cases s of inl x => inr x | inr y => abort y', 'A ∨ ⊥ → B ∨ A'],
  ['catch a. inr (\\x. throw a inl x)', 'A ∨ (A → B)'],
  ['\\x. catch a. inl pack(x, a, y => inr y)', 'A → (A − B) ∨ B'],
  ['\\c f. resume c with x => f x', 'A − B → (A → B) → C'],
  ['\\u. try raise k with k => u', 'A → A'],
  ['\\f. mu a. <f | (\\x. mu _. <x | a>) :: a>', '((A → B) → A) → A'],
  ['\\p. mu a. <p | mu~ (x, y). <x | a>>', 'A ∧ B → A'],
  ['\\s. mu [a, b]. <s | [b, a]>', 'A ∨ B → B ∨ A'],
  ['\\c. mu a. <c | mu~ pack(x, b). <pack(x, b) | a>>', 'A − B → A − B'],
  ['<f | x :: a>', 'f: A → B, x: A ⊢ a: B'],
  ['[a] f x', 'f: A → B, x: A ⊢ a: B'],
  ['u :: v :: a', 'A → B → C'],
])('%s : %s', (source, type) => {
  expect(answer(`infer ${source}`)).toBe(type);
});

test('an open term comes with its sequent, in which a variable and a name may be spelt alike', () => {
  expect(resultOf('infer throw x f x')).toMatchObject({
    text: 'A',
    notes: ['With its free variables and names: f: B → C, x: B ⊢ A, x: C'],
  });
});

test('after Z come A1, B1, …', () => {
  expect(answer(`infer \\${'_ '.repeat(28)}. ()`)).toMatch(/^A → B → .* → Z → A1 → B1 → ⊤$/);
});

test.each([
  ['\\x. x x', 'in `x x`, `x` has the type A → B, but must have the type A. The clash is A = A → B'],
  ['(u, v) w', '`(u, v)` has the type A ∧ B, but must have the type C → D. The clash is between A ∧ B and C → D.'],
  ['\\f. (f (), f (inl u))', 'in `f (inl u)`, `inl u` has the type A ∨ B, but must have the type ⊤.'],
  ['catch a. \\x. throw a x', 'a type cannot contain itself'],
  ['let i = \\x. x in i i', 'a type cannot contain itself'],
  ['let x = \\y. y y in u', 'in `y y`'],
  ['<\\x. x | [a, b]>', '`[a, b]` takes A ∨ B, but is given C → C.'],
])('%s has no type, and the error shows the clash', (source, message) => {
  expect(errorOf(`infer ${source}`)).toMatchObject({ column: 7, message: expect.stringContaining(message) });
});

test('the statement of a propositional proof is an instance of the principal typing of its program', () => {
  forSeeds(300, (random) => {
    const { sequent, program } = randomProgram(random);
    const { type, variables, names } = inferTyping(program);
    const pairs = [
      [type, sequent.current],
      ...sequent.hypotheses.map(({ label, formula }) => [variables.get(label), formula]),
      ...sequent.conclusions.map(({ label, formula }) => [names.get(label), formula]),
    ];
    for (const [general, formula] of pairs)
      if (general) expect(unify(general, typeOfFormula(formula), true)).toBeUndefined();
  });
});

test('the kernel accepts an untyped term at the typing that is inferred for it', () => {
  let typable = 0;
  forSeeds(250, (random) => {
    const source = randomTerm(random, 6, true);
    const typing = typingOf(source);
    if (!typing) return;
    const names = new TypeNames();
    const side = (types) => [...types].map(([label, type]) => ({ label, formula: names.formulaOf(type) }));
    const [hypotheses, conclusions] = [side(typing.variables), side(typing.names)];
    const statement = printSequent({ hypotheses, current: names.formulaOf(typing.type), conclusions });
    expect(run(proof(statement, `exact ${printTerm(source)}`)).theorems[0].status).toBe('proved');
    typable++;
  });
  expect(typable).toBeGreaterThan(60);
});

test('every term without a typing gets an explanation', () => {
  let refused = 0;
  forSeeds(300, (random) => {
    const source = randomTerm(random, 12, true);
    if (typingOf(source)) return;
    expect(() => inferTyping(source)).toThrow(/no simple type: in `.*`, `.*` (has the type|takes) /);
    refused++;
  });
  expect(refused).toBeGreaterThan(100);
});

test('a statement that the term does not prove is refused', () => {
  expect(typingOf(term('\\x y. x'), sequent('A -> B -> B'))).toBeUndefined();
});
