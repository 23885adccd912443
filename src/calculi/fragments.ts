// The fragments of λ̄μμ̃ that Curien and Herbelin call T (by name) and Q (by value).
import type { Term } from './term.js';
import { allSubterms } from './traversal.js';

/** In T the rest of a stack is a stack, so μ̃ stands only directly in a command or as a branch. */
const breaksT = (term: Term) =>
  (term.kind === 'push' || term.kind === 'pushArgument') && term.context.kind === 'mutilde';

/** In Q an argument is a value, and so is each part of a constructor. */
function breaksQ(term: Term): boolean {
  if (term.kind === 'pair') return term.left.kind === 'mu' || term.right.kind === 'mu';
  return term.kind !== 'cut' && 'value' in term && term.value.kind === 'mu';
}

export interface Obstacles {
  readonly T?: Term;
  readonly Q?: Term;
}

/** For each fragment that a λ̄μμ̃-term is not in, the first part that keeps it out. */
export function obstaclesIn(term: Term): Obstacles {
  let T: Term | undefined, Q: Term | undefined;
  for (const part of allSubterms(term)) {
    if (!T && breaksT(part)) T = part;
    if (!Q && breaksQ(part)) Q = part;
  }
  return { T, Q };
}

export function fragmentOf(term: Term): 'TQ' | 'T' | 'Q' | 'neither' {
  const { T, Q } = obstaclesIn(term);
  return T ? (Q ? 'neither' : 'Q') : Q ? 'T' : 'TQ';
}
