import { present, Problem } from '../base/problem.js';
import { bindNames } from '../calculi/binding.js';
import { cut, TOP } from '../calculi/build.js';
import { normalizeTyped } from '../calculi/reduction.js';
import { normalizeSequentTerm } from '../calculi/sequent-normalization.js';
import type { Term } from '../calculi/term.js';
import { dagger } from '../calculi/translation.js';
import type { Theorem } from '../kernel/theorem.js';
import type { Sequent } from '../logic/sequent.js';
import { normalizeLc } from './lc/normalization.js';
import { inlineLemmas } from './lemmas.js';
import { safeForm, translateProof } from './translation/systems.js';
import { typeProof } from './typing.js';

/**
 * By value, λμ leaves a cut wherever a variable stops the evaluation of an argument. In λ̄μμ̃ nothing stops it, and
 * † keeps the order of evaluation. The `let`s that come back have no choice left in them, and go by name.
 */
function naturalByValue(sequent: Sequent, proof: Term): Term {
  const { term, typeOf } = typeProof(sequent, proof);
  const image = bindNames(dagger(term, 'cbv', typeOf));
  const normal = normalizeSequentTerm(sequent.current ? image : cut(image, TOP), 'cbv');
  return normalizeTyped(translateProof('LK', 'NK', sequent, normal), { strategy: 'cbn' });
}

/** Cut elimination: a proof of the same statement with no lemma and no cut, for the kernel to check. */
export function withoutCuts({ name, system, sequent, proof }: Theorem, strategy: 'cbn' | 'cbv' = 'cbn'): Term {
  if (system === 'LC') return normalizeLc(present(proof));
  const whole = inlineLemmas(present(proof));
  if (system === 'LK') return normalizeSequentTerm(whole, strategy);
  if (strategy === 'cbn') return normalizeTyped(whole, { strategy });
  const normal = naturalByValue(sequent, whole);
  const result = system === 'SND' ? safeForm(sequent, normal) : normal;
  if (result) return result;
  throw new Problem(`By value, the normal form of ${name} is not safe.`, {
    hint: 'Normalise it by cbn, or translate it to NK first.',
  });
}
