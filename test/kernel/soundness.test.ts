import { expect, test } from '@jest/globals';
import * as make from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import { allSubterms, mapParts, replaceAt, subtermAt, subterms } from '../../src/calculi/traversal.js';
import { Refusal } from '../../src/kernel/refusal.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { atom, defined, FALSE, individual, predicate, symbolArgument, TRUE } from '../../src/logic/formula.js';
import type { Sequent } from '../../src/logic/sequent.js';
import { randomFormula, randomProof } from '../support/random-proofs.js';
import { forSeeds, type Random } from '../support/random.js';
import { formula, proof, run, sequent } from '../support/script.js';
import { isTautology, randomStructure, sequentHolds } from '../support/semantics.js';

function accepts(sequent: Sequent, term: Term) {
  try {
    Theorem.prove({ name: 't', system: 'NK', sequent }, term);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

const holdsInSmallModels = (random: Random, sequent: Sequent) =>
  Array.from({ length: 12 }, (_, round) => randomStructure(random, sequent, 1 + (round % 2))).every((structure) =>
    sequentHolds(sequent, structure),
  );

/** Changes one thing: a subterm, an annotation, an instance, or a formula of the statement. */
function damaged(random: Random, { sequent, proof }: { sequent: Sequent; proof: Term }, order: 0 | 1 | 2) {
  const other = () => randomFormula(random, 1, { order, subtraction: true });
  if (random.chance(0.2)) return { sequent: { ...sequent, current: other() }, proof };
  if (random.chance(0.2)) {
    const victim = random.pick(sequent.hypotheses);
    return {
      sequent: {
        ...sequent,
        hypotheses: sequent.hypotheses.map((each) => (each === victim ? { ...each, formula: other() } : each)),
      },
      proof,
    };
  }
  const path: number[] = [];
  for (let parts = subterms(proof); parts.length > 0 && random.chance(0.8); parts = subterms(subtermAt(proof, path)))
    path.push(random.below(parts.length));
  const node = subtermAt(proof, path);
  const reannotated = mapParts(node, {
    term: (part) => part,
    scope: (scope) => scope,
    type: other,
    argument: () => individual(random.pick([0, 1, 'c'])),
  });
  const replacement = random.pick([
    reannotated,
    make.bound(random.below(3)),
    random.pick([...allSubterms(proof)]),
    random.pick([make.TOP, ...subterms(node)]),
  ]);
  return { sequent, proof: replaceAt(proof, path, replacement) };
}

test('accepted propositional sequents are true by truth table', () => {
  forSeeds(500, (random) => {
    const { sequent, proof } = randomProof(random, { subtraction: true });
    expect([accepts(sequent, proof), isTautology(sequent)]).toEqual([true, true]);
  });
});

test.each([1, 2] as const)('accepted sequents of order %i hold in small finite models', (order) => {
  forSeeds(300, (random) => {
    const { sequent, proof } = randomProof(random, { order, subtraction: true });
    expect([accepts(sequent, proof), holdsInSmallModels(random, sequent)]).toEqual([true, true]);
  });
});

test.each([0, 1, 2] as const)('a damaged proof of order %i is refused, unless its sequent is still true', (order) => {
  let [refused, falsified] = [0, 0];
  forSeeds(1000, (random) => {
    const { sequent, proof } = damaged(random, randomProof(random, { order, subtraction: true, depth: 3 }), order);
    const isTrue = order === 0 ? isTautology(sequent) : holdsInSmallModels(random, sequent);
    if (!isTrue) falsified++;
    if (accepts(sequent, proof)) expect(isTrue).toBe(true);
    else refused++;
  });
  expect(refused).toBeGreaterThan(600);
  expect(falsified).toBeGreaterThan(50);
});

const x = { name: 'x', sort: 'individual' } as const;
const opening = (type) => make.unpack(make.free('h'), make.bindSymbol(x, ['p'], make.bound(0)), type);

test.each([
  ['a hole', 'A', make.hole(1, formula('A'))],
  ['a program without annotations', 'A -> A', make.lambda(make.bind(['x'], make.bound(0)))],
  ['a name used as a variable', '|- A, a: A', make.free('a')],
  ['a variable used as a name', 'x: A |- B', make.throwTo(make.free('x'), make.free('x'), formula('B'))],
  ['tp used as a proof of ⊥', 'False', make.TOP],
  ['tp given something other than ⊥', 'x: A |- B', make.throwTo(make.TOP, make.free('x'), formula('B'))],
  [
    'an eigenvariable that is free in a hypothesis',
    'p: P(x) |- forall x. P(x)',
    make.generalize(make.bindSymbol(x, [], make.free('p'))),
  ],
  ['an eigenvariable that escapes', 'h: exists x. P(x) |- P(x)', opening(formula('P(x)'))],
  [
    'an index that escapes',
    'h: exists x. P(x) |- True',
    make.letIn(opening(atom('P', [individual(0)])), make.bind(['y'], make.UNIT)),
  ],
  ['a predicate for an individual', 'h: forall x. True |- True', make.instantiate(make.free('h'), predicate([], TRUE))],
  [
    'a predicate of the wrong arity',
    'h: forall X. X(c) |- A',
    make.instantiate(make.free('h'), symbolArgument('A', 0)),
  ],
  ['a λ̄μμ̃ command', 'x: A |- A', make.mu(make.bind(['a'], make.cut(make.free('x'), make.bound(0))), formula('A'))],
])('the kernel refuses %s', (_, statement, term) => {
  expect(accepts(sequent(statement), term)).toBe(false);
});

test('a fact that the kernel did not make is refused', () => {
  const real = run(proof('True', 'trivial')).theorem('t');
  const forged = Object.assign(Object.create(Theorem.prototype), real, { sequent: sequent('False') });
  expect(accepts(sequent('True'), make.lemma(real))).toBe(true);
  expect(accepts(sequent('False'), make.lemma(forged))).toBe(false);
  expect(() => Reflect.construct(Theorem, [Symbol('kernel'), forged, 'theorem', undefined, [], new Set()])).toThrow(
    Refusal,
  );
  expect(() => Object.assign(real, { sequent: sequent('False') })).toThrow(/read only/);
});

test("the symbols of an axiom are not schematic, even if the kernel's caller forgets them", () => {
  const axiom = Theorem.axiom('g', 'assumption', formula('G'));
  const theorem = Theorem.prove({ name: 't', system: 'NK', sequent: sequent('G') }, make.lemma(axiom));
  expect([theorem.parameters, theorem.restsOn]).toEqual([[], [axiom]]);
  expect(accepts(sequent('False'), make.lemma(theorem, [predicate([], FALSE)]))).toBe(false);
});

test('a symbol is replaced inside a definition too', () => {
  const abbreviation = defined({ name: 'D', parameters: [], body: atom('P') }, []);
  const statement = { hypotheses: [{ label: 'd', formula: abbreviation }], current: atom('P'), conclusions: [] };
  const unfolding = Theorem.prove({ name: 'u', system: 'NK', sequent: statement }, make.free('d'));
  const use = (value) => make.apply(make.lemma(unfolding, [predicate([], value)]), make.free('d'));
  expect(accepts(statement, use(atom('P')))).toBe(true);
  expect(accepts({ ...statement, current: FALSE }, use(FALSE))).toBe(false);
});
