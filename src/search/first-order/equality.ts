// Proofs about equality, which is Leibniz's: t = u is ∀X. X(t) → X(u). For terms that `bindNames` will finish.
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import { equals, individual, predicate, type Individual, type Predicate } from '../../logic/formula.js';

/** From proofs of `t = u` and of `motive(t)`, a proof of `motive(u)`. */
export const transport = (equation: Term, motive: Predicate, proof: Term): Term =>
  make.apply(make.instantiate(equation, motive), proof);

/** From a proof of `left = u`, a proof of `u = left`. */
export const symmetry = (equation: Term, left: Individual): Term =>
  transport(equation, predicate(['z'], equals(individual(0), left)), reflexivity(left));

/** Whether `transport` with this motive and proof is `symmetry`. The only ∀I that search makes for an equality is reflexivity. */
export const isSymmetry = ({ body }: Predicate, proof: Term): boolean =>
  proof.kind === 'generalize' && body.kind === 'equals' && body.left.head === 0;
