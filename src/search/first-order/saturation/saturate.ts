// The given-clause loop: take a waiting clause, simplify it, and draw its consequences with the active ones.
import type { Effort } from '../effort.js';
import { sizeOf, type Clause } from './clause.js';
import { Inferences } from './inferences.js';
import type { Strategy } from './order.js';
import { Simplifier } from './simplification.js';

/** One clause in this many is the oldest, so that none waits for ever. The others are the lightest. */
const AGE_PERIOD = 6;
/** Beyond this total size of waiting clauses, the heavier half is forgotten. */
const MOST_SYMBOLS = 3_000_000;

const weightOf = (clause: Clause) => sizeOf(clause) * (clause.isFromGoal ? 2 : 3);

class Waiting {
  /** In order of age. */
  private readonly all = new Set<Clause>();
  private readonly byWeight = new Map<number, Set<Clause>>();
  private symbols = 0;
  private taken = 0;

  add(clause: Clause): void {
    const weight = weightOf(clause);
    this.all.add(clause);
    this.byWeight.set(weight, (this.byWeight.get(weight) ?? new Set<Clause>()).add(clause));
    if ((this.symbols += sizeOf(clause)) > MOST_SYMBOLS) this.forget();
  }

  take(): Clause | undefined {
    let lightest = Infinity;
    for (const weight of this.byWeight.keys()) lightest = Math.min(lightest, weight);
    const [clause] = (++this.taken % AGE_PERIOD === 0 ? this.all : this.byWeight.get(lightest)) ?? [];
    if (clause) this.remove(clause);
    return clause;
  }

  private remove(clause: Clause): void {
    const weight = weightOf(clause);
    const peers = this.byWeight.get(weight);
    this.all.delete(clause);
    peers?.delete(clause);
    if (peers?.size === 0) this.byWeight.delete(weight);
    this.symbols -= sizeOf(clause);
  }

  private forget(): void {
    for (const [, clauses] of [...this.byWeight].sort(([a], [b]) => b - a))
      for (const clause of [...clauses].reverse()) if (this.symbols > MOST_SYMBOLS / 2) this.remove(clause);
  }
}

/** Derives the empty clause, pausing after each given clause. It gives nothing if no inference is left. */
export function* refute(
  clauses: readonly Clause[],
  strategy: Strategy,
  effort: Effort,
): Generator<void, Clause | undefined, void> {
  const simplifier = new Simplifier(effort);
  const inferences = new Inferences(strategy, effort, simplifier.isActive);
  const waiting = new Waiting();

  /** Queues new clauses, unless one is empty. */
  function admit(news: Iterable<Clause>): Clause | undefined {
    for (const one of news) {
      effort.spend(4 + sizeOf(one) / 2);
      const clause = simplifier.simplified(one, 'units');
      if (clause?.literals.length === 0) return clause;
      if (clause) waiting.add(clause);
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
