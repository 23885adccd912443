// What the first-order searches ask of formulas.
import { tick } from '../../base/limits.js';
import { unfoldOnce } from '../../logic/conversion.js';
import { individual, type Formula, type Individual } from '../../logic/formula.js';
import { availableName, hintOf, isUnique } from '../../logic/names.js';
import { formulasOf, type Sequent } from '../../logic/sequent.js';
import { freeSymbols, individualsIn, subformulas } from '../../logic/symbols.js';

const looseSets = new WeakMap<Formula, readonly number[]>();

/** The indices of the enclosing binders that a formula uses, in increasing order. */
export function looseIndices(formula: Formula): readonly number[] {
  if (formula.loose === 0) return [];
  let indices = looseSets.get(formula);
  if (indices) return indices;
  const found = new Set<number>();
  const visit = ({ head, args, loose }: Pick<Individual, 'head' | 'args' | 'loose'>): void => {
    if (typeof head === 'number') found.add(head);
    if (loose > 0) args.forEach(visit);
  };
  if (formula.kind === 'atom') visit(formula);
  else if (formula.kind === 'defined' && individualsIn(formula).length < formula.args.length)
    for (const index of looseIndices(unfoldOnce(formula))) found.add(index);
  else individualsIn(formula).forEach(visit);
  const crossed = 'binder' in formula ? 1 : 0;
  for (const part of subformulas(formula))
    for (const index of looseIndices(part)) if (index >= crossed) found.add(index - crossed);
  tick(found.size);
  looseSets.set(formula, (indices = [...found].sort((a, b) => a - b)));
  return indices;
}

/** Every subformula, once, the outermost first. Those inside definitions are among them. */
export function allSubformulas(formulas: Iterable<Formula>): Formula[] {
  const found = new Set(formulas);
  for (const formula of found) {
    tick();
    for (const part of subformulas(formula)) found.add(part);
    if (formula.kind === 'defined')
      for (const part of [formula.definition, ...formula.args])
        if ('body' in part && part.body.kind !== 'individual') found.add(part.body);
  }
  return [...found];
}

export const isSecondOrder = (formula: Formula): boolean => 'binder' in formula && formula.binder.sort !== 'individual';

export const hasSecondOrder = (sequent: Sequent): boolean => allSubformulas(formulasOf(sequent)).some(isSecondOrder);

/** A hypothesis that is ground, or about an eigenvariable, belongs to the question rather than to the theory. */
export const isAboutTheGoal = (formula: Formula): boolean =>
  [...freeSymbols([formula]).keys()].some(isUnique) || allSubformulas([formula]).every((part) => !('binder' in part));

/** An individual for a proof that needs one, but no particular one. Domains are not empty, so a new name will do. */
export function anyIndividual(sequent: Sequent): Individual {
  const symbols = [...freeSymbols(formulasOf(sequent)).values()];
  const constant = symbols.find(({ role, arity }) => role === 'function' && arity === 0);
  const taken = new Set(symbols.map(({ name }) => hintOf(name)));
  return individual(constant?.name ?? availableName('a', (name) => taken.has(name)));
}
