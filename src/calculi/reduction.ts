// The plain reducer: one rule at a time, leftmost and outermost first. Everything faster is tested against it.
import { LimitReached, limits, tick } from '../base/limits.js';
import { termKey } from './comparison.js';
import type { Contraction, Strategy } from './contraction.js';
import { isElimination } from './frames.js';
import { sequentContractions } from './lambda-mu-mutilde.js';
import { etaContractions, lambdaMuContractions } from './lambda-mu.js';
import type { Term } from './term.js';
import { mapSubterms, replaceAt, subterms, type Path } from './traversal.js';

export interface ReductionOptions {
  readonly strategy: Strategy;
  readonly eta?: boolean;
  /** The one-step rules, if they are not those of the untyped calculi. */
  readonly rules?: (term: Term) => Contraction[];
  /** The most steps to take, if not the ambient limit. */
  readonly limit?: number;
}

export interface Redex extends Contraction {
  readonly path: Path;
}

export interface ReductionStep {
  readonly redex: Redex;
  readonly term: Term;
}

export function contractions(term: Term, { strategy, eta, rules }: ReductionOptions): Contraction[] {
  if (rules) return rules(term);
  if (term.kind === 'cut' || (term.kind === 'mu' && term.scope.body.kind === 'cut'))
    return sequentContractions(term, strategy);
  return eta && term.kind === 'lambda' ? etaContractions(term) : lambdaMuContractions(term, strategy);
}

/** Weak head reduction goes where the Krivine machine goes: into a subject, and through μ and naming. */
function searchedParts(term: Term, { strategy }: ReductionOptions): Term[] {
  if (strategy !== 'whnf' || term.kind === 'mu' || term.kind === 'named') return subterms(term);
  return isElimination(term) ? [term.subject] : [];
}

/** Calls `found` on each redex in order, until it says to stop. `normal` remembers the parts that have none. */
function search(
  root: Term,
  options: ReductionOptions,
  found: (redex: Redex) => 'stop' | 'go on',
  normal?: WeakSet<Term>,
): void {
  const path: number[] = [];
  const stopsIn = (term: Term): boolean => {
    if (normal?.has(term)) return false;
    for (const contraction of contractions(term, options))
      if (found({ ...contraction, path: [...path] }) === 'stop') return true;
    const parts = searchedParts(term, options);
    for (const [position, part] of parts.entries()) {
      path.push(position);
      if (stopsIn(part)) return true;
      path.pop();
    }
    if (parts.length > 0) normal?.add(term);
    return false;
  };
  stopsIn(root);
}

/** Every redex that the strategy allows, leftmost and outermost first. */
export function redexes(term: Term, options: ReductionOptions): Redex[] {
  const all: Redex[] = [];
  search(term, options, (redex) => (all.push(redex), 'go on'));
  return all;
}

export function firstRedex(term: Term, options: ReductionOptions, normal?: WeakSet<Term>): Redex | undefined {
  let first: Redex | undefined;
  search(term, options, (redex) => ((first = redex), 'stop'), normal);
  return first;
}

export const contract = (term: Term, redex: Redex): Term => replaceAt(term, redex.path, redex.result());

/** The steps to the normal form, without end if there is none. */
export function* reductionSequence(start: Term, options: ReductionOptions): Generator<ReductionStep> {
  const normal = new WeakSet<Term>();
  for (let term = start, redex; (redex = firstRedex(term, options, normal));) {
    term = contract(term, redex);
    yield { redex, term };
  }
}

export const stepLimitReached = (limit: number | undefined): LimitReached =>
  new LimitReached(
    'steps',
    limit ?? limits().steps,
    'Raise it with `limit STEPS` after the term, or with --max-steps.',
  );

/** Gives a function to call once a step. It throws when there are too many. */
export function stepCounter(limit?: number): () => void {
  let left = limit ?? limits().steps;
  return () => {
    tick();
    if (left-- <= 0) throw stepLimitReached(limit);
  };
}

export function normalForm(start: Term, options: ReductionOptions): Term {
  const count = stepCounter(options.limit);
  let result = start;
  for (const { term } of reductionSequence(start, options)) {
    count();
    result = term;
  }
  return result;
}

/** Every normal form that some order of the rules reaches, nearest first. */
export function allNormalForms(start: Term, options: ReductionOptions): Term[] {
  const count = stepCounter(options.limit);
  const reached = new Map([[termKey(start), start]]);
  const normal: Term[] = [];
  for (const term of reached.values()) {
    const next = redexes(term, options);
    if (next.length === 0) normal.push(term);
    for (const redex of next) {
      count();
      const reduct = contract(term, redex);
      const key = termKey(reduct);
      if (!reached.has(key)) reached.set(key, reduct);
    }
  }
  return normal;
}

/** The normal form of a typed term. Every order of steps ends, so this never goes back to the root. */
export function normalizeTyped(start: Term, options: ReductionOptions): Term {
  const count = stepCounter(options.limit);
  const normal = new WeakSet<Term>();
  const normalize = (term: Term): Term => {
    for (let partsAreNormal = false; !normal.has(term);) {
      const [first] = contractions(term, options);
      if (first) count();
      else if (partsAreNormal) normal.add(term);
      if (first || !partsAreNormal) term = first ? first.result() : mapSubterms(term, normalize);
      partsAreNormal = !first;
    }
    return term;
  };
  return normalize(start);
}
