import { LimitReached } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { Theorem } from '../../kernel/theorem.js';
import type { Sequent, System } from '../../logic/sequent.js';
import { describeCountermodel } from '../../search/models/description.js';
import { searchTime, withinTime, type Verdict } from '../../search/verdict.js';
import { FormulaResolver } from '../../syntax/resolve-formula.js';
import { SYSTEM } from '../../systems/table.js';
import { searchIn, type Question } from '../../tactics/hints.js';
import { axiomsLeftOut, omission, without } from '../../tactics/refutation.js';
import { symbolTableOf, type Library } from '../../theory/library.js';
import { systemNamed, type Query } from './command.js';

/** Nothing is called valid until the kernel has checked its proof.  */
const checkedVerdict = (library: Library, asked: System, sequent: Sequent): Verdict =>
  withinTime(Infinity, () => {
    const system = SYSTEM[asked].searchedIn;
    const verdict = searchIn(library, { system, sequent, avoidsControl: false }, searchTime());
    if (verdict.kind === 'proved') Theorem.prove({ name: 'decide', system, sequent }, verdict.proof);
    return verdict;
  });

function linesOf(verdict: Verdict, question: Question, library: Library): readonly string[] {
  if (verdict.kind === 'proved') return ['valid'];
  if (verdict.kind === 'refuted') {
    const facts = axiomsLeftOut(library, question, verdict.countermodel);
    const caveat = facts.length > 0 ? [`${omission(facts)} ${without(facts)}:`] : [];
    return ['invalid', ...caveat, ...describeCountermodel(verdict.countermodel)];
  }
  const { message, hint } = new LimitReached('seconds');
  return ['unknown', verdict.isTimeout ? `${message} ${hint}` : verdict.reason];
}

export const decideCommand: Query = {
  usage: 'decide [in SYSTEM] SEQUENT',
  shape: 'sequent',
  summary: 'Answers `valid`, `invalid` with a countermodel, or `unknown`.',
  example: 'decide (A -> B) -> B -> A\ndecide in SND A \\/ ~A',
  answer({ call, state }) {
    const system = call.system ? systemNamed(call.system) : state.system;
    const sequent = new FormulaResolver(symbolTableOf(state.library)).sequent(present(call.sequent));
    return {
      text: linesOf(checkedVerdict(state.library, system, sequent), { system, sequent }, state.library).join('\n'),
    };
  },
};
