// Between LK and LC. Both directions keep the lemmas, since the lemmas of an LC proof are LK theorems.
import { tick } from '../../logic/limits.js';
import { polarise, SecondOrder } from '../../logic/polarity.js';
import { formulasOf, type Sequent } from '../../logic/sequent.js';
import { bindNames } from '../binding.js';
import { sizeOf } from '../comparison.js';
import { inlineLemmas } from '../lemmas.js';
import { normalizeTyped } from '../reduction.js';
import type { Term } from '../term.js';
import { subterms } from '../traversal.js';
import { typeProof } from '../typing.js';
import { PositiveRules } from './derived.js';
import { fromLk } from './from-lk.js';

export { lcToLk } from './to-lk.js';

/** How large a translation may grow, for a proof of this size, before it gives up on adding no cut. */
const roomFor = (size: number) => 8 * size + 10_000;

class OutOfRoom extends Error {}

/** The size of a term as a tree, in the time that its distinct nodes take. */
function unsharedSize(term: Term, sizes = new Map<Term, number>()): number {
  let size = sizes.get(term);
  if (size === undefined)
    sizes.set(term, (size = subterms(term).reduce((sum, part) => sum + unsharedSize(part, sizes), 1)));
  return size;
}

/** Bringing positive parts into the stoup with no cut can double a proof at each one, so that is only tried. */
function firstOrderToLc(sequent: Sequent, proof: Term): Term {
  const typed = typeProof(sequent, proof);
  const room = roomFor(sizeOf(proof));
  let spent = 0;
  const spend = () => {
    tick();
    if (++spent > room) throw new OutOfRoom();
  };
  try {
    const direct = fromLk(sequent, typed, new PositiveRules(spend), spend);
    if (unsharedSize(direct) <= room) return bindNames(direct);
  } catch (error) {
    if (!(error instanceof OutOfRoom)) throw error;
  }
  return bindNames(fromLk(sequent, typed, new PositiveRules()));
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
