import { present } from '../../../base/problem.js';
import {
  atom,
  equals,
  individual,
  predicate,
  type Formula,
  type Individual,
  type Predicate,
} from '../../../logic/formula.js';
import { individualsIn } from '../../../logic/symbols.js';
import type { Unknowns } from './unknowns.js';

/** Each term in an atom or an equality, other than an unknown, with the predicate that has a gap in its place. */
export function occurrencesIn(formula: Formula, unknowns: Unknowns): Generator<[Individual, () => Predicate]> {
  function* among(
    terms: readonly Individual[],
    around: (terms: Individual[]) => Formula,
  ): Generator<[Individual, () => Predicate]> {
    for (const [at, given] of terms.entries()) {
      const term = unknowns.follow(given);
      if (unknowns.isUnknown(term)) continue;
      yield [term, () => predicate(['z'], around(terms.with(at, individual(0))))];
      yield* among(term.args, (args) => around(terms.with(at, individual(term.head, args))));
    }
  }
  return among(individualsIn(formula), (args) =>
    formula.kind === 'atom' ? atom(formula.head, args) : equals(present(args[0]), present(args[1])),
  );
}
