// Where compiled code seems to be going the long way, another way to the same normal form gets a turn.
import { withinMilliseconds } from '../base/limits.js';
import type { ReductionOptions } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import { someSubterm } from '../calculi/traversal.js';
import { compiledNormalForm, type Progress } from './compiled.js';
import { focusedNormalForm } from './focused-reducer.js';
import { GaveWay } from './runtime/cells.js';
import { isDeeperThan } from './runtime/machine.js';

/** A rival has found a term that is nearer to the normal form. */
export class Outrun extends Error {
  constructor(readonly reduct: Term) {
    super();
  }
}

/** The first turn comes after this many calls, and each later one after four times as many. */
const FIRST_TURN = 500_000;

function inTurns(turn: (...progress: Parameters<Progress>) => Term | undefined): Progress {
  let due = FIRST_TURN;
  return (calls, frames) => {
    if (calls < due) return;
    due *= 4;
    const reduct = turn(calls, frames);
    if (reduct) throw new Outrun(reduct);
  };
}

const REDUCERS_SHARE = 1 / 20;

/** By value, the reducer drops some terms that the code would evaluate for ever. */
function reducer(term: Term, options: ReductionOptions): Progress {
  const start = Date.now();
  return inTurns(() =>
    withinMilliseconds(REDUCERS_SHARE * (Date.now() - start), () => focusedNormalForm(term, options)),
  );
}

/** What shows that thunks are piling up. */
const PILE = { frames: 100_000, bytes: 200 * 2 ** 20 };

/** A call that keeps nothing alive takes far less time than one that does. */
const CALLS_FOR_ONE = 60;
const LARGEST_REDUCT = 1_000_000;

const heapUsed = () => process.memoryUsage().heapUsed;
const hasControl = (term: Term) => someSubterm(term, ({ kind }) => kind === 'mu' || kind === 'resume');

/** By value no thunks pile up, and without control every order leads to the same normal form. */
function byValue(term: Term): Progress {
  return inTurns((calls, frames) => {
    const before = heapUsed();
    if ((before < PILE.bytes && !isDeeperThan(frames, PILE.frames)) || hasControl(term)) return undefined;
    let checked = 0;
    function progress(own: number): void {
      if (own < checked + FIRST_TURN) return;
      checked = own;
      if (own > CALLS_FOR_ONE * calls || heapUsed() > before + PILE.bytes / 2) throw new GaveWay();
    }
    const reduct = compiledNormalForm(term, 'cbv', { progress });
    return reduct && reduct.size <= LARGEST_REDUCT ? reduct.toTerm() : undefined;
  });
}

/** It throws `Outrun` if the rival wins. */
export const rivalOf = (term: Term, options: ReductionOptions): Progress =>
  options.strategy === 'cbv' ? reducer(term, options) : byValue(term);
