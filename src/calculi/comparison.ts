import type { Kind, Term } from './term.js';
import { allSubterms, pushSubterms, someSubterm } from './traversal.js';

function label(term: Term): string {
  switch (term.kind) {
    case 'bound':
      return `${term.index}`;
    case 'free':
      return `"${term.name}`;
    case 'inject':
      return term.side;
    case 'lemma':
      return `@${term.fact.name}`;
    case 'hole':
      return `?${term.id}`;
    default:
      return term.kind;
  }
}

/** A text that two terms share when they differ only in bound names and annotations. */
export const termKey = (term: Term): string => Array.from(allSubterms(term), label).join(' ');

export const sameTerm = (a: Term, b: Term): boolean => a === b || termKey(a) === termKey(b);

const SEQUENT_FORMS = new Set<Kind>(['cut', 'suspend', 'push', 'either']);

/** A term that holds a command `⟨t | e⟩` is a λ̄μμ̃-term. */
export const isSequentTerm = (term: Term): boolean => someSubterm(term, ({ kind }) => SEQUENT_FORMS.has(kind));

/** The number of variables, binders and applications; any other form counts as one too. `[a] t` is two more than `t`. */
export function sizeOf(term: Term): number {
  let size = 0;
  for (const pending = [term]; pending.length > 0; size++) pushSubterms(pending.pop() as Term, pending);
  return size;
}
