// Terms and machines in the stepper.
import { elided } from '../../base/columns.js';
import { unsharedSize } from '../../calculi/comparison.js';
import { contract, redexes, type Redex, type ReductionOptions } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import { withoutAnnotations, type Path } from '../../calculi/traversal.js';
import type { MachineState } from '../../machines/machine.js';
import { printSigma, printSigmaMarked } from '../../machines/sigma/print.js';
import { sigmaRedexes } from '../../machines/sigma/rules.js';
import { replacePart, type Sigma } from '../../machines/sigma/term.js';
import { abridge, ELLIPSIS, fitted, NODES, Room } from '../../syntax/abridge.js';
import { printMarked, printTerm, type MarkedText } from '../../syntax/print-term.js';
import { paneOr } from '../panes/details.js';
import { pinned, span, type Line } from '../text.js';
import type { Position, StepperMove } from './stepper.js';

/** The most nodes of a term that are printed. */
const LARGEST = 20_000;

/** The rules of each strategy. */
type Rules = (strategy: string) => ReductionOptions;

const linesOf = ({ before, marked, after }: MarkedText): Line[] => [
  [span(before), ...pinned([span(marked, 'mark')]), span(after)],
];

export function markedLines(term: Term, path: Path | undefined): Line[] {
  if (unsharedSize(term) > LARGEST) return [[span(abridge(term, new Room(NODES.step)))]];
  if (!path) return [[span(printTerm(withoutAnnotations(term)))]];
  return linesOf(printMarked(withoutAnnotations(term), path));
}

export const samePath = (a: Path, b: Path) => a.length === b.length && a.every((position, at) => position === b[at]);

export function movesOf(
  term: Term,
  all: readonly Redex[],
  positionOf: (term: Term) => Position,
): (StepperMove & { path: Path })[] {
  return all.map((redex, at) => ({
    rule: redex.rule,
    path: redex.path,
    take: () => positionOf(contract(term, redex)),
    describe() {
      const result = contract(term, redex);
      const rival = [all[at - 1], all[at + 1]].some((other) => other && samePath(other.path, redex.path));
      const text = unsharedSize(result) > LARGEST ? '…' : printMarked(withoutAnnotations(result), redex.path).marked;
      return `gives ${elided(text, 48)}${rival ? '  (critical pair)' : ''}`;
    },
  }));
}

export function termPosition(term: Term, rules: Rules): Position {
  return {
    moves: (strategy) => ({
      all: movesOf(term, redexes(term, rules(strategy)), (next) => termPosition(next, rules)),
      preferred: 0,
    }),
    panes: (bench, strategy, chosen = 0) => [
      paneOr(bench, { name: 'term', title: 'Term' }, () => {
        return { name: 'term', title: 'Term', lines: markedLines(term, redexes(term, rules(strategy))[chosen]?.path) };
      }),
    ],
    print: () => abridge(term, new Room(NODES.column)),
    ending: (strategy) => (strategy === 'whnf' ? 'This is a weak head normal form.' : 'This is a normal form.'),
  };
}

export function machinePosition(state: MachineState): Position {
  return {
    moves() {
      const step = state.step();
      const all =
        'next' in step ? [{ rule: step.rule, describe: () => '', take: () => machinePosition(step.next) }] : [];
      return { all, preferred: 0 };
    },
    panes(bench) {
      const columns = state.view();
      const width = Math.max(...columns.map(({ name }) => name.length), 'read back'.length) + 2;
      const row = (name: string, text: string): Line => [span(name.padEnd(width), 'code'), span(text)];
      const blank = { name: 'term', title: 'State' } as const;
      const readBack = () => ({
        ...blank,
        lines: [row('read back', state.unread?.() ?? abridge(state.readBack(), new Room(NODES.column)))],
      });
      const ending = 'reason' in state.step() ? paneOr(bench, blank, readBack).lines : [];
      return [{ ...blank, lines: [...columns.map(({ name, text }) => row(name, text)), ...ending] }];
    },
    print: () =>
      state
        .view()
        .map(({ text }) => text)
        .join('  │  '),
    ending() {
      const step = state.step();
      return 'reason' in step ? step.reason : '';
    },
  };
}

/** Every rule of λσ at every place, so that any order can be followed. */
export function sigmaPosition(term: Sigma): Position {
  const brief = (node: Sigma, nodes: number) => fitted(nodes, (room) => printSigma(node, 'shifts', room));
  return {
    moves: () => ({
      all: sigmaRedexes(term).map(({ rule, path, result }) => ({
        rule,
        take: () => sigmaPosition(replacePart(term, path, result)),
        describe: () => `gives ${elided(brief(result, NODES.message), 48)}`,
      })),
      preferred: 0,
    }),
    panes: (bench, _, chosen = 0) => [
      paneOr(bench, { name: 'term', title: 'Term' }, () => {
        const path = sigmaRedexes(term)[chosen]?.path;
        const text = brief(term, LARGEST);
        const lines = path && !text.includes(ELLIPSIS) ? linesOf(printSigmaMarked(term, path)) : [[span(text)]];
        return { name: 'term', title: 'Term', lines };
      }),
    ],
    print: () => brief(term, NODES.column),
    ending: () => 'This is a normal form.',
  };
}
