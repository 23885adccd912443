// The plain reducer's steps, in the form of a machine's, so that `trace` and `run` are reported alike.
import { unsharedSize } from '../calculi/comparison.js';
import { lambdaMuContractions } from '../calculi/lambda-mu.js';
import { contract, firstRedex, type ReductionOptions } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import { abridgeBriefly, ELLIPSIS, fitted, NODES, withinPrintedSize } from '../syntax/abridge.js';
import type { MachineState } from './machine.js';
import { printSigma } from './sigma/print.js';
import { fromSigma, toDeBruijn } from './sigma/translation.js';

/** The most nodes of a term that is put in de Bruijn's notation only to be cut short. */
const LARGEST_SHOWN = 1_000_000;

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

/** β in de Bruijn's notation, leftmost and outermost first. Terms hold indices anyway, so it is the plain reducer's. */
export function traceDeBruijn(start: Term): MachineState {
  const normal = new WeakSet<Term>();
  const rules = (term: Term) =>
    term.kind === 'apply' && term.subject.kind === 'lambda' ? lambdaMuContractions(term, 'cbn') : [];
  const stateOf = (term: Term): MachineState => ({
    step() {
      const redex = firstRedex(term, { strategy: 'cbn', rules }, normal);
      if (!redex) return { reason: 'Stopped at a normal form.' };
      return { rule: redex.rule, depth: redex.path.length, next: stateOf(contract(term, redex)) };
    },
    view() {
      const isSmall = unsharedSize(term) < LARGEST_SHOWN;
      const text = isSmall ? fitted(NODES.step, (room) => printSigma(toDeBruijn(term), 'numbers', room)) : ELLIPSIS;
      return [{ name: 'term', text }];
    },
    readBack: () => withinPrintedSize(term),
    unread: () => (term.loose > 0 ? printSigma(toDeBruijn(withinPrintedSize(term)), 'numbers') : undefined),
  });
  return stateOf(fromSigma(toDeBruijn(start)));
}
