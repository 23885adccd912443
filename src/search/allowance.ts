// Searches share out work, never time, so that a script finds the same proofs on every machine.
// The unit of work is that of `Effort`: roughly a microsecond.
import { currentBudget, hasFallback, ticksSoFar, withinTicks, type Budget } from '../base/limits.js';

/** What the searches of one command share. It is well within the default time limit, and no flag changes it. */
const COMMAND_WORK = 20_000_000;
/** The last of many goals still gets a short search. */
const LEAST_SHARE = 100_000;
/** A search whose failure is no error, as under `try`, takes most of what is left of this. */
const OPTIONAL_WORK = 10_000_000;
/** The SAT solver's ticks are small steps. */
const TICKS_PER_UNIT = 10;

interface Account {
  spent: number;
  /** Where the running search must stop. A search with nothing to fall back on goes on until the time limit. */
  end: number | undefined;
}

const accounts = new WeakMap<Budget, Account>();

function account(): Account {
  let found = accounts.get(currentBudget());
  if (!found) accounts.set(currentBudget(), (found = { spent: 0, end: undefined }));
  return found;
}

function shareOf(fraction: number, whole = COMMAND_WORK): number {
  const { spent, end = whole } = account();
  return Math.max(LEAST_SHARE, fraction * (end - spent));
}

/** Lets a search do this much work. By default it is bounded only if something else will be tried after it. */
export function allowing<T>(search: () => T, work?: number): T {
  const own = account();
  const outer = own.end;
  if (outer === undefined && hasFallback()) work ??= shareOf(3 / 4, OPTIONAL_WORK);
  if (work !== undefined) own.end = Math.min(outer ?? Infinity, own.spent + work);
  try {
    return search();
  } finally {
    own.end = outer;
  }
}

/** Counts a bounded search's work, and gives whether it may do more. */
export function mayGoOnAfter(work: number): boolean {
  const own = account();
  return own.end === undefined || (own.spent += work) < own.end;
}

/** Runs a propositional search on a part of the work that is left. Gives nothing if that runs out. */
export function withinShare<T>(fraction: number, search: () => T): T | undefined {
  const own = account();
  if (fraction === 1 && own.end === undefined) return search();
  const before = ticksSoFar();
  try {
    return withinTicks(shareOf(fraction) * TICKS_PER_UNIT, search);
  } finally {
    own.spent += (ticksSoFar() - before) / TICKS_PER_UNIT;
  }
}
