// A proof in progress: a term with holes, and a goal for each. Nothing here is trusted; `qed` asks the kernel.
import { Stack } from 'immutable';
import { bindNames } from '../calculi/binding.js';
import { hole } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import type { Statement } from '../kernel/theorem.js';
import type { Goal } from './goal.js';

/** The holes that have been filled, newest first. Filling one copies nothing. */
export type Fillings = { readonly hole: number; readonly term: Term; readonly earlier: Fillings } | undefined;

export interface Proof {
  readonly statement: Statement;
  readonly root: Term;
  readonly fillings: Fillings;
  readonly goals: Stack<Goal>;
  /** For each block that is open, outermost first, how many goals wait outside it. */
  readonly blocks: readonly number[];
  /** The goals that `sorry` has left unproved. */
  readonly givenUp: readonly Goal[];
}

const onTop = (goals: readonly Goal[], others: Stack<Goal>) =>
  goals.reduceRight((rest, next) => rest.push(next), others);

export const proofFrom = (statement: Statement, root: Term, goals: readonly Goal[]): Proof => ({
  statement,
  root,
  fillings: undefined,
  goals: onTop(goals, Stack()),
  blocks: [],
  givenUp: [],
});

/** Fills the first goal's hole with a term whose holes are `goals`. */
export const refine = (proof: Proof, goal: Goal, term: Term, goals: readonly Goal[]): Proof => ({
  statement: proof.statement,
  root: proof.root,
  fillings: { hole: goal.id, term, earlier: proof.fillings },
  goals: onTop(goals, proof.goals.pop()),
  blocks: proof.blocks,
  givenUp: proof.givenUp,
});

/** The term so far. Its holes are numbered as the goals are, from 1. */
export function termOf({ root, fillings, goals, givenUp }: Proof): Term {
  const terms = new Map<number, Term>();
  for (let rest = fillings; rest; rest = rest.earlier) terms.set(rest.hole, rest.term);

  const open = new Map<number, Term>();
  const number = (goal: Goal) => open.set(goal.id, hole(open.size + 1, goal.current));
  goals.forEach(number);
  givenUp.forEach(number);
  return bindNames(root, terms, open);
}
