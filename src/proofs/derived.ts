// Derived rules of NK, as terms for `bindNames` to finish.
import { scopeOver } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import { asCast, mirrorOf, reflexivity } from '../calculi/casts.js';
import type { Annotation, Side, Term } from '../calculi/term.js';
import { formOf } from '../logic/conversion.js';
import {
  equals,
  implies,
  individual,
  predicate,
  type Argument,
  type Formula,
  type Individual,
  type Predicate,
} from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { applyPredicate } from '../logic/substitution.js';

export interface Typed {
  readonly term: Term;
  readonly type: Formula;
}

export const lambdaOver = (hint: string, domain: Formula, body: (variable: Term) => Term): Term =>
  make.lambda(scopeOver(hint, body), domain);

/** `match subject with (x, y) => body(x, y)`. */
export function matchOver(subject: Term, type: Annotation, body: (left: Term, right: Term) => Term): Term {
  const [x, y] = [uniqueName('x'), uniqueName('y')];
  return make.match(subject, make.bind([x, y], body(make.free(x), make.free(y))), type);
}

/** One part of a conjunction. */
export function projected({ term, type }: Typed, side: Side): Typed {
  const part = formOf(type, 'and')[side];
  return { term: matchOver(term, part, (left, right) => (side === 'left' ? left : right)), type: part };
}

/** `∀x. body`, where x is a free individual of the body. */
export const generalized = (name: string, body: Term): Term =>
  make.generalize(make.bindSymbol({ name, sort: 'individual' }, [], body));

export const instantiated = (subject: Term, args: readonly Argument[]): Term =>
  args.reduce((term, argument) => make.instantiate(term, argument), subject);

/** From `equality : l = r` and `proof : P(l)`, a proof of P(r). */
export const transported = (equality: Term, motive: Predicate, proof: Term): Term =>
  make.apply(make.instantiate(equality, motive), proof);

/** From `equality : l = r` and `proof : P(r)`, a proof of P(l). An equation has a mirror image, which leaves no trace. */
export function transportedBack(equality: Term, left: Individual, motive: Predicate, proof: Term): Term {
  if (asCast(transported(equality, motive, proof))) return transported(mirrorOf(equality), motive, proof);
  // l = r gives P(r) → P(l) at the predicate λz. P(z) → P(l).
  const atLeft = applyPredicate(motive, [left]);
  const backwards = predicate(motive.parameters, implies(motive.body, atLeft));
  return make.apply(
    transported(
      equality,
      backwards,
      lambdaOver('x', atLeft, (x) => x),
    ),
    proof,
  );
}

/** From `l = r`, a proof of `r = l`. */
export const symmetric = (equality: Term, left: Individual): Term =>
  transported(equality, predicate(['z'], equals(individual(0), left)), reflexivity(left));
