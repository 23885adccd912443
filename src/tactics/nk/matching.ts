// Finds the conclusion of a formula that is the goal, for `apply` and `induction`.
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { asEquality, expose } from '../../logic/conversion.js';
import type { Binary, Formula, Individual } from '../../logic/formula.js';
import { asMembership, dataOf, isGuarded } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import { rightSide } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { mentions } from '../../logic/symbols.js';
import type { Typed } from '../../proofs/derived.js';
import type { RawArgument, RawTerm } from '../../syntax/raw.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { applied } from '../elaboration/escapes.js';
import { ownerOf } from '../elaboration/heads.js';
import { typeGivenBy } from '../goal.js';
import { currentOf } from './current.js';
import { distribute, sequentAtHead } from './sequents.js';

/** Whether it is, or stands for, `∀X. …`. */
export const isInductive = (formula: Formula, form = expose(formula)): boolean =>
  form.kind === 'forall' && form.binder.sort !== 'individual';

/** A way from a proof to the goal: the premises that it needs, and the term that it makes of their proofs. */
interface Use {
  readonly premises: readonly Formula[];
  readonly build: (subject: Term, next: () => Term) => Term;
  /** Whether it goes through a ∀X inside the conclusion, as that of N(t), which fits any goal. */
  readonly isByInduction?: boolean;
}

/** Walks down a formula's ∀s and premises to the first conclusion that is the goal. */
export class Matcher {
  private readonly goal: Formula;

  constructor(
    private readonly elaborator: Elaborator,
    private readonly owner: string,
    /** The instances after `with`. It takes out those that it uses. */
    private readonly given: RawArgument[] = [],
  ) {
    this.goal = currentOf(elaborator.step.goal);
  }

  /** `conclusions` is how many formulas the last disjunction stands for, when it is the right side of a lemma. */
  find(start: Formula, accepts = (type: Formula) => this.matches(type, this.goal), conclusions = 1): Use | undefined {
    const { elaborator } = this;
    const premises: Formula[] = [];
    const frames: Use['build'][] = [];
    let isByInduction = false;
    let hasGuard = false;
    const use = (last?: Use): Use => ({
      isByInduction,
      premises: last ? premises.concat(last.premises) : premises,
      build(subject, next) {
        const term = frames.reduce((inner, frame) => frame(inner, next), subject);
        return last ? last.build(term, next) : term;
      },
    });
    for (let type = start; !accepts(type);) {
      // The ∀X inside a data type, or inside an equality about one, would fit any goal.
      if (type !== start && (dataOf(elaborator.unifier.head(type)) || (hasGuard && asEquality(type)))) return undefined;
      const form = elaborator.expose(type);
      if (form.kind === 'forall') {
        isByInduction ||= type !== start && type.kind !== 'forall' && form.binder.sort !== 'individual';
        const argument = elaborator.unifier.unknown(form.binder, this.owner);
        frames.push((subject) => make.instantiate(subject, argument));
        type = instanceOf(form, argument);
      } else if (form.kind === 'implies' && isGuarded(form)) {
        hasGuard = true;
        this.chooseVariable(form);
        const guard = elaborator.guard(form.left, elaborator.scope, undefined, true);
        frames.push((subject) => make.apply(subject, guard));
        type = form.right;
      } else if (form.kind === 'implies') {
        premises.push(form.left);
        frames.push((subject, next) => applied(subject, next()));
        type = form.right;
      } else {
        const last = elaborator.unifier.attempt(() =>
          form.kind === 'and'
            ? this.throughPair(form.left, form.right)
            : conclusions > 1 && this.distributed(type, conclusions),
        );
        return last && use(last);
      }
    }
    return use();
  }

  /** In `∀n : Nat. P(n)` with P unknown, n is what `with` gives, or else the goal's only variable. */
  private chooseVariable({ left, right }: Binary): void {
    const { unifier, step } = this.elaborator;
    const member = asMembership(left)?.member;
    if (!member || !unifier.isUnknown(member) || !unifier.isFlexible(unifier.head(right))) return;
    const given = this.given.shift();
    const variables = [...step.goal.hypotheses].flatMap(([label, entry]) => {
      const variable = typeGivenBy(label, entry) && asMembership(entry.formula)?.member;
      return variable && mentions(this.goal, `${variable.head}`) ? variable : [];
    });
    const chosen = given
      ? (step.resolver.argument(given, 'individual') as Individual)
      : variables.length === 1 && variables[0];
    if (chosen) unifier.unifyIndividuals(member, chosen);
  }

  private matches(found: Formula, needed: Formula): boolean {
    const { unifier } = this.elaborator;
    return unifier.attempt(() => unifier.unify(found, needed) && !unifier.settle()) === true;
  }

  /** Uses one half of a conjunction, such as one direction of ↔. */
  private throughPair(...halves: [Formula, Formula]): Use | undefined {
    const names = [uniqueName('f'), uniqueName('g')] as const;
    for (const [at, half] of halves.entries()) {
      const use = this.elaborator.unifier.attempt(() => this.find(half));
      if (use)
        return {
          ...use,
          build: (subject, next) =>
            make.match(subject, make.bind(names, use.build(make.free(present(names[at])), next)), this.goal),
        };
    }
    return undefined;
  }

  private distributed(type: Formula, count: number): Use | undefined {
    const build = distribute(this.elaborator, type, count);
    return build && { premises: [], build };
  }
}

export function findUse(elaborator: Elaborator, raw: RawTerm, given?: RawArgument[]): [Typed, Use | undefined] {
  const typed = elaborator.infer(raw);
  const sequent = sequentAtHead(typed.term);
  const conclusions = sequent ? rightSide(sequent).length : 1;
  return [
    typed,
    elaborator.unifier.attempt(() =>
      new Matcher(elaborator, ownerOf(raw), given).find(typed.type, undefined, conclusions),
    ),
  ];
}

/** Opens a goal for each premise. `given` fills in, in order, the instances that the goal did not determine. */
export function finishUse(
  elaborator: Elaborator,
  subject: Term,
  use: Use,
  raw: RawTerm,
  given?: readonly RawArgument[],
): Term {
  const { unifier, step } = elaborator;
  elaborator.determine(use.premises, raw, given);
  const premises = use.premises.toReversed();
  return elaborator.finish(
    use.build(subject, () => step.premise().open(unifier.resolve(present(premises.pop())))),
    raw.at,
  );
}
