import { inlineLemmas } from '../calculi/lemmas.js';
import { normalizeTyped } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import type { Theorem } from '../kernel/theorem.js';
import { present } from '../logic/problem.js';

/** Cut elimination: a proof of the same statement with no lemma and no cut, for the kernel to check. */
export function withoutCuts(theorem: Theorem, strategy: 'cbn' | 'cbv' = 'cbn'): Term {
  return normalizeTyped(inlineLemmas(present(theorem.proof)), { strategy });
}
