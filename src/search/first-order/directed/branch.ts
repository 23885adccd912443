import { free } from '../../../calculi/build.js';
import type { Term } from '../../../calculi/term.js';
import type { Formula, FormulaOf } from '../../../logic/formula.js';

/** Which earlier goals a proof may go back to: none, those since the last λ (which is safe in SND), or all. */
export type Control = 'none' | 'local' | 'any';

export interface BranchEntry {
  readonly term: Term;
  readonly formula: Formula;
}

export interface Branch {
  readonly hypotheses: readonly BranchEntry[];
  /** The hypotheses that are still to be split. */
  readonly disjunctions: readonly (BranchEntry & { readonly formula: FormulaOf<'or'> })[];
  /** The named conclusions. */
  readonly exits: readonly BranchEntry[];
  /** The goals that have been worked on since the last new hypothesis. Meeting one again is going in a circle. */
  readonly ancestors: readonly Formula[];
  readonly level: number;
  /** How many more choices may be made. */
  readonly depth: number;
}

export const entryFor = (name: string, formula: Formula): BranchEntry => ({ term: free(name), formula });
