import type { SatOutcome, Solver } from '../propositional/solver.js';
import type { Effort } from './effort.js';

const CONFLICTS_PER_TURN = 100;

/** Runs a solver of this many variables, pausing now and then. */
export function* solving(solver: Solver, variables: number, effort: Effort): Generator<void, SatOutcome, void> {
  solver.begin();
  for (;;) {
    const outcome = solver.search(CONFLICTS_PER_TURN);
    if (outcome) return outcome;
    effort.spend(CONFLICTS_PER_TURN * (30 + variables / 30));
    yield;
  }
}
