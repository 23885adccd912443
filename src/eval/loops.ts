// Ends an `eval` that is seen to go on for ever, without waiting for a limit.
import { LIMITS, withBudget, type Budget } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { counted } from '../base/wording.js';
import type { ReductionOptions } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import { recurrenceIn } from './recurrence.js';

/** Most evaluations end sooner, and so never pay for the search. */
const MILLISECONDS_UNWATCHED = 500;

function refuseLoop(term: Term, options: ReductionOptions): void {
  const found = recurrenceIn(term, options);
  if (!found) return;
  const steps = counted(found.period, 'step');
  const why = found.grows
    ? `a redex comes back after ${steps}, in a larger term`
    : `the term comes back after ${steps}`;
  throw new Problem(`Stopped a reduction that never ends: ${why}.`, {
    hint: `No step limit (${LIMITS.steps.flag}) or time limit (${LIMITS.seconds.flag}) would be enough. \`trace TERM limit 20\` shows where it goes.`,
  });
}

/** Runs `work`, which evaluates `term`. A user who has chosen a step limit gets that many steps. */
export function watchingForLoops<T>(budget: Budget, term: Term, options: ReductionOptions, work: () => T): T {
  if (options.limit !== undefined || budget.limits.steps !== LIMITS.steps.default) return work();
  let due = Date.now() + MILLISECONDS_UNWATCHED;
  function poll(): void {
    budget.poll?.();
    if (Date.now() < due) return;
    due = Infinity;
    refuseLoop(term, options);
  }
  return withBudget({ ...budget, poll }, work);
}
