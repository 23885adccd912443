import { Problem } from '../../base/problem.js';
import { STRATEGIES } from '../../calculi/contraction.js';
import type { MachineState } from '../../machines/machine.js';
import { traceSigma } from '../../machines/sigma/rules.js';
import { traceReduction } from '../../machines/tracing.js';
import { clauseOf } from '../../syntax/raw.js';
import { optionOf, stepLimitOf, type Query, type Request } from './command.js';
import { reductionOptionsOf } from './evaluation.js';
import { deBruijnTraceOf, sigmaIn } from './indexed.js';
import { programIn } from './programs.js';
import { follow, resultOf } from './runs.js';
import { strategyNotes } from './strategy-notes.js';

const NOTATIONS = { sigma: 'The λσ-calculus', debruijn: "De Bruijn's notation" } as const;

/** The first state of a trace with indices. */
function indexedStart({ call, state }: Request, notation: keyof typeof NOTATIONS): MachineState {
  const eta = clauseOf(call, 'eta');
  if (eta)
    throw new Problem(`${NOTATIONS[notation]} has no eta rule for terms.`, {
      at: eta.keyword.at,
      hint: `Leave out \`eta\` or \`by ${notation}\`.`,
    });
  return notation === 'sigma' ? traceSigma(sigmaIn(call, state.library)) : deBruijnTraceOf(call, state.library);
}

export const trace: Query = {
  usage: 'trace TERM [by STRATEGY] [limit STEPS] [eta]',
  shape: 'term',
  summary:
    'Each step to the normal form, leftmost and outermost first, with its rule. The strategies are those of `eval`, sigma, which takes the steps of the λσ-calculus, and debruijn, which is β on indices. A term in either notation is written in double quotes.',
  example:
    'trace (\\f. catch a. f (\\x. throw a x)) (\\k. k u)\ntrace (\\x y. x) u by sigma\ntrace "(\\ \\ 2) 1" by debruijn',
  answer(request) {
    const { call } = request;
    const traced = (start: MachineState) => {
      const { last, reported } = follow(start, 'trace', stepLimitOf(call));
      return { text: resultOf(last), ...reported };
    };
    const strategy = optionOf(call, 'by', [...STRATEGIES, 'sigma', 'debruijn'], 'a strategy');
    if (strategy === 'sigma' || strategy === 'debruijn') return traced(indexedStart(request, strategy));
    const term = programIn(request);
    return { ...traced(traceReduction(term, reductionOptionsOf(call, term))), ...strategyNotes(call, term) };
  },
};
