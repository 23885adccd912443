import { replaceSymbols } from '../../../calculi/substitution.js';
import type { Term } from '../../../calculi/term.js';
import { FALSE } from '../../../logic/formula.js';
import type { Labelled, Sequent } from '../../../logic/sequent.js';
import type { Effort, Search } from '../effort.js';
import { anyIndividual } from '../formulas.js';
import { entryFor, type Control } from './branch.js';
import { DirectedProver } from './prover.js';

/** Enough for the exercises of a textbook, and too little to notice. */
const FIRST_TURN = 30_000;
/** The prover keeps every unknown that it has made, so a turn cannot be endless. */
const LONGEST_TURN = 8_000_000;

class TurnOver extends Error {}

interface Attempt {
  readonly proof: Term | undefined;
  readonly size: number;
  readonly wasCutOff: boolean;
}

const entries = (side: readonly Labelled[]) => side.map(({ label, formula }) => entryFor(label, formula));

/** Searches to ever greater depths. A depth that one turn does not finish begins again in a turn twice as long. */
export function* searchDirected(sequent: Sequent, control: Control, effort: Effort): Search {
  const exits = control === 'none' ? [] : entries(sequent.conclusions);
  const anything = anyIndividual(sequent);

  /** Gives nothing if the work reaches `end` first. */
  function attempt(depth: number, end: number, largest?: number): Attempt | undefined {
    const spend = (work: number) => {
      effort.spend(work);
      if (effort.spent > end) throw new TurnOver();
    };
    const prover = new DirectedProver(control, spend, largest);
    const branch = { hypotheses: [], disjunctions: [], exits, ancestors: [], level: 0, depth };
    let proof: Term | undefined;
    try {
      prover.assume(branch, entries(sequent.hypotheses), sequent.current ?? FALSE, (found) => {
        proof = replaceSymbols(found, prover.unknowns.solution(anything));
        return true;
      });
    } catch (error) {
      if (error instanceof TurnOver) return undefined;
      throw error;
    }
    return { proof, size: prover.size, wasCutOff: prover.wasCutOff };
  }

  /** The first proof at a depth may take detours. One short turn goes into finding a smaller one. */
  function smallest(proof: Term, size: number, depth: number, end = effort.spent + FIRST_TURN): Term {
    const better = size > 1 ? attempt(depth, end, size - 1) : undefined;
    return better?.proof ? smallest(better.proof, better.size, depth, end) : proof;
  }

  let depth = 0;
  for (let turn = FIRST_TURN; turn <= LONGEST_TURN; turn *= 2) {
    const end = effort.spent + turn;
    for (let result; (result = attempt(depth, end)); depth++) {
      if (result.proof) return { kind: 'proved', proof: smallest(result.proof, result.size, depth) };
      if (!result.wasCutOff) return undefined;
    }
    yield;
  }
  return undefined;
}
