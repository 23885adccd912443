// A proof in one of the styles. It is plain data, so it can cross threads.
import type { Term } from '../calculi/term.js';
import type { Statement } from '../kernel/theorem.js';
import { isNaturalDeduction } from '../logic/sequent.js';
import type { Derivation } from './derivation.js';
import { deriveNK } from './derivations/nk.js';
import { drawInParts } from './parts-text.js';
import type { ProofStyle } from './styles.js';
import { drawFitch } from './textbook/fitch-text.js';
import { fitchOf, type FitchProof } from './textbook/fitch.js';
import { prawitzOf } from './textbook/prawitz.js';
import { textbookProofOf } from './textbook/reading.js';
import { drawOutline, type Layout } from './tree.js';

export type ProofView = Derivation | FitchProof;

export const isFitch = (view: ProofView): view is FitchProof => 'lines' in view;

/** The proof may have holes. `derive` gives the tree of sequents of one in LK or LC. */
export function proofViewOf(
  style: ProofStyle,
  statement: Statement,
  proof: Term,
  derive: (statement: Statement, proof: Term) => Derivation,
): ProofView {
  if (style === 'gentzen')
    return isNaturalDeduction(statement.system)
      ? deriveNK(statement.sequent, proof, { isCondensed: true })
      : derive(statement, proof);
  return (style === 'fitch' ? fitchOf : prawitzOf)(textbookProofOf(statement, proof));
}

export const drawProofView = (view: ProofView, layout: Layout): string[] =>
  isFitch(view) ? drawFitch(view, layout) : (drawInParts(view, layout) ?? drawOutline(view, layout));
