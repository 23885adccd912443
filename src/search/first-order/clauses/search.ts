import type { Sequent, System } from '../../../logic/sequent.js';
import type { Effort, Search } from '../effort.js';
import { anyIndividual } from '../formulas.js';
import type { Refuter } from './clause.js';
import { clausify } from './clausify.js';
import { expand } from './expansion.js';
import { reconstruct } from './reconstruction.js';

/** Refutes the clauses of a first-order sequent, and makes a proof of that. */
export function* searchClauses(system: System, sequent: Sequent, refute: Refuter, effort: Effort): Search {
  const empty = yield* refute(clausify(sequent, effort), effort);
  const anything = anyIndividual(sequent);
  const proof = empty && reconstruct(system, sequent, expand(empty, anything, effort), anything);
  return proof && { kind: 'proved', proof };
}
