// Splits a derivation that is too wide or too tall for a page into numbered parts, each of which fits.
import { tick } from '../base/limits.js';
import type { Derivation } from './derivation.js';

/** An inference of a part, or a leaf that stands for another part. */
export type PartNode = PartInference | Reference;

export interface PartInference extends Omit<Derivation, 'premises'> {
  readonly premises: readonly PartNode[];
}

export interface Reference {
  /** The position of that part among all of them. */
  readonly part: number;
  /** What that part concludes, if there is room to repeat it. */
  readonly sequent: string | undefined;
}

/** Widths are in any one unit, and heights in lines. */
export interface Page {
  readonly width: number;
  readonly height: number;
  /** The space between two premises. */
  readonly gap: number;
  /** The width of a part's name. */
  readonly name: number;
  /** What a name adds to the width of the sequent that it stands for, if it is written beside it. */
  readonly beside?: number;
  sequent(text: string): { readonly width: number; readonly height: number };
  /** The width of a rule's label, with the space before it. */
  label(rule: string): number;
}

/** The room that a subtree takes. Its conclusion runs from `start` to `end`. */
interface Extent {
  readonly width: number;
  readonly height: number;
  readonly start: number;
  readonly end: number;
}

interface Fitted extends Extent {
  readonly node: Derivation;
  readonly premises: readonly Premise[];
}

interface Premise {
  readonly tree: Fitted;
  shown: 'whole' | 'sequent' | 'name';
}

function extentOf({ tree, shown }: Premise, page: Page): Extent {
  if (shown === 'whole') return tree;
  const sequent = shown === 'sequent' ? page.sequent(tree.node.sequent) : { width: 0, height: 0 };
  const width = Math.max(sequent.width, page.name);
  return { width: width + (page.beside ?? 0), height: sequent.height + 1, start: 0, end: width };
}

/** The conclusion is centred under those of the premises, and the label hangs to the right of the bar. */
function stack(node: Derivation, above: readonly Extent[], page: Page): Extent {
  const sequent = page.sequent(node.sequent);
  const [first, last] = [above[0], above.at(-1)];
  const row = Math.max(0, above.reduce((sum, { width }) => sum + width + page.gap, 0) - page.gap);
  const [from, to] = first && last ? [first.start, row - last.width + last.end] : [0, 0];
  const [axis, bar] = [(from + to) / 2, Math.max(to - from, sequent.width)];
  const left = Math.min(0, axis - bar / 2);
  const start = axis - sequent.width / 2 - left;
  return {
    width: Math.max(row, axis + bar / 2 + page.label(node.rule)) - left,
    height: Math.max(0, ...above.map(({ height }) => height)) + sequent.height,
    start,
    end: start + sequent.width,
  };
}

/** From the leaves down, the largest premise is set apart until the rest fits. */
function fit(node: Derivation, page: Page): Fitted {
  tick();
  const premises = node.premises.map((premise): Premise => ({ tree: fit(premise, page), shown: 'whole' }));
  for (;;) {
    const above = premises.map((premise) => extentOf(premise, page));
    const extent = stack(node, above, page);
    const measure = extent.width > page.width ? 'width' : extent.height > page.height ? 'height' : undefined;
    if (!measure) return { ...extent, node, premises };
    const largest = (candidates: Premise[]) =>
      candidates.sort((a, b) => extentOf(b, page)[measure] - extentOf(a, page)[measure])[0];
    const subtree = largest(premises.filter(({ shown, tree }) => shown === 'whole' && tree.premises.length > 0));
    const chosen = subtree ?? largest(premises.filter(({ shown }) => shown !== 'name'));
    if (!chosen) return { ...extent, node, premises };
    chosen.shown = subtree ? 'sequent' : 'name';
  }
}

/** The first part holds the root. Each part comes after the one that refers to it. */
export function splitDerivation(derivation: Derivation, page: Page): PartInference[] {
  const trees = [fit(derivation, page)];
  const inference = ({ node, premises }: Fitted): PartInference => ({
    ...node,
    premises: premises.map(({ tree, shown }) =>
      shown === 'whole'
        ? inference(tree)
        : { part: trees.push(tree) - 1, sequent: shown === 'sequent' ? tree.node.sequent : undefined },
    ),
  });
  const parts: PartInference[] = [];
  for (const tree of trees) parts.push(inference(tree));
  return parts;
}
