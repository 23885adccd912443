import { Problem } from '../../base/problem.js';
import { expose, exposeDefinitions, viewAs } from '../../logic/conversion.js';
import { FALSE, type Formula, type FormulaOf, type Primitive } from '../../logic/formula.js';
import { asFormula } from '../../logic/sequent.js';
import { printFormula } from '../../syntax/print-formula.js';
import type { Library } from '../../theory/library.js';
import { newest, type Goal } from '../goal.js';
import { HINT_RANGE } from '../tactic.js';

export const currentOf = (goal: Goal): Formula => goal.current ?? FALSE;

export const goalIs = (goal: Goal, kind: Primitive['kind']): boolean => viewAs(currentOf(goal), kind) !== undefined;

const INTRODUCED_BY: Partial<Record<Primitive['kind'], string>> = {
  implies: '`intro`',
  forall: '`intro`',
  and: '`split`',
  or: '`left` or `right`',
  exists: '`exists`',
  true: '`trivial`',
  minus: '`pack`',
};

export function wrongGoal(formula: Formula, needs: string): Problem {
  const fitting =
    exposeDefinitions(formula).kind === 'equals'
      ? formula.kind === 'equals'
        ? '`refl` or `rewrite`'
        : '`simp`'
      : INTRODUCED_BY[expose(formula).kind];
  return new Problem(`${needs}, but the goal is ${printFormula(formula)}.`, { hint: fitting && `Try ${fitting}.` });
}

/** The current formula as a `kind`. `needs` begins the message if it is not one. */
export function goalAs<Kind extends Primitive['kind']>(goal: Goal, kind: Kind, needs: string): FormulaOf<Kind> {
  const formula = viewAs(currentOf(goal), kind);
  if (!formula) throw wrongGoal(currentOf(goal), needs);
  return formula;
}

/** The labels of the hypotheses that pass a test, newest first. Hints look no further back than this. */
export function* hypothesesWhere(goal: Goal, test: (formula: Formula) => boolean): Generator<string> {
  for (const [label, { formula, isSpent }] of newest(goal.hypotheses, HINT_RANGE))
    if (!isSpent && test(formula)) yield label;
}

/** The hypotheses that hints consider, and then the script's own axioms and equations, by name. */
export function* usableFacts(goal: Goal, library: Library | undefined): Generator<[string, Formula]> {
  for (const [label, { formula, isSpent }] of newest(goal.hypotheses, HINT_RANGE)) if (!isSpent) yield [label, formula];
  for (const [name, declared] of library?.declarations ?? []) {
    const fact = declared.kind === 'fact' ? declared.theorem : undefined;
    if (fact && fact.origin !== 'theorem' && fact.restsOn.length > 0 && !goal.hypotheses.has(name))
      yield [name, asFormula(fact.sequent)];
  }
}
