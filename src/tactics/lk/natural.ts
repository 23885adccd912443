// Lemmas, equalities and search all give λμ-terms. These turn such a term into the command for an LK goal.
import { bindNames, freeNames } from '../../calculi/binding.js';
import { free, TOP } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { SequentTranslation } from '../../calculi/translation/to-sequent.js';
import { mapSubterms } from '../../calculi/traversal.js';
import { typeProof } from '../../calculi/typing.js';
import { isRecoverable } from '../../logic/limits.js';
import { hintOf } from '../../logic/names.js';
import { present, type Problem } from '../../logic/problem.js';
import type { Sequent } from '../../logic/sequent.js';
import type { Typed } from '../elaboration/elaborator.js';
import { sequentOfGoal, withEntries, type Entry, type Goal } from '../goal.js';
import { factsIn } from '../lemmas.js';
import type { Step } from '../step.js';

function commandOf(sequent: Sequent, proof: Term, context: Term): Term {
  const typed = typeProof(sequent, proof);
  return new SequentTranslation(typed, factsIn('LK'), 'absorb').command(typed.term, context);
}

/** The entry that a variable or a name of the proof stands behind. It mostly has the binder's own label. */
function entryFor({ hypotheses, conclusions }: Goal, name: string): Entry {
  const isIt = (entry: Entry | undefined) => entry?.term.kind === 'free' && entry.term.name === name;
  const likely = [hypotheses.get(hintOf(name)), conclusions.get(hintOf(name))].find(isIt);
  return present(likely ?? hypotheses.find(isIt) ?? conclusions.find(isIt), `the entry of ${name}`);
}

/** `⟨term | context⟩`, for a λμ-term in the scope of `goal`. `fill` gives the LK term for each of its holes. */
export function sendTo(goal: Goal, { term, type }: Typed, context: Term, fill?: (hole: number) => Term): Term {
  const proof = bindNames(term);
  // Typing does not tell variables from names, so one side can declare them all.
  const hypotheses = Array.from(freeNames(proof), (label) => ({ label, formula: entryFor(goal, label).formula }));
  const filled = (part: Term): Term =>
    part.kind === 'hole' && part.type ? present(fill)(part.id) : mapSubterms(part, filled);
  return filled(commandOf({ hypotheses, current: type, conclusions: [] }, proof, context));
}

/** The first conclusion is made current, so a goal with one conclusion gets no needless detour through ⊥. */
export function close({ goal }: Step, prove: (sequent: Sequent) => Term): Term {
  const {
    hypotheses,
    conclusions: [first, ...conclusions],
  } = sequentOfGoal(goal);
  const sequent = { hypotheses, current: first?.formula, conclusions };
  return withEntries(goal, commandOf(sequent, prove(sequent), first ? free(first.label) : TOP));
}

/** The first result that `attempt` gives. If it fails on every candidate, so does this, with what `fail` makes of the first fault. */
export function firstSuccess<Candidate, Result>(
  candidates: Iterable<Candidate>,
  attempt: (candidate: Candidate) => Result,
  fail: (first: Problem | undefined) => Problem,
): Result {
  let first: Problem | undefined;
  for (const candidate of candidates) {
    try {
      return attempt(candidate);
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      first ??= error;
    }
  }
  throw fail(first);
}
