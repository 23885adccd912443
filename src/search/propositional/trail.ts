// A partial valuation, and unit propagation with two watched literals a clause.
import { tick } from '../../logic/limits.js';

/** A variable with a truth value. */
export type Literal = number;

export const holds = (variable: number): Literal => 2 * variable;
export const fails = (variable: number): Literal => 2 * variable + 1;
export const opposite = (literal: Literal): Literal => literal ^ 1;
export const variableOf = (literal: Literal): number => literal >> 1;
export const isPositive = (literal: Literal): boolean => (literal & 1) === 0;

/** A contradiction by unit propagation: in turn, each of `reasons` forces its literal in `forced`; then `conflict` is false. */
export interface Chain {
  readonly forced: readonly Literal[];
  readonly reasons: readonly Clause[];
  readonly conflict: Clause;
}

export interface Clause {
  /** Distinct. The solver reorders them: the first two are watched. */
  readonly literals: Literal[];
  /** For a learnt clause, what follows when all its literals are false. */
  readonly chain: Chain | undefined;
  isDropped: boolean;
}

export class Trail {
  /** The true literals, oldest first. */
  readonly literals: Literal[] = [];
  /** For each literal, 1 if it is true. */
  readonly truth: Uint8Array;
  /** For each variable with a value, the number of decisions before it, and the clause that forced it if one did. */
  readonly levels: Int32Array;
  readonly reasons: (Clause | undefined)[];
  /** The length of the trail before each decision. */
  readonly decisions: number[] = [];
  private readonly watchers: Clause[][];
  private propagated = 0;

  constructor(variables: number) {
    this.truth = new Uint8Array(2 * variables);
    this.levels = new Int32Array(variables);
    this.reasons = Array.from({ length: variables }, () => undefined);
    this.watchers = Array.from({ length: 2 * variables }, () => []);
  }

  isTrue(literal: Literal): boolean {
    return this.truth[literal] === 1;
  }

  isFalse(literal: Literal): boolean {
    return this.truth[opposite(literal)] === 1;
  }

  levelOf(literal: Literal): number {
    return this.levels[variableOf(literal)] as number;
  }

  reasonOf(literal: Literal): Clause | undefined {
    return this.reasons[variableOf(literal)];
  }

  watch(clause: Clause): void {
    for (const literal of clause.literals.slice(0, 2)) this.watchers[literal]?.push(clause);
  }

  assign(literal: Literal, reason?: Clause): void {
    this.truth[literal] = 1;
    this.levels[variableOf(literal)] = this.decisions.length;
    this.reasons[variableOf(literal)] = reason;
    this.literals.push(literal);
  }

  decide(literal: Literal): void {
    this.decisions.push(this.literals.length);
    this.assign(literal);
  }

  /** Keeps this many decisions and what they force, or nothing at all with -1. Gives the literals that it took back. */
  backtrack(level: number): Literal[] {
    const undone = this.literals.splice(level < 0 ? 0 : (this.decisions[level] ?? this.literals.length));
    for (const literal of undone) this.truth[literal] = 0;
    this.decisions.length = Math.max(0, level);
    this.propagated = Math.min(this.propagated, this.literals.length);
    return undone;
  }

  /** Assigns every literal that a clause forces. Gives a clause that has become false, if one does. */
  propagate(): Clause | undefined {
    while (this.propagated < this.literals.length) {
      const conflict = this.visitWatchers(opposite(this.literals[this.propagated++] as Literal));
      if (conflict) return conflict;
    }
    return undefined;
  }

  private visitWatchers(falsified: Literal): Clause | undefined {
    const watchers = this.watchers[falsified] as Clause[];
    let conflict: Clause | undefined;
    let kept = 0;
    tick(watchers.length + 1);
    for (const clause of watchers) {
      if (clause.isDropped) continue;
      const { literals } = clause;
      const other = (literals[0] === falsified ? literals[1] : literals[0]) as Literal;
      if (!conflict && !this.isTrue(other)) {
        let spare = 2;
        while (spare < literals.length && this.isFalse(literals[spare] as Literal)) spare++;
        if (spare < literals.length) {
          const replacement = literals[spare] as Literal;
          literals[0] = other;
          literals[1] = replacement;
          literals[spare] = falsified;
          (this.watchers[replacement] as Clause[]).push(clause);
          continue;
        }
        if (this.isFalse(other)) conflict = clause;
        else this.assign(other, clause);
      }
      watchers[kept++] = clause;
    }
    if (kept < watchers.length) watchers.length = kept;
    return conflict;
  }
}
