import type { Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';

const pending = (): never => {
  throw new Error('PENDING');
};

/** The tactics that rebuild a proof, one a line. `reserved` holds the names that the library has taken. */
export const scriptLC: (sequent: Sequent, proof: Term, reserved: ReadonlySet<string>) => string[] = pending;
