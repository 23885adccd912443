// What each routine of an open SND proof can see.
import { present } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import { EMPTY_FLOW, FlowBuilder, ROOT, type Breach, type Flow, type FlowNode } from '../../proofs/safety/flow.js';
import type { Entry, Goal } from '../goal.js';
import type { Fillings, Proof } from '../proof.js';

/** The flow of a proof of this many steps, under its newest filling, or under its root if it has none. */
const flows = new WeakMap<object, { readonly flow: Flow; readonly steps: number }>();

/** Of the older flows, one in this many is kept. After an undo, the rest are made again. */
const CHECKPOINT = 16;

/** Adds the steps that have not been seen before: as a rule, the last one. */
export function flowOf({ root, fillings }: Proof): { flow: Flow; breach?: Breach } {
  const fresh: NonNullable<Fillings>[] = [];
  let known = fillings;
  for (; known && !flows.has(known); known = known.earlier) fresh.push(known);
  const start = flows.get(known ?? root);
  if (start && fresh.length === 0) return start;
  const builder = new FlowBuilder(start?.flow ?? EMPTY_FLOW);
  if (!start) builder.add(root, ROOT);
  for (const { hole, term } of fresh.reverse()) builder.fill(hole, term);
  const flow = builder.finish();
  if (builder.breach) return { flow, breach: builder.breach };
  flows.set(fillings ?? root, { flow, steps: (start?.steps ?? 0) + fresh.length });
  if (start && known?.earlier && (start.steps - 1) % CHECKPOINT !== 0) flows.delete(known.earlier);
  return { flow };
}

/** The ¬A of `by_contra` is a function that only jumps. It uses no variable, and applying it is a `throw`. */
export const escapeVariableOf = ({ term }: Entry): string | undefined =>
  term.kind === 'lambda' ? term.scope.names[0] : undefined;

/**
 * Gives a test for whether a goal's current formula, or the conclusion `target`, may use a term.
 * The tests share their work, so trying every hypothesis takes about one pass over the proof.
 */
export function sightOf(proof: Proof, goal: Goal, target?: Term): (term: Term) => boolean {
  let { flow } = flowOf(proof);
  let place = present(flow.holes.get(goal.id), 'the place of a goal');
  if (target) {
    const builder = new FlowBuilder(flow);
    place = builder.sentTo(target, place);
    flow = builder.finish();
  }
  const knownBreaches = new Map<FlowNode, Breach>();
  return (term) => {
    const builder = new FlowBuilder(flow, knownBreaches);
    builder.add(term, place);
    const { breach } = builder;
    if (!breach) flow = builder.finish();
    else for (const node of builder.nodesLeadingToBreach(place)) knownBreaches.set(node, breach);
    return !breach;
  };
}
