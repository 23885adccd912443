import { tick } from '../../base/limits.js';
import { sameIndividual } from '../../logic/conversion.js';
import {
  individual,
  mapFormula,
  predicate,
  type Formula,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { hintOf } from '../../logic/names.js';
import type { Expression } from '../../logic/substitution.js';
import { partsOfExpression } from '../../logic/symbols.js';

/** The individuals in a formula that mention no bound variable, leftmost and outermost first. */
export function closedIndividuals(formula: Formula): Individual[] {
  const found: Individual[] = [];
  const visit = (part: Expression): void => {
    tick();
    if (part.kind === 'individual' && part.loose === 0) found.push(part);
    partsOfExpression(part).forEach(visit);
  };
  visit(formula);
  return found;
}

/** `λx₁…xₙ. F`, where F is `formula` with xᵢ for every occurrence of the ith target that `isChosen`. */
export function abstractOccurrences(
  formula: Formula,
  targets: readonly Individual[],
  isChosen = () => true,
): Predicate {
  const inIndividual = (term: Individual, depth: number): Individual => {
    const position = targets.findIndex((target) => sameIndividual(target, term));
    if (position >= 0 && isChosen()) return individual(depth + targets.length - 1 - position);
    return term.args.length === 0 ? term : individual(term.head, inAll(term.args, depth));
  };
  const inAll = (terms: readonly Individual[], depth: number) => terms.map((term) => inIndividual(term, depth));
  const inFormula = (part: Formula, depth: number): Formula => {
    tick();
    return mapFormula(
      part,
      (inner, binders) => inFormula(inner, depth + binders),
      (term, binders) => inIndividual(term, depth + binders),
    );
  };
  const names = targets.map(({ head, args }) =>
    typeof head === 'string' && head !== '0' && args.length === 0 ? hintOf(head).replace('?', '') : 'z',
  );
  return predicate(names, targets.length === 0 ? formula : inFormula(formula, 0));
}
