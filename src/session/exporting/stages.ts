// A proof tactic by tactic: what the panes of the interface showed after each.
import { counted } from '../../base/wording.js';
import type { ProofReplay, ProofSnapshot } from '../../export/blocks.js';
import { printTerm } from '../../syntax/print-term.js';
import { extractProgram } from '../../systems/program.js';
import { derivationOf, viewGoal } from '../../systems/table.js';
import type { GoalView } from '../../tactics/goal-view.js';
import { termOf, type Proof } from '../../tactics/proof.js';
import type { Library } from '../../theory/library.js';
import { citingLemmas } from '../../views/program.js';
import { proofViewOf } from '../../views/proof-view.js';
import type { ProofStyle } from '../../views/styles.js';

/** A proof just after its statement, or after one of its tactics. */
export interface Stage {
  readonly source: string;
  readonly proof: Proof;
  readonly library: Library;
}

/** Each frame repeats the proof so far. Past the first size frames have only their goals, and at the second they end. */
const CHARACTERS = { drawn: 300_000, all: 600_000 };
const MOST_GOALS = 8;

function goalLines({ hypotheses, current, conclusions, isOneSided }: GoalView): string[] {
  const entry = ({ label, formula, note }: GoalView['hypotheses'][number]) =>
    `${label} : ${formula}${note ? `   (${note})` : ''}`;
  const right = [...(current === undefined || isOneSided ? [] : [current]), ...conclusions.map(entry)];
  return [
    ...hypotheses.map(entry),
    `⊢ ${right[0] ?? ''}`,
    ...right.slice(1).map((text) => `or ${text}`),
    ...(isOneSided ? [`; ${current ?? ''}`] : []),
  ];
}

function goalsOf(proof: Proof): Pick<ProofSnapshot, 'goals' | 'remark'> {
  const { goals, givenUp } = proof;
  const ending =
    givenUp.length > 0
      ? `Only ${counted(givenUp.length, 'goal')} given up with sorry ${givenUp.length > 1 ? 'are' : 'is'} left.`
      : 'No goals are left.';
  const more = goals.size > MOST_GOALS ? `And ${counted(goals.size - MOST_GOALS, 'more goal')}.` : undefined;
  return {
    goals: Array.from(goals.take(MOST_GOALS), (goal) => goalLines(viewGoal(goal, proof))),
    remark: goals.isEmpty() ? ending : more,
  };
}

export function replayOf(stages: readonly Stage[], style: ProofStyle): ProofReplay {
  const frames: ProofSnapshot[] = [];
  let size = 0;
  for (const { source, proof } of stages) {
    if (size > CHARACTERS.all) break;
    const term = size <= CHARACTERS.drawn ? termOf(proof) : undefined;
    const frame = {
      source,
      ...goalsOf(proof),
      view: term && proofViewOf(style, proof.statement, term, derivationOf),
      program: term && printTerm(extractProgram(proof.statement, citingLemmas(proof.statement.system, term))),
    };
    size += JSON.stringify(frame).length;
    frames.push(frame);
  }
  return { frames, isWhole: frames.length === stages.length };
}
