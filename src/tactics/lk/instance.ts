// A lemma about a sequent closes any goal that holds an instance of that sequent, in any order.
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import type { Formula } from '../../logic/formula.js';
import { present } from '../../logic/problem.js';
import { rightSide } from '../../logic/sequent.js';
import type { RawTerm } from '../../syntax/raw.js';
import { Elaborator } from '../elaboration/elaborator.js';
import type { GoalSide } from '../goal.js';
import type { Step } from '../step.js';
import { sendTo } from './natural.js';
import { formulasOn } from './principal.js';

/** The command for such a lemma, which may already be applied to its first hypotheses; or nothing if it does not fit. */
export function closeByInstance(step: Step, raw: RawTerm): Term | undefined {
  const elaborator = new Elaborator(step);
  const { unifier } = elaborator;
  const { term, type } = elaborator.infer(raw);
  let [head, applied] = [term, 0];
  for (; head.kind === 'apply'; head = head.subject) applied++;
  if (head.kind !== 'lemma' || applied > head.fact.sequent.hypotheses.length) return undefined;
  const { sequent } = head.fact;

  /** Tries each formula of one side for `formula`, until the rest fits too. */
  function choose(side: GoalSide, formula: Formula, rest: (chosen: Term) => Term | undefined): Term | undefined {
    for (const candidate of formulasOn(step.goal, side)) {
      const context = unifier.attempt(() => unifier.unify(formula, candidate.formula) && rest(candidate.term));
      if (context) return context;
    }
    return undefined;
  }

  // The lemma's type is H₁ → … → C₁ ∨ …, so its context is h₁ · … · [a₁, …].
  function contextFor(formula: Formula, hypotheses: number, conclusions: number): Term | undefined {
    if (hypotheses === 0 && conclusions <= 1) {
      const finish = (name: Term) => (unifier.settle() ? undefined : name);
      return conclusions === 0 ? finish(make.TOP) : choose('conclusions', formula, finish);
    }
    const { left, right } = present(elaborator.viewAs(formula, hypotheses > 0 ? 'implies' : 'or'));
    return choose(hypotheses > 0 ? 'hypotheses' : 'conclusions', left, (chosen) => {
      const rest =
        hypotheses > 0 ? contextFor(right, hypotheses - 1, conclusions) : contextFor(right, 0, conclusions - 1);
      return rest && (hypotheses > 0 ? make.push : make.either)(chosen, rest);
    });
  }

  const context = contextFor(type, sequent.hypotheses.length - applied, rightSide(sequent).length);
  return (
    context &&
    sendTo(step.goal, { term: elaborator.finish(term), type: unifier.substitution(true).apply(type) }, context)
  );
}
