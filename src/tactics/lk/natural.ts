// Lemmas, equalities and search all give λμ-terms. These turn such a term into the command for an LK goal.
import { present } from '../../base/problem.js';
import { bindNames, freeNames } from '../../calculi/binding.js';
import { free, TOP } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { mapSubterms } from '../../calculi/traversal.js';
import type { Formula } from '../../logic/formula.js';
import { hintOf } from '../../logic/names.js';
import type { Sequent } from '../../logic/sequent.js';
import type { Typed } from '../../proofs/derived.js';
import { factsIn } from '../../proofs/translation/systems.js';
import { SequentTranslation } from '../../proofs/translation/to-sequent.js';
import { typeProof, type TypedProof } from '../../proofs/typing.js';
import { sequentOfGoal, withEntries, type Entry, type Goal } from '../goal.js';
import type { Step } from '../step.js';

/** The entry that a variable or a name of the proof stands behind. It mostly has the binder's own label. */
function entryFor({ hypotheses, conclusions }: Goal, name: string): Entry {
  const isIt = (entry: Entry | undefined) => entry?.term.kind === 'free' && entry.term.name === name;
  const likely = [hypotheses.get(hintOf(name)), conclusions.get(hintOf(name))].find(isIt);
  return present(likely ?? hypotheses.find(isIt) ?? conclusions.find(isIt), `the entry of ${name}`);
}

function typedIn(goal: Goal, term: Term, current?: Formula): TypedProof {
  const proof = bindNames(term);
  // Typing does not tell variables from names, so one side can declare them all.
  const hypotheses = Array.from(freeNames(proof), (label) => ({ label, formula: entryFor(goal, label).formula }));
  return typeProof({ hypotheses, current, conclusions: [] }, proof);
}

/** `⟨term | context⟩`, for a λμ-term in the scope of `goal`. `fill` gives the LK term for each of its holes. */
export function cutWith(goal: Goal, { term, type }: Typed, context: Term, fill?: (hole: number) => Term): Term {
  const typed = typedIn(goal, term, type);
  const filled = (part: Term): Term =>
    part.kind === 'hole' && part.type ? present(fill)(part.id) : mapSubterms(part, filled);
  return filled(new SequentTranslation(typed, factsIn('LK')).command(typed.term, context));
}

/** A command in the scope of `goal`, with the λμ forms inside it translated. */
export function inLk(goal: Goal, command: Term): Term {
  const typed = typedIn(goal, command);
  return new SequentTranslation(typed, factsIn('LK')).value(typed.term);
}

/** The first conclusion is made current, so a goal with one conclusion gets no needless detour through ⊥. */
export function closeInLk({ goal }: Step, prove: (sequent: Sequent) => Term): Term {
  const {
    hypotheses,
    conclusions: [first, ...conclusions],
  } = sequentOfGoal(goal);
  const sequent = { hypotheses, current: first?.formula, conclusions };
  const typed = typeProof(sequent, prove(sequent));
  const translation = new SequentTranslation(typed, factsIn('LK'), 'absorb');
  return withEntries(goal, translation.command(typed.term, first ? free(first.label) : TOP));
}
