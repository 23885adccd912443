import type { Term } from '../calculi/term.js';

export type Verdict =
  /** An annotated λμ-term for the sequent, whose labels are free in it. For SND it is safe. The kernel has not seen it. */
  | { readonly kind: 'proved'; readonly proof: Term }
  /** The lines that show a countermodel, which has been checked by evaluation. */
  | { readonly kind: 'refuted'; readonly countermodel: readonly string[] }
  | { readonly kind: 'unknown'; readonly reason: string; readonly isTimeout: boolean };
