// All that differs from one system to another, outside the kernel.
import type { ReductionOptions } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import type { Statement } from '../kernel/theorem.js';
import type { Sequent } from '../logic/sequent.js';
import type { TacticTable } from '../tactics/tactic.js';
import type { Derivation } from '../views/derivation.js';

export type EvaluationOrder = 'cbn' | 'cbv';

export interface ProofSystem {
  readonly tactics: TacticTable;
  /** The system of the λμ-proofs that a search looks for. NK has the same theorems as LK and LC. */
  readonly searchedIn: 'NK' | 'SND';
  /** The derivation of a proof, which may have holes. */
  derive(sequent: Sequent, proof: Term): Derivation;
  /** The tactics that rebuild a proof, one a line. `reserved` holds the names that the library has taken. */
  script(sequent: Sequent, proof: Term, reserved: ReadonlySet<string>): string[];
  /** The program of a proof, which may have holes. Its labels are free. */
  extract(sequent: Sequent, proof: Term): Term;
  /** The order in which that program runs. */
  readonly runsBy: EvaluationOrder;
  isCut(term: Term): boolean;
  /** The proof with each lemma replaced by its own. */
  inline(proof: Term): Term;
  /** Cut elimination: a proof of the same statement with no lemma and no cut, for the kernel to check. */
  normalize(statement: Statement, proof: Term, order: EvaluationOrder): Term;
  /** The orders in which every single step keeps a proof in the system. None, if the system leaves no choice. */
  readonly orders: readonly EvaluationOrder[];
  /** The steps of cut elimination in one of those orders, or else in any of them. */
  steps(order?: EvaluationOrder): ReductionOptions;
}
