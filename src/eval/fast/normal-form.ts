// `eval`'s way to the normal form by name.
//
// The lazy machine handles every λμ-term. If it has not finished soon, a pure term is also compiled, and the two
// race: compiled code is much faster, but evaluates by value, so it may do work that by name is never needed.
// The calculus is confluent, so whichever finishes has the answer.
import { checkBudget, limits } from '../../base/limits.js';
import { sizeOf } from '../../calculi/comparison.js';
import { stepLimitReached } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import { compiledNormalForm } from './compiled-normalizer.js';
import { GaveWay } from './compiler.js';
import { FlatTerm } from './flat-term.js';
import { LazyNormalizer } from './lazy-normalizer.js';

const HEAD_START = 20_000;
/** The steps of each side in one turn. The lazy machine gets about a tenth of the time. */
const COMPILED_TURN = 300_000;
const LAZY_TURN = 1_000;

function race(term: Term, limit?: number): Term | FlatTerm {
  const lazy = new LazyNormalizer(term);
  const most = limit ?? limits().steps;
  let result: Term | undefined;

  function advance(fuel: number): Term | undefined {
    result = lazy.advance(Math.min(fuel, most + 1 - lazy.steps));
    if (lazy.steps > most) throw stepLimitReached(limit);
    if (!result) checkBudget();
    return result;
  }

  let compiledSteps = 0;
  function refuel(): number {
    if (advance(LAZY_TURN) || (compiledSteps += COMPILED_TURN) > (limit ?? Infinity)) throw new GaveWay();
    return COMPILED_TURN;
  }

  try {
    if (!advance(HEAD_START)) return compiledNormalForm(term, refuel);
  } catch (error) {
    if (!(error instanceof GaveWay)) throw error;
  }
  while (!result) advance(HEAD_START);
  return result;
}

export function fastNormalForm(term: Term, limit?: number): Term {
  const normal = race(term, limit);
  return normal instanceof FlatTerm ? normal.toTerm() : normal;
}

/** The normal form is built in full, but is counted in whichever representation it comes. */
export function sizeOfNormalForm(term: Term, limit?: number): number {
  const normal = race(term, limit);
  return normal instanceof FlatTerm ? normal.size : sizeOf(normal);
}
