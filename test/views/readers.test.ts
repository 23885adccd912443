// What readers see, against what programs get.
import { expect, test } from '@jest/globals';
import { forReaders } from '../../src/base/audience.js';
import { sameFormula } from '../../src/logic/conversion.js';
import { printFormula } from '../../src/syntax/print-formula.js';
import { drawToFit } from '../../src/views/folding.js';
import { derivationOf } from '../../src/systems/table.js';
import { randomFormula } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { formula, proof, run } from '../support/script.js';

test.each([
  ['exists x. D(x) -> B', '∃x. D(x) → B', '∃x. (D(x) → B)'],
  ['A \\/ B /\\ C', 'A ∨ B ∧ C', 'A ∨ (B ∧ C)'],
  ['A -> B <-> C', 'A → B ↔ C', '(A → B) ↔ C'],
  ['forall x y. ~R(x, y)', '∀x y. ¬R(x, y)', '∀x y. ¬R(x, y)'],
  ['A /\\ B /\\ C -> A \\/ B', 'A ∧ B ∧ C → A ∨ B', 'A ∧ B ∧ C → A ∨ B'],
])('the brackets of %s', (source, fewest, textbook) => {
  expect(printFormula(formula(source))).toBe(fewest);
  expect(forReaders(() => printFormula(formula(source)))).toBe(textbook);
});

test("a textbook's brackets parse back to the same formula", () => {
  forSeeds(300, (random) => {
    const original = randomFormula(random, 4, { order: 1, subtraction: true });
    expect(sameFormula(formula(forReaders(() => printFormula(original))), original)).toBe(true);
  });
});

const DNE = proof('n: ~~A |- A', 'by_contra k', 'exact n k');

test('after `by_contra k`, the tree assumes ¬A and the program binds k', () => {
  const [tree, program] = forReaders(() => run(`${DNE}show t\nextract t`).answers);
  expect(tree).toMatch(/¬¬A ⊢ ¬¬A +¬A ⊢ ¬A\n.* ¬E\n +¬¬A, ¬A ⊢ ⊥\n.* RAA\n +¬¬A ⊢ A$/);
  expect(program).toBe('μk. [tp] n (λx. μ_. [k] x)');
});

test('programs get the released tree and names', () => {
  const [tree, program] = run(`${DNE}show t\nextract t`).answers;
  expect(tree).toMatch(/switch/);
  expect(program).toBe('μa. [tp] n (λx. μ_. [a] x)');
});

test('a proof by contradiction goes through every command under its label', () => {
  const commands = [
    'script t',
    'extract t typed',
    'eval t',
    'trace t',
    'infer t',
    'run t on kam',
    'normalize t as u',
    'show u',
    'extract u',
    'translate t to LK as v',
    'show v',
    'script v',
    'translate t to LC as w',
    'script w',
  ];
  expect(forReaders(() => run(DNE + commands.join('\n')).answers).filter((text) => /¬k/.test(text))).toEqual([]);
});

test('a folded branch names the goals that are open in it', () => {
  const conjuncts = [...'ABCDEFGHIJKL'].join(' /\\ ');
  const theorem = run(`theorem t : ${conjuncts}\nrepeat split\nadmit`).theorem('t');
  const { lines } = drawToFit(derivationOf(theorem, theorem.proof), { width: 78, ascii: false }, [
    ({ rule }) => rule === '?1',
  ]);
  expect(lines[0]).toMatch(/\.+ \?1 +\.+ ⋮ \?2 … \?12$/);
});
