// Formulas and terms leave the library as handles, so that their representation is no part of its contract.
import { sameTerm } from '../calculi/comparison.js';
import type { Term as CoreTerm } from '../calculi/term.js';
import { sameFormula } from '../logic/conversion.js';
import type { Formula as CoreFormula } from '../logic/formula.js';
import { printFormula } from '../syntax/print-formula.js';
import { printTerm } from '../syntax/print-term.js';
import type { Library } from '../theory/library.js';
import { withNamesOf } from '../theory/naming.js';
import type { Formula, Term } from './types.js';

function contentsOf<Handle extends object, Core>(table: WeakMap<Handle, Core>, handle: Handle): Core {
  const core = table.get(handle);
  if (!core) throw new TypeError('This value did not come from mutilde.');
  return core;
}

const terms = new WeakMap<Term, CoreTerm>();
const formulas = new WeakMap<Formula, CoreFormula>();

export const termIn = (handle: Term): CoreTerm => contentsOf(terms, handle);

export function termHandle(term: CoreTerm): Term {
  const handle: Term = {
    kind: 'term',
    equals: (other) => sameTerm(term, termIn(other)),
    toString: () => printTerm(term),
  };
  terms.set(handle, term);
  return handle;
}

export function formulaHandle(formula: CoreFormula, library: Library): Formula {
  const handle: Formula = {
    kind: 'formula',
    equals: (other) => sameFormula(formula, contentsOf(formulas, other)),
    toString: () => withNamesOf(library, () => printFormula(formula)),
  };
  formulas.set(handle, formula);
  return handle;
}
