// A goal as text. It is plain data, so it can cross threads.
import { printFormula } from '../syntax/print-formula.js';
import type { Entries, Goal } from './goal.js';

export interface EntryView {
  readonly label: string;
  readonly formula: string;
  /** A remark to show beside it, such as a polarity or "out of sight". */
  readonly note?: string;
}

export interface GoalView {
  readonly hypotheses: readonly EntryView[];
  readonly current: string | undefined;
  readonly conclusions: readonly EntryView[];
  /** LC's `⊢ Γ ; Π`: `conclusions` is the body, and `current` is the stoup. */
  readonly isOneSided?: boolean;
}

const viewEntries = (entries: Entries): EntryView[] =>
  Array.from(entries, ([label, { formula }]) => ({ label, formula: printFormula(formula) }));

export const plainView = ({ hypotheses, current, conclusions }: Goal): GoalView => ({
  hypotheses: viewEntries(hypotheses),
  current: current && printFormula(current),
  conclusions: viewEntries(conclusions),
});
