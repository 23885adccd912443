/** Where and how to mend a problem. `at` is an offset into the sentence that was being run. */
export interface Advice {
  readonly at?: number;
  readonly hint?: string;
}

/** A fault in the user's input, as opposed to a bug. Messages are whole sentences, in Unicode notation. */
export class Problem extends Error {
  readonly at: number | undefined;
  readonly hint: string | undefined;

  constructor(message: string, { at, hint }: Advice = {}) {
    super(message);
    this.at = at;
    this.hint = hint;
  }
}

/** For a value that the surrounding code guarantees. Its absence is a bug. */
export function present<T>(value: T | undefined, what = 'a value'): T {
  if (value === undefined) throw new Error(`${what} is missing`);
  return value;
}
