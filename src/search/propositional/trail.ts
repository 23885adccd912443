// A partial valuation, and unit propagation with two watched literals a clause.
import { tick } from '../../base/limits.js';

/** A variable with a truth value. */
export type SatLiteral = number;

export const holds = (variable: number): SatLiteral => 2 * variable;
export const fails = (variable: number): SatLiteral => 2 * variable + 1;
export const complement = (literal: SatLiteral): SatLiteral => literal ^ 1;
export const variableOf = (literal: SatLiteral): number => literal >> 1;
export const isPlain = (literal: SatLiteral): boolean => (literal & 1) === 0;

/** A contradiction by unit propagation: in turn, each of `reasons` forces its literal in `forced`; then `conflict` is false. */
export interface Chain {
  readonly forced: readonly SatLiteral[];
  readonly reasons: readonly SatClause[];
  readonly conflict: SatClause;
}

export interface SatClause {
  /** Distinct. The solver reorders them: the first two are watched. */
  readonly literals: SatLiteral[];
  /** For a learnt clause, what follows when all its literals are false. */
  readonly chain: Chain | undefined;
  isDropped: boolean;
}

export class Trail {
  /** The true literals, oldest first. */
  readonly literals: SatLiteral[] = [];
  /** For each literal, 1 if it is true. */
  readonly truth: Uint8Array;
  /** For each variable with a value, the number of decisions before it, and the clause that forced it if one did. */
  readonly levels: Int32Array;
  readonly reasons: (SatClause | undefined)[];
  /** The length of the trail before each decision. */
  readonly decisions: number[] = [];
  private readonly watchers: SatClause[][];
  private propagated = 0;

  constructor(variables: number) {
    this.truth = new Uint8Array(2 * variables);
    this.levels = new Int32Array(variables);
    this.reasons = Array.from({ length: variables }, () => undefined);
    this.watchers = Array.from({ length: 2 * variables }, () => []);
  }

  isTrue(literal: SatLiteral): boolean {
    return this.truth[literal] === 1;
  }

  isFalse(literal: SatLiteral): boolean {
    return this.truth[complement(literal)] === 1;
  }

  levelOf(literal: SatLiteral): number {
    return this.levels[variableOf(literal)] as number;
  }

  reasonOf(literal: SatLiteral): SatClause | undefined {
    return this.reasons[variableOf(literal)];
  }

  watch(clause: SatClause): void {
    for (const literal of clause.literals.slice(0, 2)) this.watchers[literal]?.push(clause);
  }

  assign(literal: SatLiteral, reason?: SatClause): void {
    this.truth[literal] = 1;
    this.levels[variableOf(literal)] = this.decisions.length;
    this.reasons[variableOf(literal)] = reason;
    this.literals.push(literal);
  }

  decide(literal: SatLiteral): void {
    this.decisions.push(this.literals.length);
    this.assign(literal);
  }

  /** Keeps this many decisions and what they force, or nothing at all with -1. Gives the literals that it took back. */
  backtrack(level: number): SatLiteral[] {
    const undone = this.literals.splice(level < 0 ? 0 : (this.decisions[level] ?? this.literals.length));
    for (const literal of undone) this.truth[literal] = 0;
    this.decisions.length = Math.max(0, level);
    this.propagated = Math.min(this.propagated, this.literals.length);
    return undone;
  }

  /** Assigns every literal that a clause forces. Gives a clause that has become false, if one does. */
  propagate(): SatClause | undefined {
    while (this.propagated < this.literals.length) {
      const conflict = this.visitWatchers(complement(this.literals[this.propagated++] as SatLiteral));
      if (conflict) return conflict;
    }
    return undefined;
  }

  private visitWatchers(falsified: SatLiteral): SatClause | undefined {
    const watchers = this.watchers[falsified] as SatClause[];
    let conflict: SatClause | undefined;
    let kept = 0;
    tick(watchers.length + 1);
    for (const clause of watchers) {
      if (clause.isDropped) continue;
      const { literals } = clause;
      const other = (literals[0] === falsified ? literals[1] : literals[0]) as SatLiteral;
      if (!conflict && !this.isTrue(other)) {
        let spare = 2;
        while (spare < literals.length && this.isFalse(literals[spare] as SatLiteral)) spare++;
        if (spare < literals.length) {
          const replacement = literals[spare] as SatLiteral;
          literals[0] = other;
          literals[1] = replacement;
          literals[spare] = falsified;
          (this.watchers[replacement] as SatClause[]).push(clause);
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
