import { bindNames, openNames } from '../../calculi/binding.js';
import type { Term } from '../../calculi/term.js';
import { mapSubterms, someSubterm } from '../../calculi/traversal.js';
import { sequentOf } from '../../logic/sequent.js';
import { inlineLemmas, lemmaType } from '../lemmas.js';
import { isTheorem } from './terms.js';
import { lkToLc } from './translation.js';

/** An LC proof in which no theorem is used. Each is translated at its instance, which decides its polarities. */
export function inlineLcLemmas(proof: Term): Term {
  if (!someSubterm(proof, isTheorem)) return proof;
  const visit = (part: Term): Term =>
    part.kind === 'lemma' && isTheorem(part)
      ? lkToLc(sequentOf(lemmaType(part)), inlineLemmas(part))
      : mapSubterms(part, visit);
  return bindNames(visit(openNames(proof)));
}
