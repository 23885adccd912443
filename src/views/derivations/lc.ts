import type { Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';
import type { Derivation } from '../derivation.js';

const pending = (): never => {
  throw new Error('PENDING');
};

export const deriveLC: (sequent: Sequent, proof: Term) => Derivation = pending;
