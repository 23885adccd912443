// What every abstract machine offers. States are never changed, so keeping the old ones is going back.
import type { Term } from '../calculi/term.js';
import type { Sequent } from '../logic/sequent.js';

export interface Transition {
  readonly rule: string;
  readonly next: MachineState;
  /** In a trace: how deep the redex lay, which is what finding it cost. A machine's step takes constant time. */
  readonly depth?: number;
  /** In a trace of λμ or λ̄μμ̃: whether the step neither copies nor drops a term. */
  readonly isLinear?: () => boolean;
  /** In cut elimination: the formula of the cut that was reduced. */
  readonly formula?: () => string;
}

export interface Halt {
  /** Why no transition applies, as a sentence. */
  readonly reason: string;
}

export interface Column {
  readonly name: string;
  readonly text: string;
}

export interface MachineState {
  step(): Transition | Halt;
  /** The same columns for every state of a run. A large part is cut short with `…`, so this is always quick. */
  view(): readonly Column[];
  /** The term that the state stands for. It may be far larger than the state. */
  readBack(): Term;
  /** The state in its own notation, if it stands for no term, as a λσ-term with a loose index does. */
  unread?(): string | undefined;
}

export interface LoadOptions {
  /** Show types. Only the Krivine machine can. */
  readonly typed?: boolean;
  /** What the term proves, if it is a theorem's program. Its types are then written with those formulas. */
  readonly statement?: Sequent;
  /** Only the λ̄μμ̃ machine has a choice. */
  readonly strategy?: 'cbn' | 'cbv';
}

/** A run that has ended. */
export interface Finished {
  readonly source: Term;
  readonly last: MachineState;
  /** How often each rule was used. */
  readonly uses: ReadonlyMap<string, number>;
}

export interface Conclusion {
  readonly answer: Term;
  readonly notes: readonly string[];
}

export interface Machine {
  /** The first state for a program. If the machine cannot run it, throws a `Problem` that names one that can. */
  load(term: Term, options: LoadOptions): MachineState;
  /** The answer of a run, where there is more to say than the last state read back. */
  conclude?(run: Finished): Conclusion;
}
