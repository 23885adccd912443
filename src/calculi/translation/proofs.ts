import type { Term } from '../term.js';
import type { Sequent } from '../../logic/sequent.js';
import type { Fact } from '../term.js';

const pending = (): never => {
  throw new Error('PENDING');
};

/** An NK or SND proof as an LK proof of the same sequent. `factFor` gives each lemma's counterpart. */
export const naturalToSequent: (sequent: Sequent, proof: Term, factFor: (fact: Fact) => Fact) => Term = pending;
/** An LK proof as an NK proof of the same sequent. */
export const sequentToNatural: (sequent: Sequent, proof: Term, factFor: (fact: Fact) => Fact) => Term = pending;
