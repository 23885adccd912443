// SND has the tactics of NK, held to the rules of visibility.
import { present, Problem } from '../../base/problem.js';
import { sameFormula } from '../../logic/conversion.js';
import { adviceOn, describeBreach } from '../../proofs/safety/explain.js';
import type { Breach } from '../../proofs/safety/flow.js';
import { plainView } from '../goal-view.js';
import type { Entry, Goal } from '../goal.js';
import { contradiction } from '../nk/control.js';
import { currentOf } from '../nk/current.js';
import { NATURAL_DEDUCTION } from '../nk/table.js';
import type { Proof } from '../proof.js';
import { Step } from '../step.js';
import { nameOf, type Tactic, type TacticTable } from '../tactic.js';
import { closeInSight } from './closing.js';
import { escapeVariableOf, flowOf, sightOf } from './sight.js';

const hiddenHypotheses = new WeakMap<Goal, { readonly in: Proof['fillings']; readonly hidden: ReadonlySet<Entry> }>();

/** The hypotheses that the current formula may not use. The view and every tactic's hints ask for the same ones. */
function outOfSight(goal: Goal, proof: Proof): ReadonlySet<Entry> {
  const known = hiddenHypotheses.get(goal);
  if (known && known.in === proof.fillings) return known.hidden;
  const sees = sightOf(proof, goal);
  const hidden = new Set(
    [...goal.hypotheses.values()].filter((entry) => escapeVariableOf(entry) === undefined && !sees(entry.term)),
  );
  hiddenHypotheses.set(goal, { in: proof.fillings, hidden });
  return hidden;
}

function inSight(goal: Goal, proof: Proof): Goal {
  const hidden = outOfSight(goal, proof);
  return hidden.size === 0 ? goal : { ...goal, hypotheses: goal.hypotheses.filter((entry) => !hidden.has(entry)) };
}

/** If every match is out of sight, it takes the newest, and the step is refused with the reason. */
const preferringSight = (assumption: Tactic): Tactic => ({
  ...assumption,
  run(step, call) {
    const { goal } = step;
    const sees = sightOf(present(step.proof), goal);
    const found = goal.hypotheses.findLast((entry) => sameFormula(entry.formula, currentOf(goal)) && sees(entry.term));
    return found?.term ?? assumption.run(step, call);
  },
});

function restricted(tactic: Tactic): Tactic {
  const { hints } = tactic;
  if (nameOf(tactic) === 'assumption') return preferringSight(tactic);
  if (tactic === contradiction)
    tactic = {
      ...tactic,
      run: (step, call) =>
        contradiction.run(new Step(inSight(step.goal, present(step.proof)), 'SND', step.library), call),
    };
  return {
    ...tactic,
    hints: hints && ((goal, proof, library) => hints(proof ? inSight(goal, proof) : goal, proof, library)),
  };
}

function refusal(breach: Breach, goal: Goal): Problem {
  const negation = goal.hypotheses.findKey((entry) => escapeVariableOf(entry) === breach.variable);
  if (negation === undefined) return new Problem(describeBreach(breach), { hint: adviceOn(breach) });
  return new Problem(
    `${negation} is a function that passes its local variable to the coroutine of \`by_contra\`, where it is not visible.`,
    { hint: `In SND, ${negation} can be applied, but not passed on. Proof by contradiction needs NK.` },
  );
}

export const SUBTRACTIVE: TacticTable = {
  ...NATURAL_DEDUCTION,
  tactics: NATURAL_DEDUCTION.tactics.map(restricted),
  close: closeInSight,
  checkStep(before, after) {
    const { breach } = flowOf(after);
    if (breach) throw refusal(breach, present(before.goals.first()));
  },
  view(goal, proof) {
    const view = plainView(goal);
    const hidden = outOfSight(goal, proof);
    const isHidden = (label: string) => hidden.has(present(goal.hypotheses.get(label)));
    return {
      ...view,
      hypotheses: view.hypotheses.map((entry) => (isHidden(entry.label) ? { ...entry, note: 'out of sight' } : entry)),
    };
  },
};
