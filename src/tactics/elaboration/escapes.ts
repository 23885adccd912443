import { apply, bind, free, lambda, throwTo } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { FALSE, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';

const targets = new WeakMap<Term, Term>();

/** The conclusion `target: A` as a proof of ¬A: `λx. throw target x`. */
export function escapeTo(target: Term, formula: Formula): Term {
  const x = uniqueName('x');
  const escape = lambda(bind([x], throwTo(target, free(x), FALSE)), formula);
  targets.set(escape, target);
  return escape;
}

/** `subject operand`. Applying an escape is just a `throw`, so it makes no cut that the user did not write. */
export function applied(subject: Term, operand: Term): Term {
  const target = targets.get(subject);
  return target ? throwTo(target, operand, FALSE) : apply(subject, operand);
}
