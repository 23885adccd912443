// The plain reducer's steps, in the form of a machine's, so that `trace` and `run` are reported alike.
import { contract, firstRedex, type ReductionOptions } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import { abridgeBriefly, NODES, withinPrintedSize } from '../syntax/abridge.js';
import type { MachineState } from './machine.js';

export function traceReduction(start: Term, options: ReductionOptions): MachineState {
  const normal = new WeakSet<Term>();
  const stateOf = (term: Term): MachineState => ({
    step() {
      const redex = firstRedex(term, options, normal);
      if (!redex) return { reason: 'Stopped at a normal form.' };
      const { rule, path, isLinear } = redex;
      return { rule, depth: path.length, isLinear, next: stateOf(contract(term, redex)) };
    },
    view: () => [{ name: 'term', text: abridgeBriefly(term, NODES.step) }],
    readBack: () => withinPrintedSize(term),
  });
  return stateOf(start);
}
