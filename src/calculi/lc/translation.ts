import type { Term } from '../term.js';
import type { Sequent } from '../../logic/sequent.js';

const pending = (): never => {
  throw new Error('PENDING');
};

/** An LK proof as an LC proof of the same sequent. The lemmas of an LC proof are LK theorems. */
export const lkToLc: (sequent: Sequent, proof: Term) => Term = pending;
export const lcToLk: (sequent: Sequent, proof: Term) => Term = pending;
