import type { Kind, Term } from './term.js';
import { allSubterms, pushSubterms, someSubterm, subterms } from './traversal.js';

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
      term.kind satisfies Kind;
      return term.kind;
  }
}

/** A text that two terms share when they differ only in bound names and annotations. */
export const termKey = (term: Term): string => Array.from(allSubterms(term), label).join(' ');

export const sameTerm = (a: Term, b: Term): boolean => a === b || termKey(a) === termKey(b);

const SEQUENT_FORMS = new Set<Kind>(['cut', 'suspend', 'push', 'either']);

/** A term that holds a command `⟨t | e⟩` is a λ̄μμ̃-term. */
export const isSequentTerm = (term: Term): boolean => someSubterm(term, ({ kind }) => SEQUENT_FORMS.has(kind));

export type Role = 'term' | 'context' | 'command';

const CONTEXT_FORMS = new Set<Kind>([
  'top',
  'push',
  'pushArgument',
  'either',
  'mutilde',
  'mutildePair',
  'mutildePack',
  'mutildeWitness',
]);

export const roleOf = ({ kind }: Term): Role =>
  kind === 'named' || kind === 'cut' ? 'command' : CONTEXT_FORMS.has(kind) ? 'context' : 'term';

/** Whether the body of a μ is a command. The gap of an admitted proof, which reads back as `?1`, counts as one. */
export const isCommand = (term: Term): boolean =>
  roleOf(term) === 'command' || term.kind === 'hole' || (term.kind === 'free' && term.name.startsWith('?'));

/** Whether a node has Laurent's μ and naming apart: it is `μa. t` with a term for t, or has `[a] t` for a term. */
export const partsCommand = (term: Term): boolean =>
  term.kind === 'mu'
    ? !isCommand(term.scope.body)
    : !('scope' in term && (roleOf(term) === 'context' || term.kind === 'muEither')) &&
      subterms(term).some(({ kind }) => kind === 'named');

export const hasCommandsApart = (term: Term): boolean => someSubterm(term, partsCommand);

/** The number of variables, binders and applications; any other form counts as one too. `[a] t` is two more than `t`. */
export function sizeOf(term: Term): number {
  let size = 0;
  for (const pending = [term]; pending.length > 0; size++) pushSubterms(pending.pop() as Term, pending);
  return size;
}

/** Whether `sizeOf(term) <= most`, without counting further. */
export function hasSizeAtMost(term: Term, most: number): boolean {
  const parts = allSubterms(term);
  for (let count = 0; count <= most; count++) if (parts.next().done) return true;
  return false;
}

/** The number of nodes that a term has when it is written out. It takes the time of the shared form. */
export function unsharedSize(root: Term): number {
  const sizes = new Map<Term, number>();
  const pending = [root];
  for (let term; (term = pending.at(-1));) {
    const parts = subterms(term);
    const unknown = parts.filter((part) => !sizes.has(part));
    if (unknown.length > 0) pending.push(...unknown);
    else {
      const size = parts.reduce((sum, part) => sum + (sizes.get(part) ?? 0), 1);
      sizes.set(term, size);
      pending.pop();
    }
  }
  return sizes.get(root) ?? 0;
}
