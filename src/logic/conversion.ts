// When two formulas are the same: up to the names of bound symbols and the unfolding of notation.
import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import {
  and,
  atom,
  equals,
  FALSE,
  implies,
  quantified,
  sortOf,
  type Argument,
  type Definition,
  type Equality,
  type Formula,
  type FormulaOf,
  type Individual,
  type Notation,
  type Primitive,
} from './formula.js';
import { applyPredicate, shift } from './substitution.js';

export const isNotation = (formula: Formula): formula is Notation =>
  formula.kind === 'not' || formula.kind === 'iff' || formula.kind === 'equals' || formula.kind === 'defined';

function meaningOf(formula: Notation): Formula {
  switch (formula.kind) {
    case 'not':
      return implies(formula.body, FALSE);
    case 'iff':
      return and(implies(formula.left, formula.right), implies(formula.right, formula.left));
    case 'defined':
      return applyPredicate(formula.definition, formula.args);
    // Leibniz: t = u is ∀X. X(t) → X(u).
    case 'equals': {
      const holdsOf = (term: Individual) => atom(0, [shift(term, 1)]);
      return quantified('forall', { name: 'X', sort: 1 }, implies(holdsOf(formula.left), holdsOf(formula.right)));
    }
  }
}

const meanings = new WeakMap<Notation, Formula>();

/** Unfolds one layer of notation. The same node always gives the same object, so comparisons stay cheap. */
export function unfoldOnce(formula: Notation): Formula {
  let meaning = meanings.get(formula);
  if (!meaning) meanings.set(formula, (meaning = meaningOf(formula)));
  return meaning;
}

/** Unfolds notation until a primitive form is outermost. */
export function expose(formula: Formula): Primitive {
  while (isNotation(formula)) formula = unfoldOnce(formula);
  return formula;
}

/** Unfolds only the user's definitions, so `¬`, `↔` and `=` stay in sight. */
export function exposeDefinitions(formula: Formula): Exclude<Formula, { kind: 'defined' }> {
  while (formula.kind === 'defined') formula = unfoldOnce(formula);
  return formula;
}

/** The formula as a `kind`, if it is one. */
export function viewAs<Kind extends Primitive['kind']>(formula: Formula, kind: Kind): FormulaOf<Kind> | undefined {
  const exposed = expose(formula);
  return exposed.kind === kind ? (exposed as FormulaOf<Kind>) : undefined;
}

/** The same, where the surrounding code knows that it is one. */
export const formOf = <Kind extends Primitive['kind']>(formula: Formula, kind: Kind): FormulaOf<Kind> =>
  present(viewAs(formula, kind), `a formula of the form "${kind}"`);

/** The formula as `t = u`, if it is that, or the ∀X. X(t) → X(u) that it abbreviates. */
export function asEquality(formula: Formula): Equality | undefined {
  const form = exposeDefinitions(formula);
  if (form.kind === 'equals') return form;
  const law = form.kind === 'forall' && form.binder.sort === 1 ? viewAs(form.body, 'implies') : undefined;
  const [left, right] = [law?.left, law?.right].map((side) => {
    const holds = side && viewAs(side, 'atom');
    return holds?.head === 0 ? holds.args[0] : undefined;
  });
  return left && right && equals(shift(left, -1), shift(right, -1));
}

export function sameIndividual(a: Individual, b: Individual): boolean {
  tick();
  return a === b || (a.head === b.head && sameIndividuals(a.args, b.args));
}

export const sameIndividuals = (as: readonly Individual[], bs: readonly Individual[]): boolean =>
  as.length === bs.length && as.every((a, position) => sameIndividual(a, bs[position] as Individual));

export function sameArgument(a: Argument, b: Argument): boolean {
  if (sortOf(a) !== sortOf(b)) return false;
  const [first, second] = [a.kind === 'individual' ? a : a.body, b.kind === 'individual' ? b : b.body];
  return first.kind === 'individual'
    ? sameIndividual(first, second as Individual)
    : sameFormula(first, second as Formula);
}

const compared = new WeakMap<Definition, WeakMap<Definition, boolean>>();

/** Whether two definitions mean the same. Each pair is compared once, since a chain of them can double at every link. */
export function sameDefinition(a: Definition, b: Definition): boolean {
  if (a === b) return true;
  const sorts = ({ parameters }: Definition) => parameters.map(({ sort }) => sort).join();
  const known = compared.get(a) ?? new WeakMap<Definition, boolean>();
  const same = known.get(b) ?? (sorts(a) === sorts(b) && sameFormula(a.body, b.body));
  compared.set(a, known.set(b, same));
  return same;
}

export function sameFormula(a: Formula, b: Formula): boolean {
  if (a === b) return true;
  tick();
  // Unfolding `↔` doubles its parts, so compare them first.
  if (a.kind === 'iff' && b.kind === 'iff') return sameFormula(a.left, b.left) && sameFormula(a.right, b.right);
  if (a.kind === 'not' && b.kind === 'not') return sameFormula(a.body, b.body);
  if (
    a.kind === 'defined' &&
    b.kind === 'defined' &&
    a.args.length === b.args.length &&
    a.args.every((arg, at) => sameArgument(arg, b.args[at] as Argument)) &&
    sameDefinition(a.definition, b.definition)
  )
    return true;
  if (a.kind === 'defined') return sameFormula(unfoldOnce(a), b);
  if (isNotation(b)) return sameFormula(a, unfoldOnce(b));
  if (isNotation(a)) return sameFormula(unfoldOnce(a), b);
  switch (a.kind) {
    case 'true':
    case 'false':
      return a.kind === b.kind;
    case 'atom':
      return b.kind === 'atom' && a.head === b.head && sameIndividuals(a.args, b.args);
    case 'forall':
    case 'exists':
      return b.kind === a.kind && a.binder.sort === b.binder.sort && sameFormula(a.body, b.body);
    default:
      a.kind satisfies 'and' | 'or' | 'implies' | 'minus';
      return b.kind === a.kind && sameFormula(a.left, b.left) && sameFormula(a.right, b.right);
  }
}
