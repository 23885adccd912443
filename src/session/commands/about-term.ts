import { isRecoverable } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import type { Call } from '../../syntax/raw.js';

/** Makes a problem with the term of a call point at that term. */
export function aboutTerm<Result>(call: Call, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw isRecoverable(error) ? new Problem(error.message, { at: call.term?.at, hint: error.hint }) : error;
  }
}
