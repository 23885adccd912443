// Matching a formula against a shape: a formula in which each letter stands for any formula, the same one each time.
import { tick } from '../../base/limits.js';
import { exposeDefinitions, sameFormula, unfoldOnce } from '../../logic/conversion.js';
import type { Formula, Head } from '../../logic/formula.js';
import { subformulas } from '../../logic/symbols.js';

/** What each letter stands for. */
type Letters = Map<Head, Formula>;

function fits(shape: Formula, formula: Formula, letters: Letters): boolean {
  tick();
  if (shape.kind === 'atom') {
    // `P(x)` stands for a different formula at each x, so it is only a wildcard.
    if (shape.args.length > 0) return true;
    const known = letters.get(shape.head);
    letters.set(shape.head, known ?? formula);
    return !known || sameFormula(known, formula);
  }
  if (shape.kind === 'defined') return formula.kind === 'defined' && formula.definition.name === shape.definition.name;
  if (shape.kind !== formula.kind) {
    if (shape.kind === 'not') return fits(unfoldOnce(shape), formula, letters);
    return formula.kind === 'not' && fits(shape, unfoldOnce(formula), letters);
  }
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
