// Why a term is not safe, in the user's names.
import type { Term } from '../../calculi/term.js';
import { violations } from '../../kernel/safety.js';

/** One sentence on the first breach of visibility in a λμ-term, or nothing if it is safe. */
export function explainUnsafe(proof: Term): string | undefined {
  const [breach] = violations(proof);
  if (!breach) return undefined;
  const { name } = breach.variable;
  return breach.rule === 'local'
    ? `${name} is local to the function λ${name}. …, but would reach the coroutine ${breach.coroutine.name}, where it is not visible.`
    : `${name} is local to the routine that resumes, but would reach the resumed coroutine, where it is not visible.`;
}
