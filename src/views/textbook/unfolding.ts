// The kernel takes `¬A` and `A → ⊥`, or a definition and its meaning, for one formula. On paper, going from one to the
// other is a step, `Def`.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { exposeDefinitions, unfoldOnce } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { subformulas } from '../../logic/symbols.js';
import { byRule, type Deduction } from './deduction.js';

const DEFINITION = 'Def';

/** Whether two formulas that mean the same are also written alike, up to the names of bound symbols. */
function isWrittenAlike(a: Formula, b: Formula): boolean {
  if (a === b) return true;
  tick();
  if (a.kind !== b.kind) return false;
  if (a.kind === 'defined' && b.kind === 'defined') return a.definition === b.definition;
  const others = subformulas(b);
  return subformulas(a).every((part, at) => isWrittenAlike(part, present(others[at])));
}

/** The same result, written as `formula`. */
export function writtenAs(formula: Formula, deduction: Deduction): Deduction {
  if (isWrittenAlike(deduction.formula, formula))
    return deduction.kind === 'step' ? { ...deduction, formula } : deduction;
  const earlier = deduction.kind === 'step' && deduction.rule === DEFINITION && deduction.premises[0];
  return earlier ? writtenAs(formula, earlier.proof) : byRule(formula, DEFINITION, deduction);
}

/** The formula with the connective outermost that a rule acts on. `¬` and `↔` have rules of their own. */
export function principalForm(formula: Formula): Formula {
  const form = exposeDefinitions(formula);
  return form.kind === 'equals' ? unfoldOnce(form) : form;
}
