// What a reader should know about the order in which a λ̄μμ̃-term was reduced.
import { attempt, LimitReached } from '../../base/limits.js';
import { isSequentTerm, sameTerm } from '../../calculi/comparison.js';
import { obstaclesIn } from '../../calculi/fragments.js';
import { normalizeSequentTerm } from '../../calculi/sequent-normalization.js';
import type { Term } from '../../calculi/term.js';
import { normalFormText, type DataFormat } from '../../eval/evaluator.js';
import { wordsOf, type Call } from '../../syntax/raw.js';
import { isPolarised } from '../../systems/program.js';
import type { Answer } from '../reporting/events.js';

/** The steps that each strategy gets, to see whether the two agree. */
const STEPS_TO_COMPARE = 50_000;

function normalFormIfNear(term: Term, strategy: 'cbn' | 'cbv'): Term | undefined {
  try {
    return normalizeSequentTerm(term, strategy, STEPS_TO_COMPARE);
  } catch (error) {
    if (error instanceof LimitReached && error.limit === 'steps') return undefined;
    throw error;
  }
}

/** The strategies differ only at a critical pair. One that leads to the same answer both ways is not worth a note. */
function criticalPairNotes(term: Term, format?: DataFormat): string[] {
  const [byName, byValue] = [normalFormIfNear(term, 'cbn'), normalFormIfNear(term, 'cbv')];
  const read = (normal: Term) => attempt(() => normalFormText(normal, format));
  if (byName && byValue && (format ? read(byName) === read(byValue) : sameTerm(byName, byValue))) return [];
  const which = byName || byValue ? 'A' : 'Any';
  const gives = byName && byValue ? 'gives' : 'may give';
  return [`${which} critical pair ⟨μ… | μ̃…⟩ was decided by name. By value (\`by cbv\`) it ${gives} another result.`];
}

/** The notes of a command that reduced `term` by the strategy that the call names, or else by name. */
export function strategyNotes(call: Call, term: Term, format?: DataFormat): Pick<Answer, 'notes'> {
  const asked = wordsOf(call, 'by')[0]?.text;
  if (isPolarised(term))
    return asked && asked !== 'cbv'
      ? { notes: [`In LC the polarities decide, so \`by ${asked}\` changes nothing.`] }
      : {};
  const notes = asked || !isSequentTerm(term) ? [] : criticalPairNotes(term, format);
  return notes.length > 0 ? { notes } : {};
}

/** The notes of a machine that ran `source`, which is `forAnyStrategy(program)`, by name as its translation to λμ. */
export function machineNotes(program: Term, source: Term): string[] {
  if (source !== program)
    return ['The machine goes by name, so the polarities of this LC proof decided its cuts first.'];
  if (!isSequentTerm(program)) return [];
  if (obstaclesIn(program).T)
    return ['It is outside the fragment T, as a stack ends in μ̃, so the result may differ from that of `eval`.'];
  return isPolarised(program) ? [] : criticalPairNotes(program);
}
