// The clauses that wait for their turn.
import { limits } from '../../../base/limits.js';
import { clauseSize, type Clause } from '../clauses/clause.js';
import type { ClauseTerm } from '../clauses/terms.js';
import type { Restriction } from './order.js';

/** Where the next clauses come from, over and over. Taking the oldest now and then leaves none waiting for ever. */
const SCHEDULES: Record<Restriction, readonly ('lightest' | 'goal' | 'oldest')[]> = {
  select: ['lightest', 'lightest', 'goal', 'lightest', 'lightest', 'oldest'],
  order: ['goal', 'goal', 'goal', 'lightest', 'goal', 'goal', 'goal', 'oldest'],
};

/** Beyond this total size for each MB of the memory limit, the heavier half of the clauses is forgotten. */
const SYMBOLS_PER_MB = 400;

class ByWeight {
  private readonly buckets = new Map<number, Set<Clause>>();

  add(clause: Clause, weight: number): void {
    this.buckets.set(weight, (this.buckets.get(weight) ?? new Set<Clause>()).add(clause));
  }

  delete(clause: Clause, weight: number): void {
    const bucket = this.buckets.get(weight);
    if (bucket?.delete(clause) && bucket.size === 0) this.buckets.delete(weight);
  }

  lightest(): Clause | undefined {
    let least = Infinity;
    for (const weight of this.buckets.keys()) least = Math.min(least, weight);
    const [clause] = this.buckets.get(least) ?? [];
    return clause;
  }
}

export class Waiting {
  /** Each clause with its weight, in order of age. */
  private readonly weights = new Map<Clause, number>();
  private readonly all = new ByWeight();
  private readonly fromGoal = new ByWeight();
  private readonly room = SYMBOLS_PER_MB * limits().memory;
  private symbols = 0;
  private taken = 0;

  constructor(private readonly strategy: Restriction) {}

  /** A clause of the problem itself goes before all others. */
  add(clause: Clause, isInput: boolean): void {
    const weight = isInput ? 0 : clauseSize(clause);
    this.weights.set(clause, weight);
    this.all.add(clause, weight);
    if (clause.isFromGoal) this.fromGoal.add(clause, goalWeight(clause));
    if ((this.symbols += weight) > this.room) this.forget();
  }

  take(): Clause | undefined {
    const schedule = SCHEDULES[this.strategy];
    const source = schedule[this.taken++ % schedule.length];
    const [oldest] = this.weights.keys();
    const clause =
      source === 'oldest'
        ? oldest
        : ((source === 'goal' ? this.fromGoal.lightest() : undefined) ?? this.all.lightest());
    if (clause) this.remove(clause);
    return clause;
  }

  private remove(clause: Clause): void {
    const weight = this.weights.get(clause) ?? 0;
    this.weights.delete(clause);
    this.all.delete(clause, weight);
    if (clause.isFromGoal) this.fromGoal.delete(clause, goalWeight(clause));
    this.symbols -= weight;
  }

  private forget(): void {
    for (const [clause] of [...this.weights].sort(([, a], [, b]) => a - b).reverse())
      if (this.symbols > this.room / 2) this.remove(clause);
  }
}

/** A goal often has large ground terms, and its descendants should not wait for that. Variables cost more. */
function goalWeight({ literals }: Clause): number {
  const weigh = ({ operator, isGround, args, size }: ClauseTerm): number =>
    isGround ? 1 + Math.floor(Math.log2(size)) : args.reduce((sum, arg) => sum + weigh(arg), operator ? 2 : 3);
  return literals.reduce((sum, { atom }) => sum + weigh(atom), 0);
}
