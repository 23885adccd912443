// Duality and the negative translations change statements, so they cannot leave a proof's lemmas and axioms as they are.
import { present } from '../../base/problem.js';
import { free } from '../../calculi/build.js';
import type { Fact, Term } from '../../calculi/term.js';
import { mapSubterms } from '../../calculi/traversal.js';
import { availableName } from '../../logic/names.js';
import { asFormula, type Labelled, type Sequent } from '../../logic/sequent.js';
import { inlineLemmas } from '../lemmas.js';

export interface ProvedSequent {
  readonly sequent: Sequent;
  readonly proof: Term;
}

/** Each lemma gives way to its proof, and each assumption becomes a hypothesis. Equations and the laws of data stay. */
export function selfContained({ sequent, proof }: ProvedSequent): ProvedSequent {
  const labels = new Set([...sequent.hypotheses, ...sequent.conclusions].map(({ label }) => label));
  const assumed = new Map<Fact, Labelled>();
  function visit(part: Term): Term {
    if (part.kind !== 'lemma' || part.fact.origin !== 'assumption') return mapSubterms(part, visit);
    const { fact } = part;
    if (!assumed.has(fact)) {
      const label = availableName(fact.name, (name) => labels.has(name));
      labels.add(label);
      assumed.set(fact, { label, formula: asFormula(fact.sequent) });
    }
    return free(present(assumed.get(fact)).label);
  }
  const closed = visit(inlineLemmas(proof));
  return { sequent: { ...sequent, hypotheses: [...sequent.hypotheses, ...assumed.values()] }, proof: closed };
}
