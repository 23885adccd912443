// The plain reducer's steps for λμ, in the same order. It stays near the last redex instead of going back to the root,
// so a step deep in a term costs no more than one at its top.
import { isInnermost } from '../calculi/contraction.js';
import { firstRedex, stepCounter, type ReductionOptions } from '../calculi/reduction.js';
import type { Kind, Term } from '../calculi/term.js';
import { replaceAt, subtermAt } from '../calculi/traversal.js';

/** A node above the focus. None of them is a redex, and no redex is to their left. */
interface Ancestor {
  readonly node: Term;
  readonly position: number;
  /** Whether it, or a node above it, becomes a θ- or η-redex when its variable is dropped, however deep. */
  readonly isWatching: boolean;
}

/** These are values when their parts are, so a change in a part shows above them. */
const DATA = new Set<Kind>(['pair', 'inject', 'pack']);

function watchesItsVariable(term: Term, { eta = false }: ReductionOptions): boolean {
  if (term.kind === 'lambda') return eta;
  return term.kind === 'mu' && term.scope.body.kind === 'named' && isInnermost(term.scope.body.target);
}

export function focusedNormalForm(start: Term, options: ReductionOptions): Term {
  const count = stepCounter(options.limit);
  const normal = new WeakSet<Term>();
  const ancestors: Ancestor[] = [];
  let focus = start;

  function climb(): boolean {
    const parent = ancestors.pop();
    if (parent) focus = replaceAt(parent.node, [parent.position], focus);
    return parent !== undefined;
  }

  for (;;) {
    const redex = firstRedex(focus, options, normal);
    if (!redex) {
      if (climb()) continue;
      return focus;
    }
    for (const position of redex.path) {
      const isWatching = ancestors.at(-1)?.isWatching || watchesItsVariable(focus, options);
      ancestors.push({ node: focus, position, isWatching });
      focus = subtermAt(focus, [position]);
    }
    count();
    focus = redex.result();
    while (climb() && (DATA.has(focus.kind) || ancestors.at(-1)?.isWatching));
  }
}
