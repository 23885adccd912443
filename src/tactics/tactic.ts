import type { Term } from '../calculi/term.js';
import type { Sequent } from '../logic/sequent.js';
import type { Call } from '../syntax/raw.js';
import type { Declared } from '../syntax/signature.js';
import type { Library } from '../theory/library.js';
import type { GoalView } from './goal-view.js';
import type { Goal } from './goal.js';
import type { Proof } from './proof.js';
import type { Step } from './step.js';

/** A rule as `help` draws it. */
export interface RulePicture {
  readonly premises: readonly string[];
  readonly conclusion: string;
  readonly name: string;
  /** The term that it builds, with `?` for the goals that it leaves. */
  readonly builds: string;
}

/** What the parser, help, completion and the reference page know of a tactic or a command. */
export interface Documented extends Declared {
  readonly summary: string;
  /** A whole script that uses it and checks without an error. */
  readonly example: string;
}

export interface Tactic extends Documented {
  readonly rules: readonly RulePicture[];
  /** Gives the term for the goal's hole. It refers to binders by their unique names, and has a hole for each premise. */
  run(step: Step, call: Call): Term;
  /** Whether its hints close the goal. Those come first. */
  readonly closes?: boolean;
  /** Whether it searches for a proof, so that an exercise forbids it unless it says otherwise. */
  readonly isAutomation?: boolean;
  /** Whether the goal that it opens is given up. */
  readonly givesUp?: boolean;
  /** The ways to use it that fit this goal, as they would be typed. Only the first few are drawn. */
  hints?(goal: Goal, proof?: Proof, library?: Library): Iterable<string>;
}

/** Hints look no further along a side of a goal than this. */
export const HINT_RANGE = 50;
/** Nor do they take more steps of computation than this. */
export const QUICK_COMPUTATION = 300;

export const nameOf = ({ usage }: Pick<Declared, 'usage'> & Partial<Declared>): string =>
  usage.split(' ', 1)[0] as string;

/** One system's way of proving. */
export interface TacticTable {
  /** Opens the first goal of `step`, which was made from the statement, and gives the term around its hole. */
  start(step: Step, statement: Sequent): Term;
  /** Closes the goal with an NK proof, which `prove` finds for a sequent that says what the goal says. */
  close(step: Step, prove: (sequent: Sequent) => Term): Term;
  readonly tactics: readonly Tactic[];
  /** Throws a Problem if the tactic that turned `before` into `after` broke a side condition of the system. */
  checkStep?(before: Proof, after: Proof): void;
  /** How a goal is shown, if not as its hypotheses, current formula and conclusions. */
  view?(goal: Goal, proof: Proof): GoalView;
}
