import { Problem } from '../../base/problem.js';
import { replaceFree } from '../../calculi/binding.js';
import { lemma } from '../../calculi/build.js';
import { isSequentTerm } from '../../calculi/comparison.js';
import type { Term } from '../../calculi/term.js';
import { adviceOn, breachIn, describeBreach } from '../../proofs/safety/explain.js';
import type { Library } from '../../theory/library.js';
import type { Query } from './command.js';
import { programIn } from './programs.js';

/** In a program an assumption is a free variable, but every coroutine can see it. */
const withAssumptions = (program: Term, { declarations }: Library): Term =>
  replaceFree(program, (name) => {
    const found = declarations.get(name);
    return found?.kind === 'fact' && found.theorem.origin === 'assumption' ? lemma(found.theorem) : undefined;
  });

export const safe: Query = {
  usage: 'safe TERM',
  shape: 'term',
  summary: "Whether a λμ-term keeps SND's rules of visibility, and if not, why.",
  example: 'safe \\y. catch a. \\x. throw a y\nsafe \\f. catch a. f (\\x. throw a x)',
  answer(request) {
    const program = programIn(request);
    if (isSequentTerm(program))
      throw new Problem('Safety is a property of λμ-terms, but this is a λ̄μμ̃-term.', {
        at: request.call.term?.at,
        hint: 'For a theorem of LK or LC, try `translate NAME to SND as NEW`.',
      });
    const breach = breachIn(withAssumptions(program, request.state.library));
    return breach ? { text: `unsafe: ${describeBreach(breach)}`, notes: [adviceOn(breach)] } : { text: 'safe' };
  },
};
