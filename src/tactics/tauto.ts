import type { Term } from '../calculi/term.js';
import { formulasOf, type Sequent } from '../logic/sequent.js';
import { freeSymbols } from '../logic/symbols.js';
import { decidePropositional, isPropositional } from '../search/propositional/decide.js';
import { proofOrProblem, searchTime } from '../search/verdict.js';
import { printSequent } from '../syntax/print-formula.js';
import type { Step } from './step.js';
import type { Tactic, TacticTable } from './tactic.js';

/** In SND, what is out of sight changes what a goal says, and a countermodel is one of that. */
const rereading = ({ system, goal }: Step, sequent: Sequent) =>
  system === 'SND' && sequent.hypotheses.length !== goal.hypotheses.size
    ? `Given what is out of sight, it says ${printSequent(sequent)}.`
    : undefined;

/** A goal that fails by itself may follow from an assumption about its atoms. */
function unusedAssumption({ library }: Step, sequent: Sequent): string | undefined {
  const symbols = [...freeSymbols(formulasOf(sequent)).keys()];
  for (const [name, declared] of library.declarations) {
    if (declared.kind !== 'fact' || declared.theorem.origin !== 'assumption') continue;
    const mentioned = freeSymbols(formulasOf(declared.theorem.sequent));
    if (symbols.some((symbol) => mentioned.has(symbol))) return `\`tauto\` uses no assumption: try \`auto ${name}\`.`;
  }
  return undefined;
}

function prove(step: Step, sequent: Sequent): Term {
  const verdict = decidePropositional(step.system, sequent, searchTime());
  if (verdict.kind === 'refuted')
    return proofOrProblem('tauto', verdict, undefined, {
      before: rereading(step, sequent),
      after: unusedAssumption(step, sequent),
    });
  const needsMore = verdict.kind === 'unknown' && !isPropositional(sequent);
  return proofOrProblem('tauto', verdict, needsMore ? 'Try `auto`.' : undefined);
}

export const tautoFor = (table: TacticTable): Tactic => ({
  usage: 'tauto',
  shape: 'words',
  summary: 'Proves a goal that holds by propositional logic alone, or shows a countermodel.',
  example: 'theorem contraposition : (A -> B) -> ~B -> ~A\n  tauto\nqed',
  rules: [],
  run: (step) => table.close(step, (sequent) => prove(step, sequent)),
});
