import { millisecondsLeft } from '../../../logic/limits.js';
import { present } from '../../../logic/problem.js';
import type { Sequent, System } from '../../../logic/sequent.js';
import { decidePropositional, proveClassically } from '../../propositional/decide.js';
import type { Effort, Search } from '../effort.js';
import { clausify } from './clausify.js';
import { expanded } from './expansion.js';
import type { Strategy } from './order.js';
import { refute } from './saturate.js';

/** With more lemmas than this, no effort goes into the looks of a proof. */
const FEW_LEMMAS = 40;

/** Refutes the clauses of a first-order sequent, and makes a proof of that. In SND the instances may not give one. */
export function* searchBySaturation(system: System, sequent: Sequent, strategy: Strategy, effort: Effort): Search {
  const empty = yield* refute(clausify(sequent, effort), strategy, effort);
  if (!empty) return undefined;
  const { sequent: ground, restore } = expanded(sequent, empty, system !== 'SND', effort);
  if (system === 'SND' || ground.hypotheses.length - sequent.hypotheses.length <= FEW_LEMMAS) {
    const verdict = decidePropositional(system, ground, millisecondsLeft() / 2);
    if (verdict.kind === 'proved') return { kind: 'proved', proof: restore(verdict.proof) };
    if (system === 'SND') return undefined;
  }
  return {
    kind: 'proved',
    proof: restore(present(proveClassically(ground), 'a proof from the instances of a refutation')),
  };
}
