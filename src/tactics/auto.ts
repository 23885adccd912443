import { Problem } from '../base/problem.js';
import type { Fact } from '../calculi/term.js';
import { inSystem } from '../proofs/translation/systems.js';
import { searchTime } from '../search/verdict.js';
import { expressionForm } from '../syntax/precedence.js';
import { clauseOf, type Call, type Word } from '../syntax/raw.js';
import { theoremNamed } from '../theory/library.js';
import { searchIn } from './hints.js';
import { proofOrProblem } from './refutation.js';
import type { Step } from './step.js';
import type { Tactic, TacticTable } from './tactic.js';

function namesIn(call: Call): Word[] {
  const afterWith = (clauseOf(call, 'with')?.args ?? []).map(({ parameters, body, at }) => {
    const form = expressionForm(body);
    if (!parameters && form.kind === 'symbol' && !form.args) return { text: form.name, at };
    throw new Problem('Expected the name of a theorem, an assumption or an equation.', { at });
  });
  return [...call.words, ...afterWith];
}

/** The whole goal is used anyway, so naming one of its labels does no harm. */
const factsFor = ({ goal, library, system }: Step, call: Call): Fact[] =>
  namesIn(call)
    .filter(({ text }) => !goal.hypotheses.has(text) && !goal.conclusions.has(text))
    .map((name) => inSystem(theoremNamed(library, name), system, name.at));

export const autoFor = (table: TacticTable): Tactic => ({
  usage: 'auto [LEMMA…] [with LEMMA…]',
  shape: 'words',
  summary:
    'Searches for a first-order proof with equality, or shows a countermodel. It uses the hypotheses, what `data` and `function` say of the symbols, and the theorems, assumptions and equations that are named.',
  example:
    'assume mortality : forall x. Man(x) -> Mortal(x)\ntheorem someone : Man(socrates) -> exists x. Mortal(x)\n  auto mortality\nqed',
  rules: [],
  isAutomation: true,
  run(step, call) {
    const lemmas = [...new Set(factsFor(step, call))];
    return table.close(step, (sequent) => {
      const verdict = searchIn(step.library, { system: step.system, sequent, lemmas }, searchTime());
      return proofOrProblem(step, verdict, { tactic: 'auto', sequent, lemmas });
    });
  },
});
