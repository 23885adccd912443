import { expect, test } from '@jest/globals';
import type { Term } from '../../src/calculi/term.js';
import { normalizeLc } from '../../src/proofs/lc/normalization.js';
import { scriptOf } from '../../src/systems/script.js';
import { derivationOf } from '../../src/systems/table.js';
import { termOf } from '../../src/tactics/proof.js';
import type { Derivation } from '../../src/views/derivation.js';
import { anyLcProof, cutsIn, openProofOf } from '../support/random-lc.js';
import { forSeeds } from '../support/random.js';
import { answer, proof as script, run } from '../support/script.js';

const nodesOf = (node: Derivation): Derivation[] => [node, ...node.premises.flatMap(nodesOf)];

test('a script replays, to a proof with the same rules', () => {
  forSeeds(60, (random) => {
    const { sequent, proof } = anyLcProof(random);
    const statement = { name: 't', system: 'LC', sequent } as const;
    const rulesOf = (term: Term) => nodesOf(derivationOf(statement, term)).map(({ rule }) => rule.replace('⊤', '¬⊥'));
    for (const source of [proof, normalizeLc(proof)]) {
      const replayed = run(scriptOf(statement, source)).theorem('t').proof as Term;
      expect(rulesOf(replayed)).toEqual(rulesOf(source));
      expect(cutsIn(replayed)).toBe(cutsIn(source));
    }
  });
});

test('a derivation marks as many cuts as the proof has', () => {
  forSeeds(100, (random) => {
    const { sequent, proof } = anyLcProof(random);
    expect(nodesOf(derivationOf({ system: 'LC', sequent }, proof)).filter(({ isCut }) => isCut)).toHaveLength(
      cutsIn(proof),
    );
  });
});

test('a derivation has one-sided sequents with a stoup', () => {
  const source = script('in LC : A /\\ B -> B /\\ A', 'or as h g', 'or h as x y', 'focus g', 'split; axiom');
  const theorem = run(source).theorem('t');
  expect(
    nodesOf(derivationOf(theorem, theorem.proof as Term)).map(({ sequent, rule }) => `${sequent} [${rule}]`),
  ).toEqual([
    '⊢ (¬A ∨ ¬B) ∨ B ∧ A ; [∨n]',
    '⊢ ¬A ∨ ¬B, B ∧ A ; [∨n]',
    '⊢ B ∧ A, ¬A, ¬B ; [focus]',
    '⊢ ¬A, ¬B ; B ∧ A [∧p]',
    '⊢ ¬B ; B [ax]',
    '⊢ ¬A ; A [ax]',
  ]);
});

test('open goals are leaves', () => {
  const proof = openProofOf('theorem t in LC : h: A /\\ B |- g: A /\\ ~C\nfocus g\nor h\nsplit');
  const leaves = nodesOf(derivationOf(proof.statement, termOf(proof))).filter(({ isOpen }) => isOpen);
  expect(leaves.map(({ sequent, rule }) => [sequent, rule])).toEqual([
    ['⊢ A ∧ ¬C, ¬A, ¬B ; A', '?1'],
    ['⊢ A ∧ ¬C, ¬A, ¬B, ¬C ;', '?2'],
  ]);
});

test('a script names the theorems, axioms and equations that it uses', () => {
  const library = `assume all : forall x. P(x)\nassume c0 : Q(c)\nequation e : forall x. f(x) = x
theorem some : exists x. R(x) -> R(x)\nexists c\nintro r\nexact r\nqed\n`;
  const source = script(
    'Q(f(c)) /\\ P(d) /\\ exists x. ~S(x) -> ~S(x)',
    'split',
    'rewrite e',
    'exact c0',
    'split',
    'exact all',
    'exact some',
  );
  const text = answer(`${library}${source}translate t to LC as u\nscript u`) as string;
  expect(text).toMatch(/pose e_rev[^]*pose c0[^]*pose all[^]*pose some \{λx. ¬S\(x\)\}/);
  run(library + text);
});
