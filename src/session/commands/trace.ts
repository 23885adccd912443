import { Problem } from '../../base/problem.js';
import { STRATEGIES } from '../../calculi/contraction.js';
import type { Term } from '../../calculi/term.js';
import type { MachineState } from '../../machines/machine.js';
import { traceSigma } from '../../machines/sigma/rules.js';
import { traceReduction } from '../../machines/tracing.js';
import { printTerm } from '../../syntax/print-term.js';
import { clauseOf, type Call } from '../../syntax/raw.js';
import { aboutTerm } from './about-term.js';
import { optionOf, stepLimitOf, type Query } from './command.js';
import { reductionOptionsOf } from './evaluation.js';
import { programIn } from './programs.js';
import { follow } from './runs.js';

function firstState(call: Call, term: Term): MachineState {
  if (optionOf(call, 'by', [...STRATEGIES, 'sigma'], 'a strategy') !== 'sigma')
    return traceReduction(term, reductionOptionsOf(call, term));
  const eta = clauseOf(call, 'eta');
  if (eta)
    throw new Problem('The λσ-calculus has no eta rule for terms.', {
      at: eta.keyword.at,
      hint: 'Leave out `eta` or `by sigma`.',
    });
  return aboutTerm(call, () => traceSigma(term));
}

export const trace: Query = {
  usage: 'trace TERM [by STRATEGY] [limit STEPS] [eta]',
  shape: 'term',
  summary:
    'Each step to the normal form, leftmost and outermost first, with its rule. The strategies are those of `eval`, and sigma, which takes the steps of the λσ-calculus.',
  example: 'trace (\\f. catch a. f (\\x. throw a x)) (\\k. k u)\ntrace (\\x y. x) u by sigma',
  answer(request) {
    const { call } = request;
    const { last, reported } = follow(firstState(call, programIn(request)), 'trace', stepLimitOf(call));
    return { text: printTerm(last.readBack()), ...reported };
  },
};
