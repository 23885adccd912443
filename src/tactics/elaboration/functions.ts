// A lemma's function symbol stands for itself, as it does in released scripts. Only if the tactic then fails is it inferred.
import { attempt, isRecoverable } from '../../base/limits.js';

let mode: { readonly infers: boolean; isNeeded: boolean } | undefined;

/** Whether a function that was not given is to be inferred. */
export function infersFunction(): boolean {
  if (mode) mode.isNeeded = true;
  return mode?.infers ?? false;
}

/** Runs a tactic, and if that fails, runs it again with inference. The first fault is the one to report. */
export function inferringFunctions<T>(tactic: () => T): T {
  const outer = mode;
  const first = { infers: false, isNeeded: false };
  try {
    mode = first;
    return tactic();
  } catch (error) {
    mode = { infers: true, isNeeded: true };
    const result = first.isNeeded && isRecoverable(error) ? attempt(tactic) : undefined;
    if (result === undefined) throw error;
    return result;
  } finally {
    mode = outer;
  }
}
