import { isRecoverable } from '../base/limits.js';
import { Problem } from '../base/problem.js';

/** The first result that `attempt` gives. If every candidate fails, this throws what `explain` makes of the first fault. */
export function firstSuccess<Candidate, Result>(
  candidates: Iterable<Candidate>,
  attempt: (candidate: Candidate) => Result | undefined,
  explain = (first: Problem) => first,
): Result {
  let first: Problem | undefined;
  for (const candidate of candidates) {
    try {
      const result = attempt(candidate);
      if (result !== undefined) return result;
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      first ??= error;
    }
  }
  throw first ? explain(first) : new Problem('The goal has no formula for this tactic to act on.');
}
