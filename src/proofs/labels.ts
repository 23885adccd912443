import { availableName } from '../logic/names.js';
import type { Sequent } from '../logic/sequent.js';

/** The label that an LK goal gives to the statement's current formula. Saved scripts rely on it. */
export function currentLabel({ hypotheses, conclusions }: Sequent): string {
  const labels = new Set([...hypotheses, ...conclusions].map(({ label }) => label));
  return availableName('goal', (label) => labels.has(label));
}
