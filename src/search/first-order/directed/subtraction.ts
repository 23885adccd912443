// A − B as A ∧ ¬B. All that is here but `contradiction` is safe in SND.
import * as make from '../../../calculi/build.js';
import type { Term } from '../../../calculi/term.js';
import { FALSE, type FormulaOf } from '../../../logic/formula.js';
import { uniqueName } from '../../../logic/names.js';

/** From A − B, a proof of A. */
export function minuend(subject: Term, { left, right }: FormulaOf<'minus'>): Term {
  const [k, x] = [uniqueName('k'), uniqueName('x')];
  return make.catchAs(
    k,
    make.resume(subject, make.bind([x], make.throwTo(make.free(k), make.free(x), right)), left),
    left,
  );
}

/** From A − B and B, a proof of ⊥. */
export const refuteDifference = (subject: Term, subtrahend: Term): Term =>
  make.resume(subject, make.bind([uniqueName('_')], subtrahend), FALSE);

/** From A and ¬B, a proof of A − B. */
export function difference(value: Term, denial: Term, type: FormulaOf<'minus'>): Term {
  const [k, b] = [uniqueName('k'), uniqueName('b')];
  const packed = make.pack(value, make.free(b), make.EMPTY_CONTEXT, type);
  const subtrahend = make.mu(make.bind([b], make.named(make.free(k), packed)), type.right);
  return make.catchAs(k, make.abort(make.apply(denial, subtrahend), type), type);
}
