import { isSequentTerm, sizeOf } from '../../calculi/comparison.js';
import { STRATEGIES } from '../../calculi/contraction.js';
import { booleanValue, numeralValue, outputBoolean, outputNumeral } from '../../calculi/data.js';
import { allNormalForms, normalForm, type ReductionOptions } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import { Problem } from '../../logic/problem.js';
import { printTerm } from '../../syntax/print-term.js';
import { clauseOf, wordsOf, type Call } from '../../syntax/raw.js';
import { optionOf, stepLimitOf, type Query } from '../command.js';
import { programIn } from '../programs.js';

export function reductionOptionsOf(call: Call, term: Term): ReductionOptions {
  const strategy = optionOf(call, 'by', STRATEGIES, 'a strategy') ?? 'cbn';
  if ((strategy === 'ong-stewart' || strategy === 'whnf') && isSequentTerm(term))
    throw new Problem(`${strategy} is a strategy of λμ, but this is a λ̄μμ̃-term.`, {
      at: wordsOf(call, 'by')[0]?.at,
      hint: 'Use cbn, cbv or any.',
    });
  return { strategy, eta: clauseOf(call, 'eta') !== undefined, limit: stepLimitOf(call) };
}

const FORMATS = ['nat', 'bool', 'size'] as const;
type Format = (typeof FORMATS)[number];

function present(normal: Term, format: Format | undefined, limit: number | undefined): string {
  if (!format) return printTerm(normal);
  if (format === 'size') return `${sizeOf(normal)}`;
  const output = (operator: (term: Term) => Term) => normalForm(operator(normal), { strategy: 'cbn', limit });
  const value = format === 'nat' ? numeralValue(output(outputNumeral)) : booleanValue(output(outputBoolean));
  if (value === undefined)
    throw new Problem(`The result is not a ${format === 'nat' ? 'numeral' : 'boolean'}: it is ${printTerm(normal)}.`);
  return `${value}`;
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
    const format = optionOf(request.call, 'as', FORMATS, 'a format');
    const results = options.strategy === 'any' ? allNormalForms(term, options) : [normalForm(term, options)];
    if (results.length === 0)
      throw new Problem('The term has no normal form: every reduction comes back to an earlier term.');
    return { text: [...new Set(results.map((normal) => present(normal, format, options.limit)))].join('\n') };
  },
};
