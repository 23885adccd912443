import { asCast, beneathCasts } from '../calculi/casts.js';
import { isAtomic } from '../calculi/contraction.js';
import { isBranching, isElimination } from '../calculi/frames.js';
import type { Term } from '../calculi/term.js';

const isAxiom = (term: Term) => term.kind === 'lemma' && term.fact.origin !== 'theorem';

/** Whether a node of a proof is a cut: an obstacle to the subformula property. The use of a lemma is one. */
export function isCut(term: Term): boolean {
  if (term.kind === 'let') return true;
  if (term.kind === 'lemma') return !isAxiom(term);
  // ⟨x | e⟩ with e a left rule or a name, and ⟨t | a⟩ with t a right rule, only select a formula.
  if (term.kind === 'cut') {
    const { value, context } = term;
    if (value.kind === 'lemma' && !isAxiom(value)) return false;
    return (
      value.kind === 'mu' || context.kind === 'mutilde' || !(isAtomic(value) || isAxiom(value) || isAtomic(context))
    );
  }
  if (!isElimination(term) || asCast(term)) return false;
  const subject = beneathCasts(term.subject);
  if (isElimination(subject)) return isBranching(subject);
  return !isAtomic(subject) && subject.kind !== 'lemma' && subject.kind !== 'hole' && subject.kind !== 'let';
}
