import type { Term } from '../term.js';
import type { Sequent } from '../../logic/sequent.js';

const pending = (): never => {
  throw new Error('PENDING');
};

/** An LC proof in which no theorem is used. */
export const inlineLcLemmas: (sequent: Sequent, proof: Term) => Term = pending;
/** Cut elimination, lemmas included. */
export const normalizeLc: (sequent: Sequent, proof: Term) => Term = pending;
/** The program of an LC proof, which may have holes. */
export const eraseLc: (sequent: Sequent, proof: Term) => Term = pending;
