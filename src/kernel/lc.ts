import type { Term } from '../calculi/term.js';
import type { Sequent } from '../logic/sequent.js';
import type { Context } from './context.js';

const pending = (): never => {
  throw new Error('PENDING');
};

export const checkLC: (context: Context, sequent: Sequent, proof: Term) => void = pending;
