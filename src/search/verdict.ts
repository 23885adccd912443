import { LimitReached, millisecondsLeft, withinMilliseconds } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import type { Term } from '../calculi/term.js';
import { describeCountermodel } from './models/description.js';
import type { Countermodel } from './models/model.js';

export type Verdict =
  /** An annotated λμ-term for the sequent, whose labels are free in it. For SND it is safe. The kernel has not seen it. */
  | { readonly kind: 'proved'; readonly proof: Term }
  | { readonly kind: 'refuted'; readonly countermodel: Countermodel }
  /** `reason` is a whole sentence. */
  | { readonly kind: 'unknown'; readonly reason: string; readonly isTimeout: boolean };

export const OUT_OF_TIME: Verdict = { kind: 'unknown', reason: 'The search ran out of time.', isTimeout: true };

export const withinTime = (milliseconds: number, search: () => Verdict): Verdict =>
  withinMilliseconds(milliseconds, search) ?? OUT_OF_TIME;

/** The milliseconds that a command may search. The rest of its time is for using what it finds. */
export const searchTime = (): number => 0.9 * millisecondsLeft();

/** The proof for a tactic's goal. Without one the tactic fails, and says whether the goal is false or it gave up. */
export function proofOrProblem(
  tactic: string,
  verdict: Verdict,
  hint?: string,
  remarks: { before?: string; after?: string } = {},
): Term {
  if (verdict.kind === 'proved') return verdict.proof;
  if (verdict.kind === 'refuted') {
    const lines = [remarks.before, ...describeCountermodel(verdict.countermodel), remarks.after].filter(Boolean);
    throw new Problem(`The goal is false. ${lines.join('\n  ')}`);
  }
  if (!verdict.isTimeout) throw new Problem(`\`${tactic}\` gave up. ${verdict.reason}`, { hint });
  const limit = new LimitReached('seconds');
  throw new Problem(`\`${tactic}\` gave up. ${limit.message}`, limit);
}
