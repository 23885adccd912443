import type { Term } from '../calculi/term.js';
import type { Statement } from '../kernel/theorem.js';
import type { Derivation } from './derivation.js';
import { deriveLC } from './derivations/lc.js';
import { deriveLK } from './derivations/lk.js';
import { deriveNK } from './derivations/nk.js';

const DERIVERS = { NK: deriveNK, SND: deriveNK, LK: deriveLK, LC: deriveLC };

/** The derivation of a proof, which may have holes. */
export const derivationOf = ({ system, sequent }: Omit<Statement, 'name'>, proof: Term): Derivation =>
  DERIVERS[system](sequent, proof);
