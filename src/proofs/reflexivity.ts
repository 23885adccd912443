// Recognises the proof of t = t, which is the same term in every system: ∀X. λ(x : X(t)). x.
import { isIdentityScope } from '../calculi/binding.js';
import type { TermOf } from '../calculi/term.js';
import { exposeDefinitions } from '../logic/conversion.js';
import type { Formula } from '../logic/formula.js';

/** Whether a proof of `formula`, in which every binder has a name of its own, is that term. */
export function isReflexivity({ scope: { body } }: TermOf<'generalize'>, formula: Formula): boolean {
  const isIdentity = body.kind === 'lambda' && isIdentityScope(body.scope);
  return isIdentity && exposeDefinitions(formula).kind === 'equals';
}
