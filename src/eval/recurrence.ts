// Proves that some reductions never end, from their first steps.
import { hasSizeAtMost, termKey } from '../calculi/comparison.js';
import { contract, firstRedex, redexes, type ReductionOptions } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import { subtermAt, type Path } from '../calculi/traversal.js';

const MOST_STEPS = 200;
const MOST_NODES = 2000;
/** How many of a term's redexes are tried when any order of steps is allowed. */
const MOST_STARTS = 10;

/** A term or a part of it comes back after `period` steps: as it was, or inside a larger one. */
export interface Recurrence {
  readonly period: number;
  readonly grows: boolean;
}

const isSmall = (term: Term) => hasSizeAtMost(term, MOST_NODES);

const isBelow = (path: Path, start: Path) => start.every((position, at) => path[at] === position);

/** Whether there are only applications on the way from `term` down `path`. */
function passesApplications(term: Term, path: Path): boolean {
  for (const position of path) {
    if (term.kind !== 'apply') return false;
    term = subtermAt(term, [position]);
  }
  return true;
}

/**
 * The whole term may come back. Or a redex r may become C[r], where C is made of applications and r is the next redex
 * again. If r has stayed an application all along, its context cannot tell that it moved, so the same steps repeat.
 */
function recurrenceFrom(start: Term, options: ReductionOptions): Recurrence | undefined {
  const seen = new Map<string, number>();
  let watched: { step: number; path: Path; key: string }[] = [];
  for (let [term, step] = [start, 0]; step < MOST_STEPS && isSmall(term); step++) {
    const redex = firstRedex(term, options);
    if (!redex) return undefined;
    const whole = termKey(term);
    const earlier = seen.get(whole);
    if (earlier !== undefined) return { period: step - earlier, grows: false };
    seen.set(whole, step);

    const { path } = redex;
    const part = subtermAt(term, path);
    const key = termKey(part);
    watched = watched.filter((old) => isBelow(path, old.path) && subtermAt(term, old.path).kind === 'apply');
    const again = watched.find(
      (old) => old.key === key && passesApplications(subtermAt(term, old.path), path.slice(old.path.length)),
    );
    if (again) return { period: step - again.step, grows: true };
    if (part.kind === 'apply') watched.push({ step, path, key });
    term = contract(term, redex);
  }
  return undefined;
}

/** Why `eval` would never end on this term, if its first steps show it. `any` ends unless its reducts are endless. */
export function recurrenceIn(term: Term, options: ReductionOptions): Recurrence | undefined {
  if (options.strategy !== 'any') return recurrenceFrom(term, options);
  if (!isSmall(term)) return undefined;
  const parts = redexes(term, options)
    .slice(0, MOST_STARTS)
    .map(({ path }) => subtermAt(term, path));
  return [term, ...parts].map((start) => recurrenceFrom(start, options)).find((found) => found?.grows);
}
