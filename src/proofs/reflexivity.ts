// The proof of t = t, which is the same term in every system: ∀X. λ(x : X(t)). x.
import { isIdentityScope } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import type { Term, TermOf } from '../calculi/term.js';
import { exposeDefinitions } from '../logic/conversion.js';
import { atom, type Formula, type Individual } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';

export function reflexivity(term: Individual): Term {
  const [symbol, x] = [uniqueName('X'), uniqueName('x')];
  const identity = make.lambda(make.bind([x], make.free(x)), atom(symbol, [term]));
  return make.generalize(make.bindSymbol({ name: symbol, sort: 1 }, [], identity));
}

/** Whether a proof of `formula`, in which every binder has a name of its own, is that term. */
export function isReflexivity({ scope: { body } }: TermOf<'generalize'>, formula: Formula): boolean {
  const isIdentity = body.kind === 'lambda' && isIdentityScope(body.scope);
  return isIdentity && exposeDefinitions(formula).kind === 'equals';
}
