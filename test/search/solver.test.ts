import { expect, test } from '@jest/globals';
import { Solver } from '../../src/search/propositional/solver.js';
import { fails, holds, isPlain, variableOf } from '../../src/search/propositional/trail.js';
import { forSeeds, type Random } from '../support/random.js';

const VARIABLES = 10;
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);
const literalOn = (random: Random, variable: number) => (random.chance(0.5) ? holds : fails)(variable);

const satisfies = (valueOf: (variable: number) => number, clauses: number[][]) =>
  clauses.every((clause) => clause.some((literal) => (valueOf(variableOf(literal)) === 1) === isPlain(literal)));

const isSatisfiable = (clauses: number[][]) =>
  upTo(2 ** VARIABLES).some((row) => satisfies((variable) => (row >> variable) & 1, clauses));

test('under changing assumptions, a model satisfies the clauses and a core contradicts them', () => {
  const kinds = new Set<string>();
  forSeeds(60, (random) => {
    const solver = new Solver(VARIABLES);
    const clauses: number[][] = [];
    for (let round = 0; round < 5; round++) {
      const added = upTo(9).map(() => upTo(3).map(() => literalOn(random, random.below(VARIABLES))));
      for (const clause of added) solver.add(clause);
      clauses.push(...added);
      const assumptions = upTo(VARIABLES).flatMap((each) => (random.chance(0.2) ? [literalOn(random, each)] : []));
      const assuming = (literals: readonly number[]) => [...literals.map((literal) => [literal]), ...clauses];
      solver.begin(assumptions);
      const outcome = solver.search();
      kinds.add(`${outcome?.kind}`);
      if (outcome?.kind === 'refuted') {
        expect(assumptions).toEqual(expect.arrayContaining([...outcome.core]));
        expect(isSatisfiable(assuming(outcome.core))).toBe(false);
      } else expect(satisfies((variable) => outcome?.values[variable] ?? 0, assuming(assumptions))).toBe(true);
    }
  });
  expect([...kinds].sort()).toEqual(['refuted', 'satisfied']);
});

test('a search stops after so many conflicts, and goes on from there', () => {
  const holes = 5;
  const solver = new Solver((holes + 1) * holes);
  for (const pigeon of upTo(holes + 1)) {
    solver.add(upTo(holes).map((hole) => holds(pigeon * holes + hole)));
    for (const other of upTo(pigeon))
      for (const hole of upTo(holes)) solver.add([fails(pigeon * holes + hole), fails(other * holes + hole)]);
  }
  solver.begin();
  const outcomes = upTo(200).map(() => solver.search(5)?.kind);
  expect([outcomes[0], outcomes.at(-1)]).toEqual([undefined, 'refuted']);
});

test('the empty clause needs no assumption', () => {
  const solver = new Solver(1);
  solver.add([]);
  solver.begin([holds(0)]);
  expect(solver.search()).toMatchObject({ kind: 'refuted', core: [] });
});
