// The three things that the stepper walks through.
import { elided } from '../../base/columns.js';
import { tick } from '../../base/limits.js';
import { counted } from '../../base/wording.js';
import { unsharedSize } from '../../calculi/comparison.js';
import { contract, firstRedex, redexes, type Redex, type ReductionOptions } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import {
  allSubterms,
  mapParts,
  replaceAt,
  subtermAt,
  withBody,
  type Path,
  type Visitor,
} from '../../calculi/traversal.js';
import { Theorem, type Statement } from '../../kernel/theorem.js';
import type { MachineState } from '../../machines/machine.js';
import { abridge, NODES, Room } from '../../syntax/abridge.js';
import { printMarked, printTerm } from '../../syntax/print-term.js';
import { countCuts, SYSTEM } from '../../systems/table.js';
import type { Derivation } from '../../views/derivation.js';
import { paneOr } from '../panes/details.js';
import { CHOSEN, derivationPane, derivationToDraw } from '../panes/drawing.js';
import type { Pane } from '../protocol.js';
import { pinned, span, type Line } from '../text.js';
import type { Move, Position } from './stepper.js';

/** The most nodes of a term that are printed. */
const LARGEST = 20_000;

/** The rules of each strategy. */
type Rules = (strategy: string) => ReductionOptions;

/** Without its annotations a proof is easier to read, and keeps its shape, so paths still fit it. */
const unannotated: Visitor = {
  type: () => undefined,
  term: (term) => mapParts(term, unannotated),
  scope: (scope) => withBody(scope, unannotated.term(scope.body)),
};

function markedLines(term: Term, path: Path | undefined): Line[] {
  if (unsharedSize(term) > LARGEST) return [[span(abridge(term, new Room(NODES.step)))]];
  if (!path) return [[span(printTerm(unannotated.term(term)))]];
  const { before, marked, after } = printMarked(unannotated.term(term), path);
  return [[span(before), ...pinned([span(marked, 'mark')]), span(after)]];
}

const samePath = (a: Path, b: Path) => a.length === b.length && a.every((position, at) => position === b[at]);

function movesOf(term: Term, all: readonly Redex[], positionOf: (term: Term) => Position): Move[] {
  return all.map((redex, at) => ({
    rule: redex.rule,
    take: () => positionOf(contract(term, redex)),
    describe() {
      const result = contract(term, redex);
      const rival = [all[at - 1], all[at + 1]].some((other) => other && samePath(other.path, redex.path));
      const text = unsharedSize(result) > LARGEST ? '…' : printMarked(unannotated.term(result), redex.path).marked;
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
        lines: [row('read back', abridge(state.readBack(), new Room(NODES.column)))],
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

/** A derivation has its cuts in the order in which the term has them. */
function withChosenCut(derivation: Derivation, proof: Term, path: Path, { statement }: ProofWalk): Derivation {
  const chosen = { ...subtermAt(proof, path) };
  const cuts = [...allSubterms(replaceAt(proof, path, chosen))].filter(SYSTEM[statement.system].isCut);
  const wanted = cuts.indexOf(chosen);
  let seen = 0;
  function mark(node: Derivation): Derivation {
    tick();
    const isChosen = node.isCut && seen++ === wanted;
    return {
      ...node,
      isChosen,
      rule: isChosen ? `${node.rule} ${CHOSEN}` : node.rule,
      premises: node.premises.map(mark),
    };
  }
  const marked = mark(derivation);
  return seen === cuts.length ? marked : derivation;
}

export interface ProofWalk {
  readonly statement: Statement;
  /** Every step that keeps the proof in its system. */
  readonly allowed: ReductionOptions;
  readonly rules: Rules;
}

export function proofPosition(proof: Term, walk: ProofWalk): Position {
  const { statement, allowed, rules } = walk;
  const cutCount = () => countCuts(proof, statement.system);
  function options(strategy: string) {
    const [all, own] = [redexes(proof, allowed), firstRedex(proof, rules(strategy))];
    const preferred = all.findIndex(({ rule, path }) => rule === own?.rule && samePath(path, own.path));
    return { all, preferred: Math.max(0, preferred) };
  }
  return {
    moves(strategy) {
      const { all, preferred } = options(strategy);
      return { all: movesOf(proof, all, (next) => proofPosition(next, walk)), preferred };
    },
    panes(bench, strategy, chosen) {
      function pathOf(): Path | undefined {
        const { all, preferred } = options(strategy);
        return all[chosen ?? preferred]?.path;
      }
      const term = (): Pane => {
        Theorem.prove(statement, proof, bench.state.library.fixed);
        const note = `${counted(cutCount(), 'cut')}, checked by the kernel`;
        return { name: 'term', title: 'Proof term', note, lines: markedLines(proof, pathOf()) };
      };
      const tree = (): Pane => {
        const [derivation, path] = [derivationToDraw(statement, proof), pathOf()];
        const layout = { width: bench.now.widths.drawing, ascii: bench.surroundings.ascii };
        return derivationPane(path ? withChosenCut(derivation, proof, path, walk) : derivation, layout);
      };
      return [
        paneOr(bench, { name: 'term', title: 'Proof term' }, term),
        paneOr(bench, { name: 'derivation', title: 'Derivation' }, tree),
      ];
    },
    print: () => abridge(proof),
    ending: () => (cutCount() === 0 ? 'No cut is left.' : 'No rule reduces the cuts that are left.'),
  };
}
