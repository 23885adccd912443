import type { Sequent, System } from '../../logic/sequent.js';
import type { Verdict } from '../verdict.js';

const pending = (): never => {
  throw new Error('PENDING');
};

/** Searches for a proof and for a finite countermodel, for at most this long. */
export const searchFirstOrder: (system: System, sequent: Sequent, milliseconds: number) => Verdict = pending;
