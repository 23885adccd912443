// A goal as text. It is plain data, so it can cross threads.
import { isUnique } from '../logic/names.js';
import { FIXED, naming, withNaming, type Naming } from '../syntax/naming.js';
import { printFormula, printType } from '../syntax/print-formula.js';
import { typeGivenBy, type Entries, type Goal } from './goal.js';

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
  Array.from(entries, ([label, entry]) => {
    const type = typeGivenBy(label, entry);
    return { label, formula: type ? printType(type) : printFormula(entry.formula) };
  });

/** Does `work` with each fixed symbol that a variable of the goal hides printed as `name@fixed`. */
export function withNamesIn<T>({ symbols }: Goal, work: () => T): T {
  const outer = naming();
  const inner: Naming = {
    nameOf: (named) => outer.nameOf(named),
    symbol: (name) => (isUnique(symbols.get(name)?.name ?? name) ? name + FIXED : name),
    hasLists: () => outer.hasLists(),
    epoch: () => outer.epoch(),
  };
  return withNaming(inner, work);
}

export const plainView = ({ hypotheses, current, conclusions }: Goal): GoalView => ({
  hypotheses: viewEntries(hypotheses),
  current: current && printFormula(current),
  conclusions: viewEntries(conclusions),
});
