import { reductionSequence, stepCounter } from '../../calculi/reduction.js';
import { LimitReached, limits } from '../../logic/limits.js';
import { printTerm } from '../../syntax/print-term.js';
import type { Query } from '../command.js';
import type { ReportedStep } from '../events.js';
import { programIn } from '../programs.js';
import { reductionOptionsOf } from './evaluation.js';

export const trace: Query = {
  usage: 'trace TERM [by STRATEGY] [limit STEPS] [eta]',
  shape: 'term',
  summary: 'Each step to the normal form, leftmost and outermost first, with its rule.',
  example: 'trace (\\f. catch a. f (\\x. throw a x)) (\\k. k u)',
  answer(request) {
    const start = programIn(request);
    const options = reductionOptionsOf(request.call, start);
    const count = stepCounter(options.limit);
    const steps: ReportedStep[] = [];
    const before = printTerm(start);
    let printed = 0;
    for (const { redex, term } of reductionSequence(start, options)) {
      count();
      const text = printTerm(term);
      if ((printed += text.length) > limits().printedSize) throw new LimitReached('printedSize');
      steps.push({ rule: redex.rule, text, linear: redex.isLinear() });
    }
    return { text: steps.at(-1)?.text ?? before, start: before, steps };
  },
};
