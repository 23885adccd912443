// Refutation by instances, as in SMT solvers: find a valuation of the ground clauses so far, add the instances and the
// laws of equality that it breaks, and repeat. It is strong where superposition is weak: in many cases over few terms.
import { Solver } from '../../propositional/solver.js';
import { clausesIn } from '../../propositional/theory.js';
import { fails, holds, type SatLiteral } from '../../propositional/trail.js';
import { conclude, type Clause, type Reason, type Refuter } from '../clauses/clause.js';
import { ANYTHING, Bindings, EQUALITY, equation, type ClauseTerm } from '../clauses/terms.js';
import type { Effort } from '../effort.js';
import { solving } from '../solving.js';
import { Congruence } from './congruence.js';
import { Grounds, isIndividual, type Ground } from './ground.js';
import { Violations, type Instance } from './violations.js';

const MOST_CLAUSES = 200_000;
/** Limits on the cost of an instance. Trying them in turn keeps the search for cheap instances short. */
const COSTS = [2, 3, 4, 6, 9, Infinity];

/** `t = t` for each term of a clause. A valuation that breaks nothing else is asked for the terms that it lacks. */
const totalityIn = ({ literals }: Clause): Clause[] =>
  literals
    .flatMap(({ atom }) => atom.args)
    .filter(({ operator, isGround }) => operator && !isGround)
    .map((term) =>
      conclude(new Bindings(), {
        literals: [{ isPositive: true, atom: equation(term, term) }],
        reasons: [],
        isFromGoal: false,
      }),
    );

export const refuteByInstances: Refuter = function* (problem, effort) {
  const grounds = new Grounds();
  const clauses = new Map<string, { readonly literals: SatLiteral[]; readonly reason: Reason }>();

  function add({ clause, values }: Instance): void {
    const generation = values.reduce((most, value) => Math.max(most, value.generation + 1), 0);
    const atoms = clause.literals.map(({ atom }) => grounds.instance(atom, values, generation));
    const isReflexive = ({ operator, args }: Ground) => operator === EQUALITY && args[0] === args[1];
    const reason: Reason = { kind: 'clause', clause, values };
    effort.spend(3 * atoms.length);
    const literals = atoms.map(({ id }, at) => (clause.literals[at]?.isPositive ? holds : fails)(id));
    for (const one of [literals, ...atoms.filter(isReflexive).map(({ id }) => [holds(id)])])
      if (!clauses.has(`${one}`)) clauses.set(`${one}`, { literals: one, reason });
  }

  function addGroundTerms(term: ClauseTerm): void {
    if (term.isGround) grounds.instance(term, [], 0);
    else term.args.forEach(addGroundTerms);
  }

  // The oldest term stands for its class. If a clause lists the whole domain, its terms should, so that no others breed.
  for (const { literals, variables } of problem)
    if (variables > 0 && literals.every(({ isPositive, atom }) => isPositive && atom.operator === EQUALITY))
      for (const { atom } of literals) atom.args.forEach(addGroundTerms);
  for (const clause of problem) {
    if (clause.variables === 0) add({ clause, values: [] });
    else for (const { atom } of clause.literals) atom.args.forEach(addGroundTerms);
  }
  if (!grounds.all.some(isIndividual)) grounds.apply(ANYTHING, []);
  const general = problem.filter(({ variables }) => variables > 0);
  const totality = general.flatMap(totalityIn);

  while (clauses.size < MOST_CLAUSES) {
    effort.spend(clauses.size);
    const solver = new Solver(grounds.all.length);
    const reasons = new Map([...clauses.values()].map(({ literals, reason }) => [solver.add(literals), reason]));
    const outcome = yield* solving(solver, grounds.all.length, effort);
    if (outcome.kind === 'refuted') {
      const used = [...new Set(clausesIn(outcome))].flatMap((clause) => reasons.get(clause) ?? []);
      return { literals: [], variables: 0, reasons: used, isFromGoal: true };
    }
    const model = new Congruence(grounds.all, ({ id }) => outcome.values[id] === 1, effort);
    const laws: Instance[] = [...model.brokenLaws()].map((clause) => ({ clause, values: [] }));
    let news: Instance[] = laws;
    for (const source of [general, totality])
      if (news.length === 0) news = yield* cheapestViolations(source, model, effort);
    if (news.length === 0) break;
    news.forEach(add);
    yield;
  }
  return undefined;
};

function* cheapestViolations(
  clauses: readonly Clause[],
  model: Congruence,
  effort: Effort,
): Generator<void, Instance[], void> {
  for (const limit of COSTS) {
    const violations = new Violations(model, limit, effort);
    for (const clause of clauses) {
      violations.search(clause);
      yield;
    }
    if (violations.cheapest.length > 0) return violations.cheapest;
  }
  return [];
}
