import { expect, test } from '@jest/globals';
import { inSystem } from '../../src/proofs/translation/systems.js';
import { answer, errorOf, proof, run } from '../support/script.js';

const SYSTEMS = ['NK', 'LK', 'LC', 'SND'] as const;
const SWAP = 'theorem swap : p: A /\\ B |- B /\\ A\n  destruct p as x y\n  exact (y, x)\nqed\n';
const MIDDLE = 'theorem middle in LK : A \\/ ~A\n  orR\n  notR\n  axiom\nqed\n';

test.each(SYSTEMS)('a theorem of %s translates to every system, and serves as a lemma there', (from) => {
  for (const to of SYSTEMS) {
    const source = `${SWAP}translate swap to ${from} as a\ntranslate a to ${to} as b\nnormalize b as c\n`;
    const uses = to === 'LC' ? '' : proof(`in ${to} : h: C /\\ ~D |- ~D /\\ C`, 'apply a', 'exact h');
    const { theorems } = run(source + uses);
    expect(theorems.slice(2).map(({ system, status }) => [system, status])).toEqual(
      theorems.slice(2).map(() => [to, 'proved']),
    );
    expect(theorems[3]).toMatchObject({ statement: theorems[0].statement, cuts: 0 });
  }
});

test('a translation keeps the proof that it was given', () => {
  for (const chosen of ['x', 'y']) {
    const source = proof('x: A, y: A |- A', 'have h : A', `exact ${chosen}`, 'exact h');
    const outcome = run(`${source}translate t to LK as s\ntranslate s to NK as n\neval n`);
    expect(outcome.theorems.map(({ cuts }) => cuts)).toEqual([1, 1, 1]);
    expect(outcome.answers).toEqual([chosen]);
  }
});

test('a theorem is translated once, and translating it back gives the original', () => {
  const swap = run(SWAP).theorem('swap');
  const image = inSystem(swap, 'LK');
  expect(image.system).toBe('LK');
  expect(inSystem(swap, 'LC')).toBe(image);
  expect(inSystem(image, 'NK')).toBe(swap);
});

test('a lemma keeps what it rests on, and what is fixed in it', () => {
  const library =
    'assume p : P\ntheorem later : Q -> Q /\\ Q\nadmit\ntheorem both : P /\\ (Q -> Q /\\ Q)\n  exact (p, later)\nqed\n';
  const { theorems } = run(library + proof('in LK : P /\\ (R -> R /\\ R)', 'exact both') + 'translate t to SND as s');
  for (const theorem of theorems.slice(-2))
    expect(theorem).toMatchObject({ status: 'admitted', assumptions: ['p'], admitted: ['later'] });
  expect(errorOf(library + proof('in LK : R /\\ (Q -> Q /\\ Q)', 'exact both')).message).toMatch(/both proves P ∧/);
  expect(errorOf(`${library}translate later to LK as l`).message).toMatch(/admitted/);
});

test('SND refuses a classical lemma by name, however deep it lies', () => {
  const indirect = `${MIDDLE}theorem outer : B \\/ ~B\n  exact middle\nqed\n`;
  expect(errorOf(MIDDLE + proof('in SND : B \\/ ~B', 'exact middle')).message).toMatch(/middle .*not safe/);
  expect(errorOf(indirect + proof('in SND : B \\/ ~B', 'exact outer')).message).toMatch(/outer .*middle .*not safe/);
  expect(errorOf(`${MIDDLE}translate middle to SND as s`).message).toMatch(
    /middle cannot be translated to SND.*not safe/,
  );
});

test('SND takes a proof whose classical detour goes away', () => {
  const source = MIDDLE + proof('x: B |- B', 'have unused : A \\/ ~A', 'exact middle', 'exact x');
  expect(answer(`${source}translate t to SND as s\nextract s`)).toBe('x');
});

test('a jump to tp becomes `abort` for SND', () => {
  const source = proof('n: ~A |- A -> B', 'exact \\x. mu a. [tp] n x');
  expect(answer(`${source}translate t to SND as s\nextract s`)).toBe('λx. abort (n x)');
});

test('an intuitionistic LK proof with two conclusions comes out without control', () => {
  const source = proof('in LK : A \\/ B -> B \\/ A', 'impR as h', 'orR', 'orL as x y; axiom');
  expect(answer(`${source}translate t to SND as s\nextract s`)).toBe('λh. cases h of inl x => inr x | inr y => inl y');
});
