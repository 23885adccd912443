// The derivation and the program of a proof, as panes.
import { widthOf } from '../../base/columns.js';
import { LimitReached } from '../../base/limits.js';
import { unsharedSize } from '../../calculi/comparison.js';
import type { Term } from '../../calculi/term.js';
import type { Statement } from '../../kernel/theorem.js';
import { printTerm } from '../../syntax/print-term.js';
import { extractProgram } from '../../systems/program.js';
import { derivationOf } from '../../systems/table.js';
import type { Derivation } from '../../views/derivation.js';
import { drawToFit, type Drawing } from '../../views/folding.js';
import { citingLemmas } from '../../views/program.js';
import { isFitch, proofViewOf } from '../../views/proof-view.js';
import type { ProofStyle } from '../../views/styles.js';
import { drawFitch } from '../../views/textbook/fitch-text.js';
import type { FitchProof } from '../../views/textbook/fitch.js';
import { drawTree, type Layout } from '../../views/tree.js';
import type { Pane } from '../protocol.js';
import { lineWidth, picking, plainText, span, type Line, type Span } from '../text.js';
import type { Workbench } from '../workbench.js';

/** Put after the rule of the inference that the stepper is about to reduce. */
export const CHOSEN = '◂ this cut';

/** In characters, and in the nodes of a proof. The text of a derivation grows as the square of its size. */
const LONGEST_PROGRAM = 20_000;
const LARGEST_DERIVED = 10_000;

/** The widest tree that a pane scrolls across. */
const WIDEST_SCROLLED = 2000;

const NOTES = { tree: undefined, folded: 'folded at ⋮', parts: 'in parts', outline: 'as an outline, root first' };
const TITLES = { gentzen: 'Derivation', fitch: 'Derivation, Fitch', prawitz: 'Derivation, Prawitz' };
const STANDS_OUT = new RegExp(`(\\?\\d+|${CHOSEN}|[─├└│]+|(?<=^| )-{3,}|\\.{4,})`);

function styled(text: string): Span {
  if (text === CHOSEN) return { text, tone: 'warning', isPinned: true };
  return text.startsWith('?') ? { text, tone: 'fresh', isPinned: text === '?1' } : span(text, 'dim');
}

export interface PaneLayout extends Layout {
  readonly scrolls: boolean;
}

export const drawingLayout = ({ now: { widths }, surroundings: { ascii } }: Workbench): PaneLayout => ({
  width: widths.drawing,
  scrolls: widths.scrolls ?? false,
  ascii,
});

function refuseLarge(proof: Term): void {
  if (unsharedSize(proof) > LARGEST_DERIVED) throw new LimitReached('printedSize');
}

export function derivationToDraw(statement: Statement, proof: Term): Derivation {
  refuseLarge(proof);
  return derivationOf(statement, proof);
}

const styledLines = (texts: readonly string[], margin = 0): Line[] =>
  texts.map((text) => picking(' '.repeat(margin) + text, STANDS_OUT, styled));
const pinIn = (lines: readonly Line[]) => lines.findIndex((line) => line.some(({ isPinned }) => isPinned));

function pin(lines: Line[], at: number): void {
  if (lines[at]) lines[at] = [...lines[at], { text: '', isPinned: true }];
}

/** Where a sideways scroll begins: at the first goal or the chosen cut, or else in the middle of the root. */
function columnInSight(lines: readonly Line[]): number {
  const marked = lines[pinIn(lines)] ?? [];
  const at = marked.findIndex(({ isPinned, text }) => isPinned && text !== '');
  if (at >= 0) return lineWidth(marked.slice(0, at));
  const root = plainText(lines.at(-1) ?? []);
  return widthOf(root) - (widthOf(root.trimStart()) >> 1);
}

export function derivationPane(derivation: Derivation, layout: Layout & Partial<PaneLayout>): Pane {
  const isChosen = (node: Derivation) => node.isChosen === true || node.rule === '?1';
  const tests = [(node: Derivation) => isChosen(node) || node.isOpen === true, isChosen];
  const whole = layout.scrolls ? drawTree(derivation, { ...layout, width: WIDEST_SCROLLED }) : undefined;
  const { form, lines: texts }: Drawing = whole ? { form: 'tree', lines: whole } : drawToFit(derivation, layout, tests);
  const widest = texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
  const isStanding = form === 'tree' || form === 'folded';
  const lines = styledLines(texts, isStanding ? Math.max(0, layout.width - widest) >> 1 : 0);
  // A tree is shown from the open goal down towards its root, or from its root if it has no such goal.
  const pinnedAt = pinIn(lines);
  pin(lines, isStanding ? lines.length - 1 : pinnedAt + (form === 'parts' && pinnedAt >= 0 ? 1 : 0));
  if (texts[pinnedAt]?.includes(CHOSEN)) pin(lines, pinnedAt - 1);
  return {
    name: 'derivation',
    title: TITLES.gentzen,
    note: NOTES[form] && `${NOTES[form]}${layout.scrolls ? '' : '; Ctrl-F for all of it'}`,
    lines,
    isDrawing: true,
    isStanding,
    column: columnInSight(lines),
  };
}

/** The first goal is in sight, with as much as fits of the lines that it may cite. */
function fitchPane(proof: FitchProof, layout: Layout): Pane {
  const lines = styledLines(drawFitch(proof, layout), 1);
  if (pinIn(lines) < 0) pin(lines, lines.length - 1);
  return { name: 'derivation', title: TITLES.fitch, lines, isDrawing: true };
}

export function proofPane(style: ProofStyle, statement: Statement, proof: Term, layout: PaneLayout): Pane {
  refuseLarge(proof);
  const view = proofViewOf(style, statement, proof, derivationOf);
  const pane = isFitch(view) ? fitchPane(view, { ...layout, width: layout.width - 1 }) : derivationPane(view, layout);
  return { ...pane, title: TITLES[style] };
}

/** A long program is cut down to the part around its first goal. */
function aroundFirstHole(text: string): string {
  const start = Math.max(0, text.search(/\?1\b/) - LONGEST_PROGRAM / 2);
  const end = start + LONGEST_PROGRAM;
  return (start > 0 ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : '');
}

export function programPane(statement: Statement, proof: Term): Pane {
  const text = aroundFirstHole(printTerm(extractProgram(statement, citingLemmas(statement.system, proof))));
  return { name: 'program', title: 'Program', lines: text.split('\n').map((line) => picking(line, /(\?\d+)/, styled)) };
}
