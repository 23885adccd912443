import type { Sequent, System } from '../logic/sequent.js';
import type { Verdict } from './verdict.js';

const pending = (): never => {
  throw new Error('PENDING');
};

/** Quantified formulas and equalities count as atoms, so only a sequent without them can be refuted. */
export const decidePropositional: (system: System, sequent: Sequent, milliseconds: number) => Verdict = pending;
/** Any sequent, by whichever search fits it, for at most this long. */
export const decide: (system: System, sequent: Sequent, milliseconds: number) => Verdict = pending;
