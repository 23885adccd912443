import { replaceSymbols } from '../../../calculi/substitution.js';
import type { Term } from '../../../calculi/term.js';
import { FALSE, individual } from '../../../logic/formula.js';
import type { Labelled, Sequent } from '../../../logic/sequent.js';
import { replacing } from '../../../logic/substitution.js';
import type { Effort, Search } from '../effort.js';
import { anyIndividual } from '../formulas.js';
import { named, type Control } from './branch.js';
import { DirectedProver } from './prover.js';

/** Enough for the exercises of a textbook, and too little to notice. */
const FIRST_TURN = 30_000;
/** The prover keeps every unknown that it has made, so a turn cannot be endless. */
const LONGEST_TURN = 16_000_000;

class TurnOver extends Error {}

const entries = (side: readonly Labelled[]) => side.map(({ label, formula }) => named(label, formula));

/** Searches to ever greater depths. A depth that one turn does not finish begins again in a turn twice as long. */
export function* searchDirected(sequent: Sequent, control: Control, effort: Effort): Search {
  const exits = control === 'none' ? [] : entries(sequent.conclusions);
  let depth = 0;
  for (let turn = FIRST_TURN; turn <= LONGEST_TURN; turn *= 2) {
    const end = effort.spent + turn;
    try {
      for (; ; depth++) {
        const prover = new DirectedProver(control, (work) => {
          effort.spend(work);
          if (effort.spent > end) throw new TurnOver();
        });
        const proofs: Term[] = [];
        const branch = { hypotheses: [], disjunctions: [], exits, ancestors: [], level: 0, depth };
        prover.assume(branch, entries(sequent.hypotheses), sequent.current ?? FALSE, (proof) => proofs.push(proof) > 0);
        const [proof] = proofs;
        if (proof) return { kind: 'proved', proof: withChoices(proof, prover, sequent) };
        if (!prover.wasCutOff) return undefined;
      }
    } catch (error) {
      if (!(error instanceof TurnOver)) throw error;
    }
    yield;
  }
  return undefined;
}

function withChoices(proof: Term, { unknowns }: DirectedProver, sequent: Sequent): Term {
  const otherwise = anyIndividual(sequent);
  return replaceSymbols(
    proof,
    replacing((name) =>
      unknowns.isUnknown(individual(name)) ? unknowns.resolve(individual(name), otherwise) : undefined,
    ),
  );
}
