import { Problem } from '../base/problem.js';
import { bindNames } from '../calculi/binding.js';
import { cut, TOP } from '../calculi/build.js';
import { normalizeTyped } from '../calculi/reduction.js';
import { normalizeSequentTerm } from '../calculi/sequent-normalization.js';
import type { Term } from '../calculi/term.js';
import { dagger } from '../calculi/translation.js';
import type { Statement } from '../kernel/theorem.js';
import type { Sequent } from '../logic/sequent.js';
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

export function normalizeNatural(sequent: Sequent, proof: Term, strategy: 'cbn' | 'cbv'): Term {
  const whole = inlineLemmas(proof);
  return strategy === 'cbn' ? normalizeTyped(whole, { strategy }) : naturalByValue(sequent, whole);
}

export function normalizeSafely({ name, sequent }: Statement, proof: Term, strategy: 'cbn' | 'cbv'): Term {
  const normal = normalizeNatural(sequent, proof, strategy);
  const result = strategy === 'cbn' ? normal : safeForm(sequent, normal);
  if (result) return result;
  throw new Problem(`By value, the normal form of ${name} is not safe.`, {
    hint: 'Normalise it by cbn, or translate it to NK first.',
  });
}
