import { expect, test } from '@jest/globals';
import { sameTerm } from '../../src/calculi/comparison.js';
import { sequentContractions } from '../../src/calculi/lambda-mu-mutilde.js';
import { contract, normalForm } from '../../src/calculi/reduction.js';
import type { Formula } from '../../src/logic/formula.js';
import { oneSided, polarise, samePolarised } from '../../src/logic/polarity.js';
import { erase } from '../../src/proofs/erasure.js';
import type { InferencePremise } from '../../src/proofs/inferences/inference.js';
import { readLc } from '../../src/proofs/inferences/lc.js';
import { eraseLc } from '../../src/proofs/lc/erasure.js';
import { lcRedexes, normalizeLc } from '../../src/proofs/lc/normalization.js';
import { parseTerm } from '../../src/syntax/parser.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { resolveTerm } from '../../src/syntax/resolve-term.js';
import { anyLcProof, checked, cutsIn } from '../support/random-lc.js';
import { forSeeds } from '../support/random.js';
import { answer, proof as script, run } from '../support/script.js';

test('each step, in any order, gives an LC proof of the same sequent', () => {
  const rules = new Set<string>();
  forSeeds(150, (random) => {
    const { sequent, proof } = anyLcProof(random);
    for (let term = proof, steps = 0, all; steps < 25 && (all = lcRedexes(term)).length > 0; steps++) {
      const redex = random.pick(all);
      rules.add(redex.rule);
      checked(sequent, (term = contract(term, redex)));
    }
  });
  expect([...rules].sort()).toEqual(['and', 'equals', 'exists', 'mu', 'mu~', 'or', 'theta']);
});

test('the normal form has no cut, and normalising it changes nothing', () => {
  let cuts = 0;
  forSeeds(200, (random) => {
    const { sequent, proof } = anyLcProof(random);
    const normal = normalizeLc(proof);
    cuts += cutsIn(proof);
    checked(sequent, normal);
    expect(cutsIn(normal)).toBe(0);
    expect(sameTerm(normalizeLc(normal), normal)).toBe(true);
  });
  expect(cuts).toBeGreaterThan(400);
});

test('the order of the steps does not matter', () => {
  forSeeds(100, (random) => {
    const { proof } = anyLcProof(random);
    let term = proof;
    for (let steps = 0, all; steps < 8 && (all = lcRedexes(term)).length > 0; steps++)
      term = contract(term, random.pick(all));
    expect(sameTerm(normalizeLc(term), normalizeLc(proof))).toBe(true);
  });
});

test('a normal propositional proof has only subformulas of its end sequent', () => {
  const partsOf = (formula: Formula): Formula[] =>
    formula.kind === 'and' || formula.kind === 'or'
      ? [formula, ...partsOf(formula.left), ...partsOf(formula.right)]
      : [formula];
  forSeeds(150, (random) => {
    const { sequent, proof } = anyLcProof(random, 0);
    const ends = [...oneSided(sequent).map(({ formula }) => formula), ...(sequent.current ? [sequent.current] : [])];
    const allowed = ends.map(polarise).flatMap(partsOf);
    const { root } = readLc(sequent, normalizeLc(proof));
    const formulasIn = ({ added, proof }: InferencePremise): Formula[] => [
      ...added.map(({ formula }) => formula),
      ...(proof.current ? [proof.current] : []),
      ...proof.premises.flatMap(formulasIn),
    ];
    expect(formulasIn(root).filter((formula) => !allowed.some((part) => samePolarised(part, formula)))).toEqual([]);
  });
});

test('a program is a λ̄μμ̃-term that parses back, and cut elimination is its evaluation by value', () => {
  forSeeds(150, (random) => {
    const { sequent, proof } = anyLcProof(random, 0);
    const evaluated = (term: typeof proof) =>
      normalForm(resolveTerm(parseTerm(printTerm(eraseLc(sequent, term)))), {
        strategy: 'cbv',
        rules: (part) => sequentContractions(part, 'cbv'),
      });
    expect(sameTerm(erase(evaluated(proof)), erase(evaluated(normalizeLc(proof))))).toBe(true);
  });
  forSeeds(60, (random) => {
    const { sequent, proof } = anyLcProof(random, 1);
    const program = eraseLc(sequent, proof);
    expect(sameTerm(resolveTerm(parseTerm(printTerm(program))), program)).toBe(true);
  });
});

test.each([
  ['~B', '⟨second | g⟩'],
  ['forall x. P(x)', '⟨second | g⟩'],
  ['A -> B', '⟨second | g⟩'],
])("in Lafont's pair on %s, the premise with the positive formula survives", (cut, program) => {
  const lafont = script(
    'in LC : first: A, second: A |- g: A',
    `ncut ${cut}`,
    'focus g; axiom first',
    'focus g; axiom second',
  );
  expect(answer(`${lafont}normalize t as n\nextract n`)).toBe(program);
});

test('the premise with the positive formula copies the other', () => {
  const copying = script(
    'in LC : h: A \\/ A, f: A -> B |- g: B',
    'ncut ~A as x a',
    'apply f as b; focus b; axiom x',
    'and h as u v; focus a; axiom',
  );
  expect(answer(`${copying}normalize t as n\nextract n`)?.match(/\| f⟩/g)).toHaveLength(2);
});

test('a theorem is inlined at the polarities of its instance', () => {
  const lemma =
    'theorem middle : A \\/ ~A\n  by_contra k\n  exact k (inr (\\x. k (inl x)))\nqed\n' +
    'theorem some : exists x. P(x) -> P(x)\n  exists c\n  intro p\n  exact p\nqed\n';
  for (const [statement, ...tactics] of [
    ['|- g: B \\/ ~B', 'exact middle'],
    ['|- g: ~B \\/ B', 'exact middle'],
    ['|- g: forall y. exists x. R(x, y) -> R(x, y)', 'all g', 'exact some'],
  ]) {
    const { theorems } = run(`${lemma}${script(`in LC : ${statement}`, ...tactics)}normalize t as n`);
    expect(theorems.slice(2).map(({ cuts }) => cuts)).toEqual([1, 0]);
  }
});

test('rewriting with an equation leaves no trace in the program', () => {
  const equation = 'equation e : forall x y. f(x, y) = x\n';
  expect(
    answer(`${equation}${script('in LC : p: P(f(a, b)) |- g: P(a)', 'rewrite e in p', 'focus g; axiom p')}extract t`),
  ).toBe('⟨p | g⟩');
  expect(
    answer(`${equation}${script('in LC : p: P(a) |- g: P(f(a, b))', 'rewrite e', 'focus g; axiom p')}extract t`),
  ).toBe('⟨p | g⟩');
});
