// The graph machine's states: a graph as it was after some number of steps.
import { tick } from '../../base/limits.js';
import { counted } from '../../base/wording.js';
import { apply, applyAll, bound, free } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import {
  abridge,
  abridgeBriefly,
  ELLIPSIS,
  fitted,
  NODES,
  withinPrintedSize,
  type Room,
} from '../../syntax/abridge.js';
import type { Column, Halt, Machine, MachineState, Transition } from '../machine.js';
import { abstract, hasLevel, isCombinator, toCombinators, Y } from './abstraction.js';
import { Application, Graph, nodeAt, type Node } from './graph.js';
import { AT_NORMAL_FORM, reductionsAmong, SKI } from './ski.js';
import { inNotationOf } from './way-back.js';

/** How many pointers lead to each application near the root. A spine is followed to its head, however long. */
function countPointers(root: Node, time: number): Map<Node, number> {
  const pointers = new Map<Node, number>();
  const pending = [root];
  for (let spines = 0, next; spines < NODES.step && (next = pending.pop()); spines++) {
    for (let node = nodeAt(next, time); node instanceof Application; node = nodeAt(node.subject, time)) {
      tick();
      const count = pointers.get(node) ?? 0;
      pointers.set(node, count + 1);
      if (count > 0) break;
      pending.push(node.operand);
    }
  }
  return pointers;
}

/** The graph as a term. An application that is pointed to twice is written `@1`, and given in the second column. */
function view(root: Node, time: number): Column[] {
  const pointers = countPointers(root, time);
  const labels = new Map<Application, string>();
  function contents(node: Application): Term {
    const operands = [];
    let head: Node = node;
    do {
      operands.push(head.operand);
      head = nodeAt(head.subject, time);
    } while (head instanceof Application && pointers.get(head) === 1);
    return applyAll(termOf(head), operands.slice(-NODES.column).reverse().map(termOf));
  }
  function termOf(pointer: Node): Term {
    const node = nodeAt(pointer, time);
    if (!(node instanceof Application)) return node;
    if (!pointers.has(node)) return free(ELLIPSIS);
    if (pointers.get(node) === 1) return contents(node);
    const label = labels.get(node) ?? `@${labels.size + 1}`;
    labels.set(node, label);
    return free(label);
  }
  const shared = (room: Room) => room.list(labels, ([node, label]) => `${label} = ${abridge(contents(node), room)}`);
  return [
    { name: 'graph', text: abridgeBriefly(termOf(root)) },
    { name: 'shared', text: fitted(NODES.column, (room) => shared(room).join(', ')) },
  ];
}

/** The node x = M, where M points back to x, is Y ([x]M). */
function fixedPoint(body: Term, level: number): Term {
  const isEta = body.kind === 'apply' && body.operand.kind === 'bound' && !hasLevel(body.subject, level);
  return apply(Y, isEta ? body.subject : abstract(body, level, 'optimized'));
}

/** The graph as a combinator term, and whether it has a cycle. */
function unfold(root: Node, time: number): { term: Term; isCyclic: boolean } {
  // A node that is being read is a variable, `bound` to its level.
  const known = new Map<Node, Term>();
  let isCyclic = false;
  function read(pointer: Node, level: number): Term {
    tick();
    const node = nodeAt(pointer, time);
    if (!(node instanceof Application)) return node;
    let term = known.get(node);
    if (term) return term;
    known.set(node, bound(level));
    term = apply(read(node.subject, level + 1), read(node.operand, level + 1));
    if (hasLevel(term, level)) [term, isCyclic] = [fixedPoint(term, level), true];
    if (term.loose === 0) known.set(node, term);
    else known.delete(node);
    return term;
  }
  const term = withinPrintedSize(read(root, 0));
  return { term, isCyclic };
}

class GraphState implements MachineState {
  constructor(
    private readonly graph: Graph,
    private readonly time: number,
  ) {}

  step(): Transition | Halt {
    const rule = this.graph.ruleAfter(this.time);
    return rule ? { rule, next: new GraphState(this.graph, this.time + 1) } : { reason: AT_NORMAL_FORM };
  }

  view(): Column[] {
    return view(this.graph.root, this.time);
  }

  unfold(): ReturnType<typeof unfold> {
    return unfold(this.graph.root, this.time);
  }

  readBack(): Term {
    return this.unfold().term;
  }
}

/** How far `ski` is run for the comparison. */
const MOST_UNSHARED_STEPS = 1_000_000;

/** What the same term costs on `ski`, which shares nothing. */
function comparison(source: Term, shared: number): string {
  let [state, reductions] = [SKI.load(source, {}), 0];
  for (let steps = 0; steps < MOST_UNSHARED_STEPS; steps++, tick()) {
    const outcome = state.step();
    if ('reason' in outcome)
      return reductions === shared
        ? `Sharing saved nothing: \`ski\` also makes ${counted(reductions, 'reduction')}.`
        : `Sharing saved ${counted(reductions - shared, 'reduction')}: \`ski\` makes ${reductions}.`;
    if (isCombinator(outcome.rule)) reductions++;
    state = outcome.next;
  }
  return `Without sharing, \`ski\` has still not finished after ${reductions} reductions.`;
}

export const GRAPH: Machine = {
  load: (term) => new GraphState(new Graph(toCombinators(term, 'optimized', '`graph`')), 0),
  conclude({ source, last, uses }) {
    const { term, isCyclic } = (last as GraphState).unfold();
    if (isCyclic)
      return { answer: term, notes: ['The graph has a cycle: it is an infinite term, written here with Y.'] };
    const { answer, notes } = inNotationOf(source, term);
    return { answer, notes: [...notes, comparison(source, reductionsAmong(uses))] };
  },
};
