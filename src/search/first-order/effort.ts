// Several searches take turns. Turns are measured in work, not in time, so the same one wins on every run.
import { tick } from '../../base/limits.js';
import { mayGoOnAfter } from '../allowance.js';
import { OUT_OF_WORK, type Verdict } from '../verdict.js';

/** A search that pauses now and then. It ends without a verdict when it has nothing left to try. */
export type Search = Generator<void, Verdict | undefined, void>;

export class Effort {
  /** The work done so far, in units of roughly a microsecond. */
  spent = 0;

  spend(work = 1): void {
    tick(Math.ceil(work));
    this.spent += work;
  }
}

export interface Contender {
  readonly search: Search;
  /** Its part of the work, relative to the others. */
  readonly share: number;
}

/** The first verdict that any contender reaches. Each has a first turn, in order. */
export function race(contenders: readonly Contender[], effort: Effort): Verdict | undefined {
  const running = new Set(contenders.map((contender) => ({ ...contender, used: 0 })));
  while (running.size > 0) {
    const next = [...running].reduce((least, other) => (other.used < least.used ? other : least));
    const before = effort.spent;
    effort.spend();
    const { done, value } = next.search.next();
    if (done && value) return value;
    if (!mayGoOnAfter(effort.spent - before)) return OUT_OF_WORK;
    if (done) running.delete(next);
    next.used += (effort.spent - before) / next.share;
  }
  return undefined;
}
