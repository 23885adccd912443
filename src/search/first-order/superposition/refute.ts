// The given-clause loop: take a waiting clause, simplify it, and draw its consequences with the active ones.
import { clauseSize, type Clause, type Refuter } from '../clauses/clause.js';
import type { Effort } from '../effort.js';
import { Inferences } from './inferences.js';
import type { Restriction } from './order.js';
import { ClauseSimplifier } from './simplification.js';
import { Waiting } from './waiting.js';

function* saturate(clauses: readonly Clause[], strategy: Restriction, effort: Effort): ReturnType<Refuter> {
  const simplifier = new ClauseSimplifier(effort);
  const inferences = new Inferences(strategy, effort, simplifier.isActive);
  const waiting = new Waiting(strategy);

  /** Queues new clauses, unless one is empty. */
  function admit(news: Iterable<Clause>): Clause | undefined {
    for (const one of news) {
      effort.spend(4 + clauseSize(one) / 2);
      const clause = simplifier.simplified(one, 'units');
      if (clause?.literals.length === 0) return clause;
      if (clause) waiting.add(clause, news === clauses);
    }
    return undefined;
  }

  let empty = admit(clauses);
  for (let next; !empty && (next = waiting.take());) {
    const given = simplifier.simplified(next, 'all');
    if (given?.literals.length === 0) return given;
    // An outdated clause may come back unchanged, and then it must not be taken for its old self.
    if (given) empty = admit(simplifier.add(given).map((clause) => ({ ...clause }))) ?? admit(inferences.add(given));
    yield;
  }
  return empty;
}

export const refuteBySuperposition =
  (strategy: Restriction): Refuter =>
  (clauses, effort) =>
    saturate(clauses, strategy, effort);
