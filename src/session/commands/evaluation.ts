import { Problem } from '../../base/problem.js';
import { isSequentTerm } from '../../calculi/comparison.js';
import { STRATEGIES } from '../../calculi/contraction.js';
import type { ReductionOptions } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import { DATA_FORMATS, evaluationText } from '../../eval/evaluator.js';
import { watchingForLoops } from '../../eval/loops.js';
import { clauseOf, wordsOf, type Call } from '../../syntax/raw.js';
import { isPolarised } from '../../systems/program.js';
import { optionOf, stepLimitOf, type Query } from './command.js';
import { programIn } from './programs.js';
import { strategyNotes } from './strategy-notes.js';

export function reductionOptionsOf(call: Call, term: Term): ReductionOptions {
  const strategy = optionOf(call, 'by', STRATEGIES, 'a strategy') ?? 'cbn';
  if ((strategy === 'ong-stewart' || strategy === 'whnf') && isSequentTerm(term))
    throw new Problem(`${strategy} is a strategy of λμ, but this is a λ̄μμ̃-term.`, {
      at: wordsOf(call, 'by')[0]?.at,
      hint: 'Use cbn, cbv or any.',
    });
  const eta = clauseOf(call, 'eta') !== undefined;
  return { strategy: isPolarised(term) ? 'cbv' : strategy, eta, limit: stepLimitOf(call) };
}

export const evalCommand: Query = {
  usage: 'eval TERM [by STRATEGY] [as FORMAT] [limit STEPS] [eta]',
  shape: 'term',
  summary:
    'The normal form. Strategies: cbn (the default), cbv, ong-stewart, whnf, and any, which lists every normal form. Formats: nat, bool, size.',
  example: 'eval (\\x y. x) u v\neval (\\m n z f. m (n z f) f) 2 3 as nat',
  answer(request) {
    const term = programIn(request);
    const options = reductionOptionsOf(request.call, term);
    const format = optionOf(request.call, 'as', DATA_FORMATS, 'a format');
    const work = () => evaluationText(term, options, format);
    const text = watchingForLoops(request.host.budget, term, options, work);
    return { text, ...strategyNotes(request.call, term, format) };
  },
};
