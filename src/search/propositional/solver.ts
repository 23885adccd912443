// A SAT solver by conflict-driven clause learning, after Eén and Sörensson's "An Extensible SAT-solver".
// Each learnt clause keeps the propagations that justify it, so a refutation can be turned into a proof.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { Activity } from './activity.js';
import {
  complement,
  fails,
  holds,
  isPlain,
  Trail,
  variableOf,
  type Chain,
  type SatClause,
  type SatLiteral,
} from './trail.js';

/** How the assumptions lead to a false clause. */
export interface Refutation {
  readonly kind: 'refuted';
  /** The assumptions that it needs. */
  readonly core: readonly SatLiteral[];
  /** What it needs besides, each after all that it rests on: learnt clauses, and literals that a clause forces. */
  readonly steps: readonly ResolutionStep[];
  readonly conflict: SatClause;
}

/** Without `forced`, the clause is a lemma. */
export interface ResolutionStep {
  readonly clause: SatClause;
  readonly forced?: SatLiteral;
}

export type SatOutcome = Refutation | { readonly kind: 'satisfied'; readonly values: Uint8Array };

const RESTART_UNIT = 300;
const FIRST_CLEANUP = 2000;

/** 1, 1, 2, 1, 1, 2, 4, …: Luby, Sinclair and Zuckerman's lengths of runs between restarts. */
function luby(index: number): number {
  const power = 2 ** Math.floor(Math.log2(index + 1));
  return index === power - 1 ? power / 2 : luby(index - power + 1);
}

export class Solver {
  private readonly trail: Trail;
  private readonly activity: Activity;
  /** The value that each variable had last, which a decision gives it again. */
  private readonly phases: Uint8Array;
  private readonly marks: Uint8Array;
  /** The clauses with fewer than two literals, which cannot be watched. */
  private readonly units: SatClause[] = [];
  /** Each with the number of decision levels that it spanned. */
  private learnt: { readonly clause: SatClause; readonly span: number }[] = [];
  private conflict: SatClause | undefined;
  private schedule = { runs: 0, untilRestart: 0, cleanupAt: 0 };

  constructor(private readonly variables: number) {
    this.trail = new Trail(variables);
    this.activity = new Activity(variables);
    this.phases = new Uint8Array(variables);
    this.marks = new Uint8Array(variables);
  }

  /** Adds a clause, which counts from the next `begin`. */
  add(literals: readonly SatLiteral[]): SatClause {
    const distinct = new Set(literals);
    const clause = { literals: [...distinct], chain: undefined, isDropped: false };
    if (distinct.size < 2) this.units.push(clause);
    else if (!literals.some((literal) => distinct.has(complement(literal)))) this.trail.watch(clause);
    return clause;
  }

  /** Starts a new search, under assumptions that do not hold two opposite literals. Earlier lemmas are dropped. */
  begin(assumptions: readonly SatLiteral[] = []): void {
    const { trail } = this;
    this.backtrack(-1);
    for (const { clause } of this.learnt.splice(0)) clause.isDropped = true;
    this.schedule = { runs: 1, untilRestart: RESTART_UNIT, cleanupAt: FIRST_CLEANUP };
    this.conflict = undefined;
    for (const clause of this.units) {
      const [literal] = clause.literals;
      if (literal === undefined || trail.isFalse(literal)) this.conflict = clause;
      else if (!trail.isTrue(literal)) trail.assign(literal, clause);
    }
    // One at a time, so that a refutation rests on the earliest ones.
    for (const literal of assumptions) {
      if ((this.conflict ??= trail.propagate())) return;
      if (trail.isFalse(literal)) return this.contradict(literal);
      if (!trail.isTrue(literal)) trail.assign(literal);
    }
  }

  /** Goes on with the search. Gives nothing if this many conflicts do not settle it. */
  search(conflicts = Infinity): SatOutcome | undefined {
    const { trail } = this;
    while (conflicts > 0) {
      const conflict = this.conflict ?? trail.propagate();
      if (conflict && trail.decisions.length === 0) return this.refutation((this.conflict = conflict));
      if (conflict) {
        this.learn(conflict);
        conflicts--;
      } else if (this.schedule.untilRestart <= 0) this.restart();
      else if (!this.decide())
        return { kind: 'satisfied', values: this.phases.map((_, variable) => trail.truth[holds(variable)] as number) };
    }
    return undefined;
  }

  /** Assumes a literal whose opposite was forced, which makes the clause that forced it false. */
  private contradict(literal: SatLiteral): void {
    this.conflict = present(this.trail.reasonOf(literal), 'the reason against an assumption');
    this.trail.reasons[variableOf(literal)] = undefined;
  }

  private decide(): boolean {
    const { trail, activity } = this;
    for (let variable; (variable = activity.take()) !== undefined;) {
      if (trail.isTrue(holds(variable)) || trail.isTrue(fails(variable))) continue;
      trail.decide(this.phases[variable] ? holds(variable) : fails(variable));
      return true;
    }
    return false;
  }

  private backtrack(level: number): void {
    for (const literal of this.trail.backtrack(level)) {
      this.phases[variableOf(literal)] = isPlain(literal) ? 1 : 0;
      this.activity.restore(variableOf(literal));
    }
  }

  /** Takes back every decision, and now and then drops the less useful half of the lemmas. */
  private restart(): void {
    const { schedule, learnt } = this;
    this.backtrack(0);
    schedule.untilRestart = RESTART_UNIT * luby(++schedule.runs);
    if (learnt.length < schedule.cleanupAt) return;
    schedule.cleanupAt *= 1.1;
    learnt.reverse().sort((a, b) => a.span - b.span);
    for (const { clause } of learnt.splice(learnt.length >> 1)) clause.isDropped = true;
  }

  private learn(conflict: SatClause): void {
    const { trail } = this;
    const literals = this.shortened(this.firstCut(conflict)).sort((a, b) => trail.levelOf(b) - trail.levelOf(a));
    const clause = { literals, chain: this.chainFrom(literals, conflict), isDropped: false };
    const [forced, next] = literals;
    this.learnt.push({ clause, span: new Set(literals.map((literal) => trail.levelOf(literal))).size });
    this.backtrack(next === undefined ? 0 : trail.levelOf(next));
    if (next !== undefined) trail.watch(clause);
    trail.assign(present(forced), clause);
    this.activity.age();
    this.schedule.untilRestart--;
  }

  /** Resolves the conflict with reasons until one literal of the last level is left: the first implication point. */
  private firstCut(conflict: SatClause): SatLiteral[] {
    const { trail, marks } = this;
    const earlier: SatLiteral[] = [];
    const marked: number[] = [];
    let [clause, open, place] = [conflict, 0, trail.literals.length];
    for (;;) {
      tick(clause.literals.length);
      for (const literal of clause.literals) {
        const [variable, level] = [variableOf(literal), trail.levelOf(literal)];
        if (marks[variable] || level === 0) continue;
        marks[variable] = 1;
        marked.push(variable);
        this.activity.bump(variable);
        if (level === trail.decisions.length) open++;
        else earlier.push(literal);
      }
      let latest: SatLiteral;
      do latest = trail.literals[--place] as SatLiteral;
      while (!marks[variableOf(latest)]);
      if (--open === 0) {
        for (const variable of marked) marks[variable] = 0;
        return [complement(latest), ...earlier];
      }
      clause = present(trail.reasonOf(latest));
    }
  }

  /** Leaves out each literal that is false whenever the others are. */
  private shortened(literals: readonly SatLiteral[]): SatLiteral[] {
    const { trail } = this;
    const follows = new Map(literals.map((literal) => [literal, true]));
    const isForced = (literal: SatLiteral): boolean => {
      tick();
      const isKnown = (other: SatLiteral) => {
        if (other === complement(literal) || trail.levelOf(other) === 0) return true;
        if (!follows.has(other)) follows.set(other, isForced(other));
        return follows.get(other);
      };
      return trail.reasonOf(literal)?.literals.every(isKnown) ?? false;
    };
    return literals.filter((literal, place) => place === 0 || !isForced(literal));
  }

  private chainFrom(literals: readonly SatLiteral[], conflict: SatClause): Chain {
    const { trail, marks } = this;
    const [forced, reasons]: [SatLiteral[], SatClause[]] = [[], []];
    const explain = (clause: SatClause) => {
      for (const literal of clause.literals) {
        if (marks[variableOf(literal)] || trail.levelOf(literal) === 0) continue;
        marks[variableOf(literal)] = 1;
        const reason = present(trail.reasonOf(literal));
        explain(reason);
        forced.push(complement(literal));
        reasons.push(reason);
      }
    };
    for (const literal of literals) marks[variableOf(literal)] = 1;
    explain(conflict);
    for (const literal of [...literals, ...forced]) marks[variableOf(literal)] = 0;
    return { forced: forced.slice(), reasons: reasons.slice(), conflict };
  }

  /** Keeps only what the final conflict rests on. */
  private refutation(conflict: SatClause): Refutation {
    const { trail } = this;
    const [core, steps]: [SatLiteral[], ResolutionStep[]] = [[], []];
    const [justified, explained] = [new Set<SatClause>(), new Set<SatLiteral>()];
    /** `local` holds the variables that get their values on the way to this use of the clause. */
    const use = (clause: SatClause, local: ReadonlySet<number>) => {
      tick(clause.literals.length);
      if (clause.chain && !justified.has(clause)) justify(clause, clause.chain);
      for (const literal of clause.literals) if (!local.has(variableOf(literal))) explain(complement(literal));
    };
    const justify = (clause: SatClause, { forced, reasons, conflict }: Chain) => {
      justified.add(clause);
      const local = new Set([...clause.literals, ...forced].map(variableOf));
      for (const reason of reasons) use(reason, local);
      use(conflict, local);
      steps.push({ clause });
    };
    const explain = (literal: SatLiteral) => {
      if (explained.has(literal)) return;
      explained.add(literal);
      const reason = trail.reasonOf(literal);
      if (!reason) return void core.push(literal);
      use(reason, new Set([variableOf(literal)]));
      steps.push({ clause: reason, forced: literal });
    };
    use(conflict, new Set());
    return { kind: 'refuted', core, steps, conflict };
  }
}
