// A sequent's subformulas as the variables of a SAT solver. A clause is then a sequent Γ ⊢ Δ, whose negative literals
// are Γ, and resolution is the cut rule, which is sound in every system.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import type { Side } from '../../calculi/term.js';
import { isCompound, type Compound, type Proposition } from './propositions.js';
import { Solver, type Refutation, type SatOutcome } from './solver.js';
import { fails, holds, isPlain, variableOf, type SatClause, type SatLiteral } from './trail.js';

/** Why a clause holds. */
export type ClauseLaw =
  | { readonly rule: 'identity' | 'unit' | 'absurd'; readonly subject: Proposition }
  | { readonly rule: 'project' | 'inject'; readonly subject: Compound; readonly side: Side }
  | { readonly rule: 'pair' | 'cases' | 'apply' | 'constant' | 'pack' | 'source'; readonly subject: Compound }
  /** The classical ones. */
  | { readonly rule: 'escape' | 'resume'; readonly subject: Compound }
  | Derived;

/** `Γ ⊢ A → B` from `Γ, A ⊢ B`, or `A − B ⊢ Δ` from `A ⊢ B, Δ`. */
export interface Derived {
  readonly rule: 'function' | 'coroutine';
  readonly subject: Compound;
  /** Γ or Δ. */
  readonly context: readonly Proposition[];
  readonly premise: Refutation;
}

const literalsOf = (left: readonly Proposition[], right: readonly Proposition[]): SatLiteral[] => [
  ...left.map(({ id }) => holds(id)),
  ...right.map(({ id }) => fails(id)),
];

export class ClauseTheory {
  /** The subformulas that a sequent proof can meet on each side. Only their laws are needed. */
  readonly met = { left: new Set<Proposition>(), right: new Set<Proposition>() };
  private readonly solver: Solver;
  private readonly laws = new Map<SatClause, ClauseLaw>();

  constructor(
    readonly propositions: readonly Proposition[],
    readonly left: readonly Proposition[],
    readonly right: readonly Proposition[],
    private readonly isClassical: boolean,
  ) {
    this.solver = new Solver(propositions.length);
    for (const proposition of left) this.meet(proposition, 'left');
    for (const proposition of right) this.meet(proposition, 'right');
  }

  lawOf(clause: SatClause): ClauseLaw {
    return present(this.laws.get(clause), 'the law of a clause');
  }

  propositionOf(literal: SatLiteral): Proposition {
    return present(this.propositions[variableOf(literal)]);
  }

  /** One side of the sequent that a refutation proves. */
  sideOf({ core }: Refutation, side: Side): Proposition[] {
    return core.filter((literal) => isPlain(literal) === (side === 'left')).map((each) => this.propositionOf(each));
  }

  /** Adds the law `left ⊢ right`. */
  add(left: readonly Proposition[], right: readonly Proposition[], law: ClauseLaw): SatClause {
    const clause = this.solver.add(literalsOf(right, left));
    this.laws.set(clause, law);
    return clause;
  }

  /**
   * Looks for a valuation that obeys the laws, and makes `left` true and `right` false.
   * A refutation rests on the earliest of them that it can. Gives nothing if it takes too many conflicts.
   */
  ask(assumptions = literalsOf(this.left, this.right), conflicts = Infinity): SatOutcome | undefined {
    const assumed = new Set(assumptions);
    const clash = assumptions.find((literal) => !isPlain(literal) && assumed.has(holds(variableOf(literal))));
    if (clash === undefined) {
      this.solver.begin(assumptions);
      return this.solver.search(conflicts);
    }
    const subject = this.propositionOf(clash);
    const conflict = this.add([subject], [subject], { rule: 'identity', subject });
    return { kind: 'refuted', core: literalsOf([subject], [subject]), steps: [], conflict };
  }

  private meet(subject: Proposition, side: Side): void {
    if (this.met[side].has(subject)) return;
    tick();
    this.met[side].add(subject);
    if (subject.kind === 'true') this.add([], [subject], { rule: 'unit', subject });
    if (subject.kind === 'false') this.add([subject], [], { rule: 'absurd', subject });
    if (!isCompound(subject)) return;
    if (side === 'left') this.addLeftLaws(subject);
    else this.addRightLaws(subject);
    const other = side === 'left' ? 'right' : 'left';
    this.meet(subject.left, subject.kind === 'implies' ? other : side);
    this.meet(subject.right, subject.kind === 'minus' ? other : side);
  }

  private addLeftLaws(subject: Compound): void {
    const { kind, left, right } = subject;
    if (kind === 'and') {
      this.add([subject], [left], { rule: 'project', subject, side: 'left' });
      this.add([subject], [right], { rule: 'project', subject, side: 'right' });
    } else if (kind === 'or') this.add([subject], [left, right], { rule: 'cases', subject });
    else if (kind === 'implies') this.add([subject, left], [right], { rule: 'apply', subject });
    else {
      this.add([subject], [left], { rule: 'source', subject });
      if (this.isClassical) this.add([subject, right], [], { rule: 'resume', subject });
    }
  }

  private addRightLaws(subject: Compound): void {
    const { kind, left, right } = subject;
    if (kind === 'or') {
      this.add([left], [subject], { rule: 'inject', subject, side: 'left' });
      this.add([right], [subject], { rule: 'inject', subject, side: 'right' });
    } else if (kind === 'and') this.add([left, right], [subject], { rule: 'pair', subject });
    else if (kind === 'minus') this.add([left], [right, subject], { rule: 'pack', subject });
    else {
      this.add([right], [subject], { rule: 'constant', subject });
      if (this.isClassical) this.add([], [left, subject], { rule: 'escape', subject });
    }
  }
}

/** Each use of a clause in a refutation, not counting the premises of its laws. */
export function* clausesIn({ steps, conflict }: Refutation): Generator<SatClause> {
  for (const { clause, forced } of steps) {
    if (forced !== undefined) yield clause;
    else yield* [...present(clause.chain).reasons, present(clause.chain).conflict];
  }
  yield conflict;
}
