import { decidePropositional } from '../search/propositional/decide.js';
import { proofOrProblem, searchTime } from '../search/verdict.js';
import type { Tactic, TacticTable } from './tactic.js';

export const tautoFor = (table: TacticTable): Tactic => ({
  usage: 'tauto',
  shape: 'words',
  summary: 'Proves a goal that holds by propositional logic alone, or shows a countermodel.',
  example: 'theorem contraposition : (A -> B) -> ~B -> ~A\n  tauto\nqed',
  rules: [],
  run: (step) =>
    table.close(step, (sequent) =>
      proofOrProblem('tauto', decidePropositional(step.system, sequent, searchTime()), 'Try `auto`.'),
    ),
});
