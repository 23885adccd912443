/** The kinds of problem, for code that treats some problems apart. Nothing reads a message but the user. */
export type Fault =
  /** A term proves something other than the goal, or than what its place in a larger term needs. */
  | 'not-the-goal'
  | 'mismatch'
  /** Nothing says what a quantifier is to be instantiated with. */
  | 'undetermined'
  | 'unreadable-file';

/** Where and how to mend a problem. `at` is an offset into the sentence that was being run. */
export interface Advice {
  readonly at?: number;
  readonly hint?: string;
  readonly fault?: Fault;
}

/** A fault in the user's input, as opposed to a bug. Messages are whole sentences, in Unicode notation. */
export class Problem extends Error {
  readonly at: number | undefined;
  readonly hint: string | undefined;
  readonly fault: Fault | undefined;

  constructor(message: string, { at, hint, fault }: Advice = {}) {
    super(message);
    this.at = at;
    this.hint = hint;
    this.fault = fault;
  }
}

/** For work whose failure needs no report. */
export function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** For a value that the surrounding code guarantees. Its absence is a bug. */
export function present<T>(value: T | undefined, what = 'a value'): T {
  if (value === undefined) throw new Error(`${what} is missing`);
  return value;
}
