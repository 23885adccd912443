export { sequentToNatural } from './to-natural.js';
export { naturalToSequent, type FactFor } from './to-sequent.js';
