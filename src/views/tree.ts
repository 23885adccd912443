// Draws a derivation as text: a Gentzen tree where that fits, and an outline where it does not.
import { fitsIn, widthOf } from '../base/columns.js';
import { LimitReached, limits, tick } from '../base/limits.js';
import { spell } from '../base/notation.js';
import type { Derivation } from './derivation.js';

export interface Layout {
  /** The columns that there is room for. */
  readonly width: number;
  readonly ascii: boolean;
}

/** A drawn subtree. Its conclusion is its last line, and spans the columns from `start` to `end`. */
interface Box {
  readonly lines: readonly string[];
  readonly width: number;
  readonly start: number;
  readonly end: number;
}

const GAP = 3;
const spaces = (count: number) => ' '.repeat(Math.max(0, count));

/** Boxes side by side, with their last lines level. Every line is padded to the full width. */
function inRow(boxes: readonly Box[]): Box {
  const height = Math.max(0, ...boxes.map(({ lines }) => lines.length));
  tick(height);
  const lines = Array.from({ length: height }, (_, row) =>
    boxes.map((box) => box.lines[row - height + box.lines.length] ?? spaces(box.width)).join(spaces(GAP)),
  );
  const width = boxes.reduce((sum, box) => sum + box.width + GAP, -GAP);
  const [first, last] = [boxes[0], boxes.at(-1)];
  return first && last
    ? { lines, width, start: first.start, end: width - last.width + last.end }
    : { lines, width: 0, start: 0, end: 0 };
}

function boxOf(node: Derivation, layout: Layout): Box | undefined {
  if (!fitsIn(node.sequent, layout.width)) return undefined;
  const [sequent, rule] = [spell(node.sequent, layout.ascii), spell(node.rule, layout.ascii).trim()];
  const [length, ruleLength] = [widthOf(sequent), widthOf(rule)];
  if (node.isAssumption)
    return length > layout.width ? undefined : { lines: [sequent], width: length, start: 0, end: length };
  const boxes: Box[] = [];
  for (const premise of node.premises) {
    const box = boxOf(premise, layout);
    if (!box) return undefined;
    boxes.push(box);
  }
  const above = inRow(boxes);
  const bar = Math.max(above.end - above.start, length);
  // The bar is centred under the premises' conclusions, which move right if it would begin before column 0.
  const offset = above.start - Math.floor((bar - (above.end - above.start)) / 2);
  const [indent, barStart] = [Math.max(0, -offset), Math.max(0, offset)];
  const start = barStart + Math.floor((bar - length) / 2);
  const width = Math.max(indent + above.width, barStart + bar + 1 + ruleLength);
  if (width > layout.width) return undefined;
  const placed = (column: number, text: string, size: number) => spaces(column) + text + spaces(width - column - size);
  const stroke = node.isOpen ? '.' : layout.ascii ? '-' : '─';
  const lines = above.lines.map((line) => placed(indent, line, above.width));
  lines.push(placed(barStart, `${stroke.repeat(bar)} ${rule}`, bar + 1 + ruleLength), placed(start, sequent, length));
  return { lines, width, start, end: start + length };
}

/** The Gentzen tree, root last, or nothing if it is too wide. */
export const drawTree = (derivation: Derivation, layout: Layout): string[] | undefined =>
  boxOf(derivation, layout)?.lines.map((line) => line.trimEnd());

/** Each inference, root first, with the branches that lead to it. A lone premise stays under its conclusion. */
export function* outlineOf(derivation: Derivation, ascii: boolean): Generator<{ node: Derivation; branches: string }> {
  const [branch, lastBranch, trunk] = ascii ? ['+- ', '`- ', '|  '] : ['├─ ', '└─ ', '│  '];
  const pending = [{ node: derivation, branches: '', rest: '' }];
  for (let next; (next = pending.pop());) {
    const { node, rest } = next;
    tick(rest.length >> 4);
    yield next;
    node.premises.toReversed().forEach((premise, fromLast) => {
      if (node.premises.length === 1) pending.push({ node: premise, branches: rest, rest });
      else
        pending.push({
          node: premise,
          branches: rest + (fromLast === 0 ? lastBranch : branch),
          rest: rest + (fromLast === 0 ? '   ' : trunk),
        });
    });
  }
}

/** One line an inference. */
export function drawOutline(derivation: Derivation, { ascii }: Pick<Layout, 'ascii'>): string[] {
  let printed = 0;
  return Array.from(outlineOf(derivation, ascii), ({ node, branches }) => {
    const line = branches + spell(node.isAssumption ? node.sequent : `${node.sequent}   [${node.rule}]`, ascii);
    if ((printed += line.length) > limits().printedSize) throw new LimitReached('printedSize');
    return line;
  });
}

export const drawDerivation = (derivation: Derivation, layout: Layout): string[] =>
  drawTree(derivation, layout) ?? drawOutline(derivation, layout);
