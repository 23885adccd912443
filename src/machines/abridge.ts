// Printing the beginning of a term. States share their parts, so in full they can be exponentially long.
import * as make from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { mapSubterms, subterms } from '../calculi/traversal.js';
import { LimitReached, limits, tick } from '../logic/limits.js';
import { printTerm } from '../syntax/print-term.js';

export const ELLIPSIS = '…';

/** How many nodes are shown: of a term in a message, of a column of a machine's state, and of a step of a trace. */
export const NODES = { message: 40, column: 200, step: 1000 } as const;

/** How many more nodes a text may show. The parts of one text share it. */
export class Room {
  constructor(private nodes: number) {}

  get isFull(): boolean {
    return this.nodes <= 0;
  }

  /** Takes the room for one node, if there is any. */
  take(): boolean {
    return this.nodes-- > 0;
  }

  /** The texts of the items that fit, and then one `…` for the others. */
  list<Item>(items: Iterable<Item>, print: (item: Item) => string): string[] {
    const texts = [];
    for (const item of items) {
      if (this.isFull) return [...texts, ELLIPSIS];
      texts.push(print(item));
    }
    return texts;
  }
}

/** `h u₁ … uₙ` as its head and its operands. */
export function spineOf(term: Term): [Term, Term[]] {
  const operands = [];
  for (; term.kind === 'apply'; term = term.subject) operands.push(term.operand);
  tick(operands.length);
  return [term, operands.reverse()];
}

/** As much of a term as there is room for. `nameOf` names the loose indices that are shown. */
export function abridge(root: Term, room: Room = new Room(NODES.message), nameOf?: (index: number) => string): string {
  const cut = make.free(ELLIPSIS);
  function visit(term: Term, depth: number): Term {
    if (term.kind === 'apply' && !room.isFull) {
      const [head, operands] = spineOf(term);
      let shown = visit(head, depth);
      for (const operand of operands) {
        if (room.isFull) return make.apply(shown, cut);
        shown = make.apply(shown, visit(operand, depth));
      }
      return shown;
    }
    if (!room.take()) return cut;
    if (term.kind === 'bound' && term.index >= depth && nameOf) return make.free(nameOf(term.index - depth));
    return mapSubterms(term, (part, scope) => visit(part, depth + (scope?.names.length ?? 0)));
  }
  return printTerm(visit(root, 0));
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

/** Refuses at once a term that only sharing keeps small. */
export function withinPrintedSize(term: Term): Term {
  if (unsharedSize(term) > limits().printedSize) throw new LimitReached('printedSize');
  return term;
}
