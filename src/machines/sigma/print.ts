import type { Path } from '../../calculi/traversal.js';
import { ELLIPSIS, Room } from '../../syntax/abridge.js';
import { Output } from '../../syntax/output.js';
import type { MarkedText } from '../../syntax/print-term.js';
import { partAt, replacePart, shiftsIn, type Sigma, type SigmaPair } from './term.js';

/** Whether the index 3 is written `3` or `1[↑ ∘ ↑]`. */
export type Indices = 'numbers' | 'shifts';

/** Loosest first. A node is bracketed where something tighter is needed. */
const POWERS = { lambda: 0, cons: 0, compose: 1, apply: 2, closure: 3 } as const;
const ATOM = 3;
const CONSTANTS = { one: '1', id: 'id', shift: '↑' } as const;

function powerOf(node: Sigma): number {
  if (node.kind === 'free') return node.name.includes(' ') ? POWERS.apply : ATOM;
  return node.kind === 'lambda' || 'left' in node ? POWERS[node.kind] : ATOM;
}

export const printSigma = (root: Sigma, indices: Indices, room = new Room(Infinity)): string =>
  write(root, indices, room).text;

/** The text in three parts, of which the middle one is the part at `path`. */
export function printSigmaMarked(root: Sigma, path: Path): MarkedText {
  const marked = { ...partAt(root, path) };
  const { text, start, end } = write(replacePart(root, path, marked), 'shifts', new Room(Infinity), marked);
  return { before: text.slice(0, start), marked: text.slice(start, end), after: text.slice(end) };
}

function write(root: Sigma, indices: Indices, room: Room, marked?: Sigma) {
  const out = new Output();
  let [depth, start, end] = [0, 0, 0];

  function print(node: Sigma, power = 0): void {
    if (!room.take()) out.write(ELLIPSIS);
    else if (powerOf(node) < power) between('(', () => measured(node), ')');
    else measured(node);
  }

  function measured(node: Sigma): void {
    if (node === marked) start = out.length;
    form(node);
    if (node === marked) end = out.length;
  }

  function between(opening: string, inside: () => void, closing: string): void {
    out.write(opening);
    if (++depth > room.deepest) out.write(ELLIPSIS);
    else inside();
    depth--;
    out.write(closing);
  }

  function application({ left, right }: SigmaPair): void {
    const operands = [right];
    let node = left;
    for (; node.kind === 'apply' && node !== marked; node = node.left) operands.push(node.right);
    print(node, POWERS.apply);
    for (const operand of operands.reverse()) {
      if (room.isFull) return out.write(' ', ELLIPSIS);
      out.write(' ');
      print(operand, ATOM);
    }
  }

  function form(node: Sigma): void {
    switch (node.kind) {
      case 'free':
        return out.write(node.name);
      case 'lambda':
        out.write('λ ');
        return print(node.body);
      case 'apply':
        return application(node);
      case 'closure':
        if (indices === 'numbers' && node.left.kind === 'one' && shiftsIn(node.right) > 0)
          return out.write(`${shiftsIn(node.right) + 1}`);
        print(node.left, ATOM);
        return between('[', () => print(node.right), ']');
      case 'compose':
        print(node.left, ATOM);
        out.write(' ∘ ');
        return print(node.right, POWERS.compose);
      case 'cons':
        print(node.left, POWERS.apply);
        out.write(' · ');
        return print(node.right, node.right.kind === 'cons' ? 0 : ATOM);
      default:
        node.kind satisfies 'id' | 'one' | 'shift';
        return out.write(CONSTANTS[node.kind]);
    }
  }

  print(root);
  return { text: out.toString(), start, end };
}
