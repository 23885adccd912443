// Matching a formula against a shape: a formula in which each letter stands for any formula, the same one each time.
import { tick } from '../../base/limits.js';
import { exposeDefinitions, sameFormula, sameIndividual, unfoldOnce } from '../../logic/conversion.js';
import type { Formula, Head, Individual } from '../../logic/formula.js';
import { individualsIn, subformulas } from '../../logic/symbols.js';
import { isInfixRelation } from '../../syntax/raw.js';

/** What each letter stands for. */
type Letters = Map<Head, Formula | Individual>;

/** A bound variable, `_` or a single letter stands for any individual. Other symbols stand for themselves. */
function fitsIndividual(shape: Individual, term: Individual, letters: Letters): boolean {
  const { head, args } = shape;
  const isLetter = typeof head === 'number' || /^(any'|\p{L}[\d']*$)/u.test(head);
  if (isLetter && args.length === 0) {
    const known = letters.get(head) ?? term;
    letters.set(head, known);
    return typeof head === 'number' || (known.kind === 'individual' && sameIndividual(known, term));
  }
  return (head === term.head || (isLetter && head !== 's')) && allFit(args, term.args, letters);
}

const allFit = (shapes: readonly Individual[], terms: readonly Individual[], letters: Letters) =>
  shapes.length === terms.length &&
  shapes.every((shape, at) => fitsIndividual(shape, terms[at] as Individual, letters));

function fits(shape: Formula, formula: Formula, letters: Letters): boolean {
  tick();
  if (shape.kind === 'atom' && isInfixRelation(shape.head)) {
    const name = formula.kind === 'defined' ? formula.definition.name : formula.kind === 'atom' && formula.head;
    return name === shape.head && allFit(shape.args, individualsIn(formula), letters);
  }
  if (shape.kind === 'atom') {
    // `P(x)` stands for a different formula at each x, so it is only a wildcard.
    if (shape.args.length > 0) return true;
    const known = letters.get(shape.head);
    letters.set(shape.head, known ?? formula);
    return !known || (known.kind !== 'individual' && sameFormula(known, formula));
  }
  if (shape.kind === 'defined') return formula.kind === 'defined' && formula.definition.name === shape.definition.name;
  if (shape.kind !== formula.kind) {
    if (shape.kind === 'not') return fits(unfoldOnce(shape), formula, letters);
    return formula.kind === 'not' && fits(shape, unfoldOnce(formula), letters);
  }
  if (shape.kind === 'equals') return allFit(individualsIn(shape), individualsIn(formula), letters);
  const parts = subformulas(formula);
  return subformulas(shape).every((part, at) => parts[at] && fits(part, parts[at], letters));
}

export const CLOSENESS = ['the same', 'an instance', 'in its conclusion', 'in a part'] as const;

function* conclusionsOf(formula: Formula): Generator<Formula> {
  for (let form = exposeDefinitions(formula); form.kind === 'implies' || form.kind === 'forall';) {
    const next = form.kind === 'implies' ? form.right : form.body;
    yield next;
    form = exposeDefinitions(next);
  }
}

/** How closely a statement has a shape, if at all. */
export function closenessOf(shape: Formula, statement: Formula): (typeof CLOSENESS)[number] | undefined {
  const matches = (formula: Formula) => fits(shape, formula, new Map());
  const occursIn = (formula: Formula): boolean => matches(formula) || subformulas(formula).some(occursIn);
  if (matches(statement)) return fits(statement, shape, new Map()) ? 'the same' : 'an instance';
  if ([...conclusionsOf(statement)].some(matches)) return 'in its conclusion';
  return occursIn(statement) ? 'in a part' : undefined;
}
