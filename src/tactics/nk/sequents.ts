// A lemma about a sequent fits any goal that holds an instance of that sequent, in any order.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { viewAs } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { rightSide, type Sequent } from '../../logic/sequent.js';
import type { Typed } from '../../proofs/derived.js';
import type { Elaborator } from '../elaboration/elaborator.js';
import type { Unifier } from '../elaboration/unifier.js';
import type { Goal } from '../goal.js';
import { currentOf } from './current.js';

/** A hypothesis or a conclusion of the goal. The current formula has no term. */
interface Place {
  readonly formula: Formula;
  readonly term?: Term;
}

type Need = readonly [Formula, readonly Place[]];

/** A place for each formula. Two formulas share one only if they must. */
function fit(unifier: Unifier, needs: readonly Need[], chosen: readonly Place[] = []): readonly Place[] | undefined {
  const need = needs[chosen.length];
  if (!need) return unifier.settle() ? undefined : chosen;
  const [formula, places] = need;
  tick(places.length);
  const isTaken = (place: Place) => chosen.some((other) => other.formula === place.formula);
  const candidates = [...places.filter((place) => !isTaken(place)), ...places.filter(isTaken)];
  // A formula without unknowns settles nothing, so its other places need not be tried.
  const isKnown = unifier.unsolvedIn([formula]).length === 0;
  for (const place of candidates) {
    let matches = false as boolean;
    const found = unifier.attempt(
      () => (matches = unifier.unify(formula, place.formula)) && fit(unifier, needs, [...chosen, place]),
    );
    if (found || (matches && isKnown)) return found;
  }
  return undefined;
}

/** The current formula comes first, unless it is the ⊥ of a goal that has only named conclusions. */
function conclusionsOf(goal: Goal): Place[] {
  const [current, named] = [{ formula: currentOf(goal) }, [...goal.conclusions.values()]];
  return viewAs(current.formula, 'false') ? [...named, current] : [current, ...named];
}

/** The first `count` links of a chain that groups to the right, and then what is left of it. */
function links(elaborator: Elaborator, formula: Formula, kind: 'implies' | 'or', count: number): Formula[] {
  const parts: Formula[] = [];
  while (parts.length < count) {
    const { left, right } = present(elaborator.viewAs(formula, kind));
    parts.push(left);
    formula = right;
  }
  return [...parts, formula];
}

/** Sends each disjunct that `subject` may prove to its place. */
function sendTo(goal: Goal, subject: Term, [place, ...others]: readonly Place[]): Term {
  const type = currentOf(goal);
  if (others.length === 0) return place?.term ? make.throwTo(place.term, subject, type) : subject;
  const branch = (places: readonly Place[], name = uniqueName('x')) =>
    make.bind([name], sendTo(goal, make.free(name), places));
  return make.cases(subject, branch([present(place)]), branch(others), type);
}

/** The sequent of the lemma at the head of a term, less the hypotheses that the term has given it. */
export function sequentAtHead(term: Term): Sequent | undefined {
  let given = 0;
  for (; term.kind === 'apply'; term = term.subject) given++;
  if (term.kind !== 'lemma' || given > term.fact.sequent.hypotheses.length) return undefined;
  return { ...term.fact.sequent, hypotheses: term.fact.sequent.hypotheses.slice(given) };
}

/** Matches a disjunction of `count` formulas with the goal's conclusions. Gives the way from its proof to the goal's. */
export function distribute(
  elaborator: Elaborator,
  type: Formula,
  count: number,
): ((subject: Term) => Term) | undefined {
  const { unifier, step } = elaborator;
  const conclusions = conclusionsOf(step.goal);
  const places = fit(
    unifier,
    links(elaborator, type, 'or', count - 1).map((formula) => [formula, conclusions]),
  );
  return places && ((subject) => sendTo(step.goal, subject, places));
}

/** The proof of the goal from a lemma whose hypotheses and conclusions it has. */
export function closeByInstance(elaborator: Elaborator, { term, type }: Typed): Term | undefined {
  const { goal } = elaborator.step;
  const sequent = sequentAtHead(term);
  if (!sequent) return undefined;
  const premises = links(elaborator, type, 'implies', sequent.hypotheses.length);
  const results = links(elaborator, present(premises.pop()), 'or', rightSide(sequent).length - 1);
  const conclusions = sequent.conclusions.length > 0 ? conclusionsOf(goal) : [{ formula: currentOf(goal) }];
  const hypotheses = [...goal.hypotheses.values()].reverse();
  const places = fit(elaborator.unifier, [
    ...results.map((formula): Need => [formula, conclusions]),
    ...premises.map((formula): Need => [formula, hypotheses]),
  ]);
  const operands = places?.slice(results.length).map((place) => present(place.term));
  return places && operands && sendTo(goal, make.applyAll(term, operands), places.slice(0, results.length));
}
