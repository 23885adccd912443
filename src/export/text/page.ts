// An article as plain text, with the trees that `show` draws.
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { printable, spell } from '../../base/notation.js';
import type { Derivation } from '../../views/derivation.js';
import { drawDerivation, drawOutline, drawTree, type Layout } from '../../views/tree.js';
import type { Article, Block } from '../blocks.js';
import { splitDerivation, type PartNode } from '../parts.js';

const INDENT = '  ';
const indented = (line: string) => INDENT + line;
const partName = (part: number) => `(${part})`;

/** A part's name stands where the label of its last rule would. */
const asDerivation = (piece: PartNode): Derivation =>
  'part' in piece
    ? { sequent: piece.sequent ?? '…', rule: partName(piece.part), premises: [], isOpen: true }
    : { ...piece, premises: piece.premises.map(asDerivation) };

/** One tree, or several that each fit, or an outline if some sequent is too long for any tree. */
function treeLines(derivation: Derivation, layout: Layout): string[] {
  const widthOf = (text: string) => stringWidth(spell(text, layout.ascii));
  // The margin leaves room for the names of parts, which are drawn as labels.
  const page = { width: layout.width - 10, height: 60, gap: 3 + 5, name: 3 };
  const whole = drawTree(derivation, layout);
  if (whole) return whole;
  const parts = splitDerivation(derivation, {
    ...page,
    sequent: (text) => ({ width: widthOf(text), height: 1 }),
    label: (rule) => widthOf(rule) + 1,
  }).map(asDerivation);
  if (parts.some((part) => widthOf(part.sequent) > page.width)) return drawOutline(derivation, layout);
  return parts.flatMap((part, at) => [
    ...(at > 0 ? ['', `where ${partName(at)} is`, ''] : []),
    ...drawDerivation(part, layout),
  ]);
}

function linesOf(block: Block, { width, ascii }: Layout): string[] {
  const spelt = (text: string) => spell(text, ascii);
  const wrapped = (text: string) => wrapAnsi(spelt(printable(text)), width).split('\n');
  switch (block.kind) {
    case 'paragraph':
      return wrapped(block.text);
    case 'display':
      return block.lines.map(spelt);
    case 'declaration':
      return [`${block.noun} ${block.name}`, indented(spelt(block.text))];
    case 'answer':
      return [spelt(block.source), ...block.terms.map(spelt).map(indented)];
    case 'reduction': {
      const rows = [{ rule: '', text: block.start }, ...block.steps];
      const column = rows.reduce((most, { rule }) => Math.max(most, spelt(rule).length), 0) + 2;
      return [spelt(block.source), ...rows.map(({ rule, text }) => indented(spelt(rule).padEnd(column) + spelt(text)))];
    }
    case 'derivation':
      return [
        ...wrapped(block.caption),
        '',
        ...treeLines(block.derivation, { width: width - INDENT.length, ascii }).map(indented),
      ];
    case 'figure':
      return block.otherwise.flatMap((each) => linesOf(each, { width, ascii }));
    case 'theorem': {
      const { name, remarks, statement, notes, derivation, program } = block;
      const body = [
        ...(statement ? [spelt(statement)] : []),
        ...notes,
        ...(derivation ? ['', ...treeLines(derivation, { width: width - INDENT.length, ascii })] : []),
        ...(program ? ['', `Program: ${spelt(program)}`] : []),
      ];
      return [`Theorem ${name} (${remarks.join(', ')})`, ...body.map((line) => line && indented(line))];
    }
  }
}

export function plainTextOf({ title, blocks }: Article, layout: Layout): string {
  const heading = `${title}\n${'='.repeat(stringWidth(title))}`;
  return printable(`${[heading, ...blocks.map((block) => linesOf(block, layout).join('\n'))].join('\n\n')}\n`);
}
