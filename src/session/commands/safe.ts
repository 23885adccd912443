import { Problem } from '../../base/problem.js';
import { replaceFree } from '../../calculi/binding.js';
import { lemma } from '../../calculi/build.js';
import { isSequentTerm } from '../../calculi/comparison.js';
import type { Term } from '../../calculi/term.js';
import { adviceOn, breachIn, describeBreach, explainUnsafe } from '../../proofs/safety/explain.js';
import { AS_PRINTED, CORRECTED } from '../../proofs/safety/sets.js';
import { tableOfSets, withDistinctNames } from '../../proofs/safety/table.js';
import type { Library } from '../../theory/library.js';
import type { Answer } from '../reporting/events.js';
import { optionOf, type Query } from './command.js';
import { programIn } from './programs.js';

/** In a program an assumption is a free variable, but every coroutine can see it. */
const withAssumptions = (program: Term, { declarations }: Library): Term =>
  replaceFree(program, (name) => {
    const found = declarations.get(name);
    return found?.kind === 'fact' && found.theorem.origin === 'assumption' ? lemma(found.theorem) : undefined;
  });

function verdictOn(term: Term): Answer {
  const breach = breachIn(term);
  return breach ? { text: `unsafe: ${describeBreach(breach)}`, notes: [adviceOn(breach)] } : { text: 'safe' };
}

function withSets(term: Term, format: 'sets' | 'printed'): Answer {
  const { lines, isSafe, notes } = tableOfSets(term, format === 'sets' ? CORRECTED : AS_PRINTED);
  if (format === 'sets') {
    const verdict = verdictOn(term);
    return { text: [verdict.text, ...lines].join('\n'), notes: [...(verdict.notes ?? []), ...notes] };
  }
  const reason = explainUnsafe(term);
  if (isSafe && reason) notes.push(`SND's corrected rules refuse it: ${reason}`);
  if (!isSafe && !reason) notes.push("SND's corrected rules accept it.");
  return { text: [`${isSafe ? 'safe' : 'unsafe'} by the printed rules`, ...lines].join('\n'), notes };
}

export const safe: Query = {
  usage: 'safe TERM [as FORMAT]',
  shape: 'term',
  summary:
    "Whether a λμ-term keeps SND's rules of visibility, and if not, why. Formats: sets, which shows Crolard's S and S_d for each subterm, and printed, which does so without the corrections.",
  example: 'safe \\y. catch a. \\x. throw a y\nsafe \\f. catch a. f (\\x. throw a x) as sets',
  answer(request) {
    const program = programIn(request);
    if (isSequentTerm(program))
      throw new Problem('Safety is a property of λμ-terms, but this is a λ̄μμ̃-term.', {
        at: request.call.term?.at,
        hint: 'For a theorem of LK or LC, try `translate NAME to SND as NEW`.',
      });
    const format = optionOf(request.call, 'as', ['sets', 'printed'], 'a format');
    const term = withAssumptions(program, request.state.library);
    return format ? withSets(withDistinctNames(term), format) : verdictOn(term);
  },
};
