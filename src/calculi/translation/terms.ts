import type { Term } from '../term.js';

/** PENDING. A term that mixes λμ forms with λ̄μμ̃ commands, as a λ̄μμ̃-term. Any other term is unchanged. */
export const inOneCalculus = (term: Term): Term => term;
