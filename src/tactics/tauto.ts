import type { Sequent } from '../logic/sequent.js';
import { decidePropositional, isPropositional } from '../search/propositional/decide.js';
import { proofOrProblem, searchTime, type Verdict } from '../search/verdict.js';
import { printSequent } from '../syntax/print-formula.js';
import type { Step } from './step.js';
import type { Tactic, TacticTable } from './tactic.js';

/** In SND, what is out of sight changes what a goal says, and a countermodel is one of that. */
export function explained({ system, goal }: Step, sequent: Sequent, verdict: Verdict): Verdict {
  if (verdict.kind !== 'refuted' || system !== 'SND' || sequent.hypotheses.length === goal.hypotheses.size)
    return verdict;
  const reading = `Given what is out of sight, it says ${printSequent(sequent)}.`;
  return { ...verdict, countermodel: [reading, ...verdict.countermodel] };
}

export const tautoFor = (table: TacticTable): Tactic => ({
  usage: 'tauto',
  shape: 'words',
  summary: 'Proves a goal that holds by propositional logic alone, or shows a countermodel.',
  example: 'theorem contraposition : (A -> B) -> ~B -> ~A\n  tauto\nqed',
  rules: [],
  run: (step) =>
    table.close(step, (sequent) => {
      const verdict = explained(step, sequent, decidePropositional(step.system, sequent, searchTime()));
      const needsMore = verdict.kind === 'unknown' && !isPropositional(sequent);
      return proofOrProblem('tauto', verdict, needsMore ? 'Try `auto`.' : undefined);
    }),
});
