import type { Term } from '../calculi/term.js';
import type { Sequent } from '../logic/sequent.js';
import { decidePropositional, isPropositional } from '../search/propositional/decide.js';
import { searchTime } from '../search/verdict.js';
import { proofOrProblem } from './refutation.js';
import type { Step } from './step.js';
import type { Tactic, TacticTable } from './tactic.js';

function prove(step: Step, sequent: Sequent): Term {
  const verdict = decidePropositional(step.system, sequent, searchTime());
  const needsMore = verdict.kind === 'unknown' && !isPropositional(sequent);
  return proofOrProblem(step, verdict, {
    tactic: 'tauto',
    sequent,
    ignoresLaws: true,
    hint: needsMore ? 'Try `auto`.' : undefined,
  });
}

export const tautoFor = (table: TacticTable): Tactic => ({
  usage: 'tauto',
  shape: 'words',
  summary: 'Proves a goal that holds by propositional logic alone, or shows a countermodel.',
  example: 'theorem contraposition : (A -> B) -> ~B -> ~A\n  tauto\nqed',
  rules: [],
  isAutomation: true,
  run: (step) => table.close(step, (sequent) => prove(step, sequent)),
});
