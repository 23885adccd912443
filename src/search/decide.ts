import type { Sequent, System } from '../logic/sequent.js';
import { searchFirstOrder } from './first-order/search.js';
import type { Verdict } from './verdict.js';

/** Any sequent, by whichever search fits it, for at most this long. The verdict matters here, not how the proof looks. */
export const decide = (system: System, sequent: Sequent, milliseconds: number): Verdict =>
  searchFirstOrder(system, sequent, milliseconds, { avoidsControl: false });
