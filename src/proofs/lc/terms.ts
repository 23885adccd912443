// The forms of LC proofs. src/kernel/lc.ts gives their rules.
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import {
  equals,
  individual,
  not,
  predicate,
  type Equality,
  type Formula,
  type Predicate,
} from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { isPositive, polarise } from '../../logic/polarity.js';

/** The polarity of a formula as it was written. */
export const hasPositiveForm = (formula: Formula): boolean => isPositive(polarise(formula));

export const opposite = (formula: Formula): Formula => (formula.kind === 'not' ? formula.body : not(formula));

/** μ(a : ¬N). c: the proof of ⊢ Γ, a: P ; Π. The ¬ in its annotation tells it from the μ that names a stoup. */
export const bodyMu = (name: string, positive: Formula, command: Term): Term =>
  make.mu(make.bind([name], command), not(opposite(positive)));

export const isBodyMu = (term: Term): boolean => term.kind === 'mu' && term.type?.kind === 'not';
export const isTheorem = (term: Term): boolean => term.kind === 'lemma' && term.fact.origin === 'theorem';

/** μ̃x. c: the proof of ⊢ Γ, x: N ; Π. */
export const bodyMutilde = (name: string, command: Term): Term => make.mutilde(make.bind([name], command));

/** The proof of ⊢ Γ, A ; for a command that calls A `name`: a term if A is positive, and a context if it is negative. */
export const binding = (name: string, formula: Formula, command: Term): Term =>
  hasPositiveForm(formula) ? bodyMu(name, formula, command) : bodyMutilde(name, command);

/** The rule for a negative A ∨ B. Its pattern has the negative part first. */
export function takingApart([x, left]: [string, Formula], [y, right]: [string, Formula], command: Term): Term {
  if (hasPositiveForm(left)) return make.mutildePack(make.bind([y, x], command));
  return (hasPositiveForm(right) ? make.mutildePack : make.mutildePair)(make.bind([x, y], command));
}

/** Leibniz's rule, for a proof of t = u and a positive predicate: `value` proves it of t, and `rest` uses it of u. */
export const leibniz = (equality: Term, motive: Predicate, value: Term, rest: Term): Term =>
  make.cut(equality, make.pushArgument(motive, make.push(value, rest)));

/** The same from u to t, by way of u = t. */
export function leibnizBackwards(equality: Term, { left }: Equality, motive: Predicate, value: Term, rest: Term): Term {
  const mirror = uniqueName('e');
  const step = bodyMutilde(mirror, leibniz(make.free(mirror), motive, value, rest));
  return leibniz(equality, predicate(['z'], equals(individual(0), left)), reflexivity(left), step);
}

export const isLabelOrLemma = ({ kind }: Term): boolean => kind === 'bound' || kind === 'free' || kind === 'lemma';

/** Whether a node of an LC proof is a p-cut, an n-cut or the use of a theorem. */
export function isLcCut(term: Term): boolean {
  if (term.kind !== 'cut') return isTheorem(term);
  const { value, context } = term;
  if (isTheorem(value)) return false;
  // ⟨t | a⟩ puts a formula in the stoup, and ⟨x | e⟩ picks the formula for the rule e.
  return isBodyMu(value) || context.kind === 'mutilde' || !(isLabelOrLemma(value) || isLabelOrLemma(context));
}
