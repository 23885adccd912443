// The variables that a term uses, which are those that its closure must capture.
import type { Scope, Term } from '../../calculi/term.js';
import { bindersOf, bodyOf, partsOf } from '../../calculi/traversal.js';

/** A closure that uses more variables than this keeps its whole environment, as a list. Tests lower it. */
export const CAPTURES = { most: 12 };

/** Loose indices in rising order. One that is used more than once is listed twice. Nothing if they are too many. */
export type Uses = readonly number[] | undefined;

export class UsesOfTerms {
  private readonly known = new Map<Term, Uses>();

  /** It keeps its own stack, since a numeral is as deep as it is large. */
  of(root: Term): Uses {
    const isKnown = (term: Term) => term.loose === 0 || term.kind === 'bound' || this.known.has(term);
    const pending = isKnown(root) ? [] : [root];
    for (let term; (term = pending.at(-1));) {
      const [parts, before] = [partsOf(term), pending.length];
      for (const part of parts) if (!isKnown(bodyOf(part))) pending.push(bodyOf(part));
      if (pending.length === before) this.known.set(pending.pop() as Term, this.ofParts(parts));
    }
    return root.loose === 0 ? [] : root.kind === 'bound' ? [root.index] : this.known.get(root);
  }

  ofParts(parts: readonly (Term | Scope)[]): Uses {
    const all: number[] = [];
    for (const part of parts) {
      const uses = this.of(bodyOf(part));
      if (!uses) return everyIndexBelow(reachOf(parts));
      for (const index of uses) if (index >= bindersOf(part)) all.push(index - bindersOf(part));
    }
    const uses = all.sort((a, b) => a - b).filter((index, at) => index !== all[at - 2]);
    return uses.length <= CAPTURES.most || distinct(uses).length <= CAPTURES.most ? uses : undefined;
  }

  /** Whether `body` may use the variable with this index more than once. */
  repeats(body: Term, index: number): boolean {
    const uses = index < body.loose ? this.of(body) : [];
    return !uses || uses.indexOf(index) !== uses.lastIndexOf(index);
  }

  mayUse(body: Term, index: number): boolean {
    return index < body.loose && (this.of(body)?.includes(index) ?? true);
  }
}

export const distinct = (uses: readonly number[]): number[] => uses.filter((index, at) => index !== uses[at - 1]);

/** How many enclosing binders the parts reach. */
export const reachOf = (parts: readonly (Term | Scope)[]): number =>
  Math.max(0, ...parts.map((part) => bodyOf(part).loose - bindersOf(part)));

const everyIndexBelow = (reach: number): Uses =>
  reach <= CAPTURES.most ? Array.from({ length: 2 * reach }, (_, at) => at >> 1) : undefined;
