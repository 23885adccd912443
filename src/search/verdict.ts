import { hasFallback, LimitReached, millisecondsLeft, withinMilliseconds } from '../base/limits.js';
import { note } from '../base/notes.js';
import { Problem } from '../base/problem.js';
import type { Term } from '../calculi/term.js';
import type { Counterexample, Countermodel } from './models/model.js';

export type Verdict =
  /** An annotated λμ-term for the sequent, whose labels are free in it. For SND it is safe. The kernel has not seen it. */
  | { readonly kind: 'proved'; readonly proof: Term }
  | { readonly kind: 'refuted'; readonly countermodel: Countermodel | Counterexample }
  /** `reason` is a whole sentence. */
  | { readonly kind: 'unknown'; readonly reason: string; readonly isTimeout: boolean };

export const OUT_OF_TIME: Verdict = { kind: 'unknown', reason: 'The search ran out of time.', isTimeout: true };

export const OUT_OF_WORK: Verdict = {
  kind: 'unknown',
  reason: 'The search used up its share of the work.',
  isTimeout: false,
};

export function withinTime(milliseconds: number, search: () => Verdict): Verdict {
  const verdict = withinMilliseconds(milliseconds, search);
  if (!verdict && hasFallback())
    note('The time limit ended a search, and the script went on. A faster machine may do otherwise.');
  return verdict ?? OUT_OF_TIME;
}

/** The milliseconds that a command may search. The rest of its time is for using what it finds. */
export const searchTime = (): number => 0.9 * millisecondsLeft();

/** The failure of a tactic that has found a countermodel. */
export class Refuted extends Problem {}

export function gaveUp(tactic: string, verdict: Extract<Verdict, { kind: 'unknown' }>, hint?: string): Problem {
  if (!verdict.isTimeout) return new Problem(`\`${tactic}\` gave up. ${verdict.reason}`, { hint });
  const limit = new LimitReached('seconds');
  return new Problem(`\`${tactic}\` gave up. ${limit.message}`, { hint: [limit.hint, hint].filter(Boolean).join(' ') });
}
