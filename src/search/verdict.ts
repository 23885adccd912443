import { LimitReached, millisecondsLeft, withinMilliseconds } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import type { Term } from '../calculi/term.js';

export type Verdict =
  /** An annotated λμ-term for the sequent, whose labels are free in it. For SND it is safe. The kernel has not seen it. */
  | { readonly kind: 'proved'; readonly proof: Term }
  /** The lines that show a countermodel, which has been checked by evaluation. */
  | { readonly kind: 'refuted'; readonly countermodel: readonly string[] }
  /** `reason` is a whole sentence. */
  | { readonly kind: 'unknown'; readonly reason: string; readonly isTimeout: boolean };

export const OUT_OF_TIME: Verdict = { kind: 'unknown', reason: 'The search ran out of time.', isTimeout: true };

export const withinTime = (milliseconds: number, search: () => Verdict): Verdict =>
  withinMilliseconds(milliseconds, search) ?? OUT_OF_TIME;

/** The milliseconds that a command may search. The rest of its time is for using what it finds. */
export const searchTime = (): number => 0.9 * millisecondsLeft();

/** The proof for a tactic's goal. Without one the tactic fails, and says whether the goal is false or it gave up. */
export function proofOrProblem(tactic: string, verdict: Verdict, hint?: string): Term {
  if (verdict.kind === 'proved') return verdict.proof;
  if (verdict.kind === 'refuted') throw new Problem(`The goal is false. ${verdict.countermodel.join('\n  ')}`);
  if (!verdict.isTimeout) throw new Problem(`\`${tactic}\` gave up. ${verdict.reason}`, { hint });
  const limit = new LimitReached('seconds');
  throw new Problem(`\`${tactic}\` gave up. ${limit.message}`, limit);
}
