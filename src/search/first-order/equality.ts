// Proofs about equality, which is Leibniz's: t = u is ∀X. X(t) → X(u). For terms that `bindNames` will finish.
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { atom, equals, individual, predicate, type Individual, type Predicate } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';

/** The proof of `t = t`, in both calculi. */
export function reflexivity(term: Individual): Term {
  const [symbol, x] = [uniqueName('X'), uniqueName('x')];
  return make.generalize(
    make.bindSymbol({ name: symbol, sort: 1 }, [], make.lambda(make.bind([x], make.free(x)), atom(symbol, [term]))),
  );
}

/** From proofs of `t = u` and of `motive(t)`, a proof of `motive(u)`. */
export const transport = (equation: Term, motive: Predicate, proof: Term): Term =>
  make.apply(make.instantiate(equation, motive), proof);

/** From a proof of `left = u`, a proof of `u = left`. */
export const symmetry = (equation: Term, left: Individual): Term =>
  transport(equation, predicate(['z'], equals(individual(0), left)), reflexivity(left));
