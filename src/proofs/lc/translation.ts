// Between LK and LC. Both directions keep the lemmas, since the lemmas of an LC proof are LK theorems.
import { tick } from '../../base/limits.js';
import { bindNames } from '../../calculi/binding.js';
import { sizeOf, unsharedSize } from '../../calculi/comparison.js';
import { normalizeTyped } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import { polarise, SecondOrder } from '../../logic/polarity.js';
import { formulasOf, type Sequent } from '../../logic/sequent.js';
import { inlineLemmas } from '../lemmas.js';
import { typeProof } from '../typing.js';
import { PositiveRules } from './derived.js';
import { fromLk } from './from-lk.js';
import { lcToLk } from './to-lk.js';

/** How large a translation may grow, for a proof of this size, before it is given up. */
const roomFor = (size: number) => 8 * size + 10_000;

class OutOfRoom extends Error {}

/** The result of `work`, unless it calls `spend` more than `room` times. */
function within<T>(room: number, work: (spend: () => void) => T): T | undefined {
  try {
    return work(() => {
      tick();
      if (room-- <= 0) throw new OutOfRoom();
    });
  } catch (error) {
    if (error instanceof OutOfRoom) return undefined;
    throw error;
  }
}

/** An LC proof as an LK proof, unless expanding its axioms would make that far larger. */
export const lcToLkIfSmall = (sequent: Sequent, proof: Term): Term | undefined =>
  within(roomFor(sizeOf(proof)), (spend) => lcToLk(sequent, proof, spend));

/** Bringing positive parts into the stoup with no cut can double a proof at each one, so that is only tried. */
function firstOrderToLc(sequent: Sequent, proof: Term): Term {
  const typed = typeProof(sequent, proof);
  const room = roomFor(sizeOf(proof));
  const direct = within(room, (spend) => fromLk(sequent, typed, new PositiveRules(spend), spend));
  return bindNames(direct && unsharedSize(direct) <= room ? direct : fromLk(sequent, typed, new PositiveRules()));
}

/** An LK proof as an LC proof of the same sequent. If it has second-order detours, its cuts are eliminated first. */
export function lkToLc(sequent: Sequent, proof: Term): Term {
  formulasOf(sequent).forEach(polarise);
  try {
    return firstOrderToLc(sequent, proof);
  } catch (error) {
    if (!(error instanceof SecondOrder)) throw error;
    return firstOrderToLc(sequent, normalizeTyped(inlineLemmas(proof), { strategy: 'cbn' }));
  }
}
