// The program that is shown beside a derivation.
import { free } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { mapSubterms, someSubterm } from '../calculi/traversal.js';
import { isNaturalDeduction, type System } from '../logic/sequent.js';
import { isFactAboutData } from '../proofs/inferences/condensed.js';
import { naming } from '../syntax/naming.js';

/** Only the name of a theorem with no labels stands for a closed program. */
function isCited(term: Term): term is Extract<Term, { kind: 'lemma' }> {
  if (term.kind !== 'lemma') return false;
  const { proof, sequent } = term.fact;
  return (
    proof !== undefined && sequent.hypotheses.length + sequent.conclusions.length === 0 && isFactAboutData(term.fact)
  );
}

/** A proof to extract from, in which each lemma about data types is a name. Written out, their programs fill pages. */
export function citingLemmas(system: System, proof: Term): Term {
  const visit = (term: Term): Term => (isCited(term) ? free(naming().nameOf(term.fact)) : mapSubterms(term, visit));
  return isNaturalDeduction(system) && someSubterm(proof, isCited) ? visit(proof) : proof;
}
