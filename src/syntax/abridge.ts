// Printing the beginning of a term. States share their parts, so in full they can be exponentially long.
import { LimitReached, limits, tick } from '../base/limits.js';
import * as make from '../calculi/build.js';
import { unsharedSize } from '../calculi/comparison.js';
import type { Term } from '../calculi/term.js';
import { mapSubterms, subterms } from '../calculi/traversal.js';
import { printTerm } from './print-term.js';

export const ELLIPSIS = '…';

/** Where a result will go, in a term that waits for it. */
export const AWAITED = make.free('_');

/** A term as an item of a stack. */
export const asStackItem = (text: string): string => (text.includes(' ') ? `(${text})` : text);

/** How many nodes are shown: of a term in a message, of a column of a machine's state, and of a step of a trace. */
export const NODES = { message: 40, column: 200, step: 1000 } as const;

/** How many more nodes a text may show, and how many brackets deep. The parts of one text share it. */
export class Room {
  constructor(
    private nodes: number,
    readonly deepest = Infinity,
  ) {}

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
      if (!this.take()) return [...texts, ELLIPSIS];
      texts.push(print(item));
    }
    return texts;
  }
}

/** A text in full if it has fewer nodes than this. Otherwise its outer parts, which say more than a run of brackets. */
export function fitted(nodes: number, print: (room: Room) => string): string {
  const room = new Room(nodes);
  const text = print(room);
  return room.isFull ? print(new Room(nodes / 2, Math.sqrt(nodes) / 2)) : text;
}

/** `h u₁ … uₙ` as its head and its operands. */
function spineOf(term: Term): [Term, Term[]] {
  const operands = [];
  for (; term.kind === 'apply'; term = term.subject) operands.push(term.operand);
  tick(operands.length);
  return [term, operands.reverse()];
}

/** As much of a term as there is room for. `nameOf` names the loose indices that are shown. */
export function abridge(root: Term, room = new Room(NODES.message), nameOf?: (index: number) => string): string {
  const cut = make.free(ELLIPSIS);
  function visit(term: Term, binders: number, depth: number): Term {
    if (!room.take() || (depth > room.deepest && subterms(term).length > 0)) return cut;
    if (term.kind === 'apply') {
      const [head, operands] = spineOf(term);
      let shown = visit(head, binders, depth + 1);
      for (const operand of operands) {
        if (room.isFull) return make.apply(shown, cut);
        shown = make.apply(shown, visit(operand, binders, depth + 1));
      }
      return shown;
    }
    if (term.kind === 'bound' && term.index >= binders && nameOf) return make.free(nameOf(term.index - binders));
    return mapSubterms(term, (part, scope) =>
      visit(part, binders + (scope?.names.length ?? 0), depth + (scope ? 0 : 1)),
    );
  }
  return printTerm(visit(root, 0, 0));
}

export const abridgeBriefly = (term: Term, nodes: number = NODES.column): string =>
  fitted(nodes, (room) => abridge(term, room));

/** Refuses at once a term that only sharing keeps small. */
export function withinPrintedSize(term: Term): Term {
  if (unsharedSize(term) > limits().printedSize) throw new LimitReached('printedSize');
  return term;
}
