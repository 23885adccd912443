import { expect, test } from '@jest/globals';
import { sameTerm, termKey } from '../../src/calculi/comparison.js';
import { contract, normalForm, redexes } from '../../src/calculi/reduction.js';
import { normalizeSequentTerm } from '../../src/calculi/sequent-normalization.js';
import { allSubterms } from '../../src/calculi/traversal.js';
import { isSafe } from '../../src/kernel/safety.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { expose, sameFormula } from '../../src/logic/conversion.js';
import { formulasOf } from '../../src/logic/sequent.js';
import { subformulas } from '../../src/logic/symbols.js';
import { erase } from '../../src/proofs/erasure.js';
import { typeProof } from '../../src/proofs/typing.js';
import { countCuts, withoutCuts } from '../../src/systems/table.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer, proof as script, run } from '../support/script.js';
import { isTautology } from '../support/semantics.js';

const STRATEGIES = ['cbn', 'cbv'] as const;
const checked = (system, sequent, proof) => Theorem.prove({ name: 't', system, sequent }, proof);

test('the random proofs have cuts, and prove what truth tables allow', () => {
  let withCuts = 0;
  forSeeds(100, (random) => {
    const { sequent, proof } = randomLkProof(random, { subtraction: true });
    expect(isTautology(checked('LK', sequent, proof).sequent)).toBe(true);
    if (countCuts(proof) > 0) withCuts++;
  });
  expect(withCuts).toBeGreaterThan(60);
});

test.each([0, 1, 2] as const)('every step, in any order, keeps the end sequent at order %i', (order) => {
  const rules = new Set();
  forSeeds(120, (random) => {
    const { sequent, proof } = randomLkProof(random, { order, subtraction: true });
    let term = proof;
    for (let steps = 0, found; steps < 25 && (found = redexes(term, { strategy: 'any' })).length > 0; steps++) {
      const redex = random.pick(found);
      rules.add(redex.rule);
      term = checked('LK', sequent, contract(term, redex)).proof;
    }
  });
  const propositional = ['beta', 'and', 'or', 'minus', 'mu', 'mu~', 'theta'];
  expect([...rules].sort()).toEqual([...propositional, ...(order > 0 ? ['forall', 'exists'] : [])].sort());
});

test.each(STRATEGIES)('by %s, the result has no cut, and normalising it again changes nothing', (strategy) => {
  forSeeds(200, (random) => {
    const { sequent, proof } = randomLkProof(random, { order: random.below(3) as 0, subtraction: true });
    const normal = checked('LK', sequent, withoutCuts(checked('LK', sequent, proof), strategy));
    expect(countCuts(normal.proof)).toBe(0);
    for (const again of STRATEGIES) expect(sameTerm(withoutCuts(normal, again), normal.proof)).toBe(true);
  });
});

test.each(STRATEGIES)('by %s, a propositional result has only subformulas', (strategy) => {
  forSeeds(200, (random) => {
    const { sequent, proof } = randomLkProof(random, { subtraction: true });
    const normal = withoutCuts(checked('LK', sequent, proof), strategy);
    const allowed = formulasOf(sequent);
    for (const formula of allowed) allowed.push(...subformulas(expose(formula)));
    const { term, typeOf } = typeProof(sequent, normal);
    for (const part of allSubterms(term))
      if (part.kind !== 'cut') expect(allowed.some((formula) => sameFormula(formula, typeOf(part)))).toBe(true);
  });
});

test.each(STRATEGIES)(
  'by %s, environments give what the plain reducer gives, on proofs and on programs',
  (strategy) => {
    forSeeds(200, (random) => {
      const { proof } = randomLkProof(random, { order: random.below(3) as 0, subtraction: true });
      for (const term of [proof, erase(proof)])
        expect(termKey(normalizeSequentTerm(term, strategy))).toBe(termKey(normalForm(term, { strategy })));
    });
  },
);

test('by value, NK and SND proofs lose every cut too', () => {
  forSeeds(200, (random) => {
    const { sequent, proof } = randomProof(random, { order: random.below(3) as 0, subtraction: true });
    const system = isSafe(proof) ? 'SND' : 'NK';
    const normal = checked(system, sequent, withoutCuts(checked(system, sequent, proof), 'cbv'));
    expect(countCuts(normal.proof)).toBe(0);
  });
});

test('in NK the strategy picks the same survivor as `eval` does', () => {
  const clash = script('x: A, y: B |- C, a: A, b: B', 'exact (throw a x : D -> C) (throw b y)');
  for (const by of STRATEGIES)
    expect(answer(`${clash}normalize t as n by ${by}\nextract n`)).toBe(answer(`${clash}eval t by ${by}`));
  expect(answer(`${clash}normalize t as n by cbv\nextract n`)).toBe('μ_. [b] y');
});

test('lemmas of every system are inlined, and assumptions stay', () => {
  const { theorems } = run(`
    assume ax : A
    theorem twice in SND : x: B |- B /\\ B
      exact (x, x)
    qed
    ${script('in LK : |- g: A /\\ A', 'apply twice', 'exact ax')}
    normalize t as n`);
  expect(theorems.slice(-2).map(({ cuts, assumptions }) => [cuts, assumptions])).toEqual([
    [1, ['ax']],
    [0, ['ax']],
  ]);
});

test.each(['cbn', 'cbv'])('in LC the polarity decides, even by %s', (strategy) => {
  const tactics = ['ncut ~B as n p', 'focus g; axiom x', 'focus g; axiom y'];
  const source = `${script('in LC : x: A, y: A |- g: A', ...tactics)}normalize t as n by ${strategy}\nextract n`;
  expect(run(source).answers).toEqual(['⟨y | g⟩']);
});
