import type { Budget } from '../base/limits.js';
import type { Problem } from '../base/problem.js';
import type { Exercise } from '../course/exercise.js';
import type { Workings } from '../course/workings.js';
import type { System } from '../logic/sequent.js';
import type { Call } from '../syntax/raw.js';
import type { Proof } from '../tactics/proof.js';
import type { Origin } from '../theory/data.js';
import { EMPTY_LIBRARY, type Library } from '../theory/library.js';
import type { Event } from './reporting/events.js';

export interface OpenProof {
  readonly proof: Proof;
  /** Where its `theorem` command is. */
  readonly origin: Origin;
  /** The library as it was before, which `cancel` goes back to for this name. */
  readonly before: Library;
  /** The notes on its statement and its tactics so far. */
  readonly notes?: readonly string[];
  readonly workings: Workings;
}

/** All that a script has done. It is never changed, so keeping an old one is undo. */
export interface State {
  readonly library: Library;
  /** The system of a theorem that names none. */
  readonly system: System;
  readonly open: OpenProof | undefined;
}

export const INITIAL_STATE: State = { library: EMPTY_LIBRARY, system: 'NK', open: undefined };

/** What a front gives the session. */
export interface Host {
  /** How events name the script. */
  readonly file: string;
  /** The folder that `import` looks in first. */
  readonly folder: string;
  /** The folder whose `theories` folder `import` looks in next. Without one, it is the working directory. */
  readonly workspace?: string;
  readonly budget: Budget;
  /** Told whenever a command meets a limit, in an imported script too. */
  readonly onLimit?: () => void;
  readonly ascii: boolean;
  /** The columns that a tree may take. */
  readonly width: number;
  /** The real paths of the files that are being read, outermost first. */
  readonly reading: readonly string[];
  /** The exercises that the script answers, by name. They set the rules, whatever the script itself says. */
  readonly exercises?: ReadonlyMap<string, Exercise>;
  /** Sees each command of the script itself before it runs. It may refuse it, or give another host for it. */
  readonly vet?: (call: Call) => Host;
}

export interface Outcome {
  readonly state: State;
  readonly events: readonly Event[];
}

export interface Attempt extends Outcome {
  /** Why the sentence failed, if it did. The state is then the old one, and the only event is the error. */
  readonly problem?: Problem;
}
