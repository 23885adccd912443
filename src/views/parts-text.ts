// A derivation as text, in numbered parts if it is too wide for one tree.
import { widthOf } from '../base/columns.js';
import { spell } from '../base/notation.js';
import type { Derivation } from './derivation.js';
import { splitDerivation, type PartNode } from './parts.js';
import { drawDerivation, drawTree, type Layout } from './tree.js';

const partName = (part: number) => `(${part})`;

/** A part's name stands where the label of its last rule would. */
const asDerivation = (node: PartNode): Derivation =>
  'part' in node
    ? { sequent: node.sequent ?? '…', rule: partName(node.part), premises: [], isOpen: true }
    : { ...node, premises: node.premises.map(asDerivation) };

/** Gives nothing if some sequent is too long for any tree, or if it takes more than `most` parts. */
export function drawInParts(derivation: Derivation, layout: Layout, most = Infinity): string[] | undefined {
  const whole = drawTree(derivation, layout);
  if (whole) return whole;
  const measure = (text: string) => widthOf(spell(text, layout.ascii));
  // The margin allows for centring by whole columns. The names of parts are drawn as labels.
  const page = { width: layout.width - 4, height: 60, gap: 3, name: 3, beside: 6 };
  const parts = splitDerivation(derivation, {
    ...page,
    sequent: (text) => ({ width: measure(text), height: 1 }),
    label: (rule) => measure(rule) + 1,
  }).map(asDerivation);
  if (parts.length > most || parts.some((part) => measure(part.sequent) > page.width - page.beside)) return undefined;
  return parts.flatMap((part, at) => [
    ...(at > 0 ? ['', `where ${partName(at)} is`, ''] : []),
    ...drawDerivation(part, layout),
  ]);
}
