// An article as plain text, with the trees that `show` draws.
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { printable, spell } from '../../base/notation.js';
import { drawProofView, type ProofView } from '../../views/proof-view.js';
import type { Layout } from '../../views/tree.js';
import type { Article, Block } from '../blocks.js';

const INDENT = '  ';
const indented = (line: string) => INDENT + line;

function linesOf(block: Block, { width, ascii }: Layout): string[] {
  const spelt = (text: string) => spell(text, ascii);
  const wrapped = (text: string) => wrapAnsi(spelt(printable(text)), width).split('\n');
  const drawn = (view: ProofView) => drawProofView(view, { width: width - INDENT.length, ascii });
  switch (block.kind) {
    case 'paragraph':
      return wrapped(block.text);
    case 'display':
      return block.lines.map(spelt);
    case 'declaration':
      return [`${block.noun} ${block.name}`, ...block.lines.map(spelt).map(indented)];
    case 'answer':
      return [spelt(block.source), ...block.terms.map(spelt).map(indented)];
    case 'reduction': {
      const rows = [{ rule: '', text: block.start }, ...block.steps];
      const column = rows.reduce((most, { rule }) => Math.max(most, spelt(rule).length), 0) + 2;
      return [spelt(block.source), ...rows.map(({ rule, text }) => indented(spelt(rule).padEnd(column) + spelt(text)))];
    }
    case 'derivation':
      return [
        ...(block.caption ? wrapped(block.caption) : []),
        '',
        ...drawn(block.derivation).map((line) => line && indented(line)),
      ];
    case 'figure':
      return block.otherwise.flatMap((each) => linesOf(each, { width, ascii }));
    case 'theorem': {
      const { name, remarks, statement, notes, derivation, program } = block;
      const body = [
        ...(statement ? [spelt(statement)] : []),
        ...notes,
        ...(derivation ? ['', ...drawn(derivation)] : []),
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
