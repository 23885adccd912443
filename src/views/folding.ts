// Fits a derivation into a pane, keeping in sight the inferences that matter.
import { elided, fitsIn, lastColumns, widthOf } from '../base/columns.js';
import { tick } from '../base/limits.js';
import { spell } from '../base/notation.js';
import type { Derivation } from './derivation.js';
import { drawTree, outlineOf, type Layout } from './tree.js';

export interface Drawing {
  readonly form: 'tree' | 'folded' | 'outline';
  readonly lines: readonly string[];
}

type Test = (node: Derivation) => boolean;

/** Replaces each branch that holds nothing `wanted` by its conclusion under `⋮`. */
function folded(root: Derivation, wanted: Test): Derivation | undefined {
  tick(10);
  const kept = root.premises.map((premise) => folded(premise, wanted));
  if (!wanted(root) && !kept.some(Boolean)) return undefined;
  const fold = (node: Derivation) => (node.premises.length === 0 ? node : { ...node, rule: '⋮', premises: [] });
  return { ...root, premises: root.premises.map((premise, at) => kept[at] ?? fold(premise)) };
}

function narrowOutline(derivation: Derivation, { width, ascii }: Layout): string[] {
  const ellipsis = spell('…', ascii);
  const deepest = Math.floor(width / 3);
  return Array.from(outlineOf(derivation, ascii), ({ node, branches }) => {
    tick(width);
    const head = fitsIn(branches, deepest) ? branches : ellipsis + lastColumns(branches, deepest - ellipsis.length);
    const rule = spell(`  [${node.rule}]`, ascii);
    const room = width - widthOf(head + rule);
    return head + elided(spell(elided(node.sequent, room), ascii), room, ellipsis) + rule;
  });
}

/** The whole tree if it fits, else the tree folded around what each test picks in turn, else an outline. */
export function drawToFit(derivation: Derivation, layout: Layout, tests: readonly Test[]): Drawing {
  const whole = drawTree(derivation, layout);
  if (whole) return { form: 'tree', lines: whole };
  for (const wanted of tests) {
    const smaller = folded(derivation, wanted);
    const lines = smaller && drawTree(smaller, layout);
    if (lines) return { form: 'folded', lines };
  }
  return { form: 'outline', lines: narrowOutline(derivation, layout) };
}
