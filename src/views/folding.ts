// Fits a derivation into a pane, keeping in sight the inferences that matter.
import { elided, fitsIn, lastColumns, widthOf } from '../base/columns.js';
import { tick } from '../base/limits.js';
import { spell } from '../base/notation.js';
import type { Derivation } from './derivation.js';
import { drawInParts } from './parts-text.js';
import { drawTree, outlineOf, type Layout } from './tree.js';

export interface Drawing {
  readonly form: 'tree' | 'folded' | 'parts' | 'outline';
  readonly lines: readonly string[];
}

type Test = (node: Derivation) => boolean;

const MOST_PARTS = 6;

function goalsIn(root: Derivation): string[] {
  const goals: string[] = [];
  for (const { node } of outlineOf(root, false)) if (node.isOpen) goals.push(node.rule);
  return goals;
}

/** A branch as its conclusion under `⋮`. One that is not finished names its goals, and has their dotted bar. */
function fold(node: Derivation): Derivation {
  if (node.premises.length === 0) return node;
  const goals = goalsIn(node);
  const named = goals.length > 2 ? [goals[0], '…', goals.at(-1)] : goals;
  return { ...node, rule: ['⋮', ...named].join(' '), premises: [], isOpen: goals.length > 0 };
}

/** Folds each branch that holds nothing `wanted`. */
function folded(root: Derivation, wanted: Test): Derivation | undefined {
  tick(10);
  const kept = root.premises.map((premise) => folded(premise, wanted));
  if (!wanted(root) && !kept.some(Boolean)) return undefined;
  return { ...root, premises: root.premises.map((premise, at) => kept[at] ?? fold(premise)) };
}

function narrowOutline(derivation: Derivation, { width, ascii }: Layout): string[] {
  const ellipsis = spell('…', ascii);
  const deepest = Math.floor(width / 3);
  return Array.from(outlineOf(derivation, ascii), ({ node, branches }) => {
    tick(width);
    const head = fitsIn(branches, deepest) ? branches : ellipsis + lastColumns(branches, deepest - ellipsis.length);
    const rule = node.isAssumption ? '' : spell(`  [${node.rule}]`, ascii);
    const room = width - widthOf(head + rule);
    return head + elided(spell(elided(node.sequent, room), ascii), room, ellipsis) + rule;
  });
}

/** The whole tree if it fits, else the tree folded around what each test picks in turn, else a few parts, else an outline. */
export function drawToFit(derivation: Derivation, layout: Layout, tests: readonly Test[]): Drawing {
  const whole = drawTree(derivation, layout);
  if (whole) return { form: 'tree', lines: whole };
  for (const wanted of tests) {
    const smaller = folded(derivation, wanted);
    const lines = smaller && drawTree(smaller, layout);
    if (lines) return { form: 'folded', lines };
  }
  const parts = drawInParts(derivation, layout, MOST_PARTS);
  return parts ? { form: 'parts', lines: parts } : { form: 'outline', lines: narrowOutline(derivation, layout) };
}
