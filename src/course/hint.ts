// What to do next in a proof, within the rules of its exercise.
import { isNaturalDeduction, type System } from '../logic/sequent.js';
import { isTakenOnTrust } from '../proofs/lemmas.js';
import { hintsFor } from '../systems/hints.js';
import { tacticNamed } from '../systems/table.js';
import { sequentOfGoal, type Goal } from '../tactics/goal.js';
import type { Proof } from '../tactics/proof.js';
import { refutationOf } from '../tactics/refutation.js';
import type { Library } from '../theory/library.js';
import type { Exercise } from './exercise.js';
import { givenAs } from './given.js';
import type { Move } from './moves.js';
import { nextStep, type HintSetting } from './next-step.js';
import { objectionTo } from './referee.js';

export interface Hint {
  readonly text: string;
  readonly notes: readonly string[];
}

const SEARCH_MILLISECONDS = 1500;
const MOST_AXIOMS = 12;
const MOST_LISTED = 6;

/** Tactics that the rules do not forbid outright, but whose usual use they do. */
function isDiscouraged(tactic: string, { rules: { logic, isCutFree } }: Exercise): boolean {
  if (tactic === 'have') return isCutFree;
  if (tactic === 'exfalso' || tactic === 'contradiction') return logic === 'minimal';
  return logic !== undefined && ['catch', 'throw', 'switch'].includes(tactic);
}

/** Whether a tactic is worth suggesting in the proof of an exercise. */
export const suitsExercise = (tactic: string, exercise: Exercise | undefined): boolean =>
  !exercise || !(objectionTo(tactic, exercise.rules) || isDiscouraged(tactic, exercise));

function axiomsOf({ declarations }: Library, exercise: Exercise | undefined): string[] {
  const axioms = declarations.filter(
    (found) =>
      found.kind === 'fact' &&
      found.theorem.origin !== 'theorem' &&
      isTakenOnTrust(found.theorem) &&
      (!exercise || givenAs(found.theorem, exercise)),
  );
  return [...axioms.keys()].slice(-MOST_AXIOMS);
}

function withoutStep(goal: Goal, { proof, library }: HintSetting, exercise: Exercise | undefined): Hint {
  const { system } = proof.statement;
  const sequent = sequentOfGoal(goal);
  const retreat = proof.fillings ? 'Take back a step with `undo`.' : 'Look at the statement again.';
  const refutationIn = (logic: System) => refutationOf(library, logic, sequent, SEARCH_MILLISECONDS);
  const countermodel = refutationIn(system);
  if (countermodel) return { text: `This goal does not follow from its hypotheses. ${retreat}`, notes: countermodel };
  const logic = isNaturalDeduction(system) && exercise?.rules.logic;
  if (logic && refutationIn('SND')) return { text: `This goal has no ${logic} proof. ${retreat}`, notes: [] };
  const fitting = hintsFor(proof, library)
    .filter((text) => suitsExercise(text.split(' ', 1)[0] ?? '', exercise))
    .slice(0, MOST_LISTED);
  const notes = fitting.length > 0 ? [`These steps fit it: ${fitting.map((text) => `\`${text}\``).join(', ')}.`] : [];
  return { text: 'No short proof of this goal was found. It may need a lemma, or a step taken back.', notes };
}

export function hintFor(proof: Proof, library: Library, exercise?: Exercise): Hint {
  const goal = proof.goals.first();
  if (proof.goals.size === proof.blocks.at(-1)) return { text: 'Try `}`.', notes: ['No goal is left in this block.'] };
  if (!goal) return { text: 'Try `qed`.', notes: ['No goal is left.'] };
  const isAllowed = ({ tactic }: Move) => suitsExercise(tactic, exercise);
  const setting = { proof, library, axioms: axiomsOf(library, exercise), isAllowed };
  const move = nextStep(goal, setting);
  if (!move) return withoutStep(goal, setting, exercise);
  const summary = tacticNamed(proof.statement.system, move.tactic)?.summary;
  return { text: `Try \`${move.text}\`.`, notes: summary ? [summary] : [] };
}
