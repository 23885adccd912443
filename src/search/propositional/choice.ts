import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { FALSE, or, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import type { Proposition } from './propositions.js';

/** Several conclusions as one formula: their disjunction, balanced so that each injection is short. */
export class Choice {
  readonly formula: Formula;
  private readonly members: ReadonlySet<Proposition>;
  private readonly halves: readonly [Choice, Choice] | undefined;

  constructor(members: readonly Proposition[]) {
    const middle = members.length >> 1;
    this.members = new Set(members);
    if (middle > 0) this.halves = [new Choice(members.slice(0, middle)), new Choice(members.slice(middle))];
    this.formula = this.halves ? or(this.halves[0].formula, this.halves[1].formula) : (members[0]?.formula ?? FALSE);
  }

  inject(member: Proposition, value: Term): Term {
    if (!this.halves) return value;
    const [left, right] = this.halves;
    return left.members.has(member)
      ? make.inject('left', left.inject(member, value), this.formula)
      : make.inject('right', right.inject(member, value), this.formula);
  }

  /** Proves `type` by cases on a proof of the disjunction. */
  eliminate(subject: Term, type: Formula, branch: (member: Proposition, value: Term) => Term): Term {
    if (this.halves) {
      const scopeFor = (half: Choice) => {
        const name = uniqueName('x');
        return make.bind([name], half.eliminate(make.free(name), type, branch));
      };
      return make.cases(subject, scopeFor(this.halves[0]), scopeFor(this.halves[1]), type);
    }
    const [member] = this.members;
    return member ? branch(member, subject) : absurd(subject, type);
  }
}

/** Proves `type` from a proof of ⊥. */
export const absurd = (subject: Term, type: Formula): Term =>
  type.kind === 'false' ? subject : make.abort(subject, type);
