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
import { drawToFit } from '../../views/folding.js';
import type { Layout } from '../../views/tree.js';
import type { Pane } from '../protocol.js';
import { picking, span, type Line, type Span } from '../text.js';
import type { Workbench } from '../workbench.js';

/** Put after the rule of the inference that the stepper is about to reduce. */
export const CHOSEN = '◂ this cut';

/** In characters, and in the nodes of a proof. The text of a derivation grows as the square of its size. */
const LONGEST_PROGRAM = 20_000;
const LARGEST_DERIVED = 10_000;

const NOTES = { tree: undefined, folded: 'folded at ⋮', outline: 'as an outline, root first' };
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

export function derivationToDraw(statement: Statement, proof: Term): Derivation {
  if (unsharedSize(proof) > LARGEST_DERIVED) throw new LimitReached('printedSize');
  return derivationOf(statement, proof);
}

export function derivationPane(derivation: Derivation, layout: Layout): Pane {
  const isChosen = (node: Derivation) => node.isChosen === true || node.rule === '?1';
  const tests = [(node: Derivation) => isChosen(node) || node.isOpen === true, isChosen];
  const { form, lines: texts } = drawToFit(derivation, layout, tests);
  const widest = texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
  const margin = ' '.repeat(form === 'outline' ? 0 : (layout.width - widest) >> 1);
  const lines: Line[] = texts.map((text) => picking(margin + text, STANDS_OUT, styled));
  // A tree is shown from the open goal down towards its root, or from its root if it has no such goal.
  const pinnedAt = lines.findIndex((line) => line.some(({ isPinned }) => isPinned));
  const last = form === 'outline' ? pinnedAt : lines.length - 1;
  const pin = (at: number) => lines[at] && (lines[at] = [...lines[at], { text: '', isPinned: true }]);
  pin(last);
  if (texts[pinnedAt]?.includes(CHOSEN)) pin(pinnedAt - 1);
  return {
    name: 'derivation',
    title: 'Derivation',
    note: NOTES[form],
    lines,
    isDrawing: true,
    isStanding: form !== 'outline',
  };
}

/** A long program is cut down to the part around its first goal. */
function aroundFirstHole(text: string): string {
  const start = Math.max(0, text.search(/\?1\b/) - LONGEST_PROGRAM / 2);
  const end = start + LONGEST_PROGRAM;
  return (start > 0 ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : '');
}

export function programPane(statement: Statement, proof: Term): Pane {
  const text = aroundFirstHole(printTerm(extractProgram(statement, proof)));
  return { name: 'program', title: 'Program', lines: text.split('\n').map((line) => picking(line, /(\?\d+)/, styled)) };
}
