// What `eval` computes, by the fastest way that gives the plain reducer's answer.
import { Problem } from '../base/problem.js';
import { isSequentTerm, sizeOf } from '../calculi/comparison.js';
import { allNormalForms, normalForm, type ReductionOptions } from '../calculi/reduction.js';
import { normalizeSequentTerm } from '../calculi/sequent-normalization.js';
import type { Term } from '../calculi/term.js';
import { toLambdaMu } from '../calculi/translation.js';
import { printTerm } from '../syntax/print-term.js';
import { booleanValue, numeralValue, outputBoolean, outputNumeral } from './data.js';
import { fastNormalForm, sizeOfNormalForm } from './fast/normal-form.js';
import { focusedNormalForm } from './focused-reducer.js';

/** Up to this `limit`, steps are counted exactly as `trace` counts them. The fast path shares work, so it needs fewer. */
const EXACT_LIMIT = 2000;
const isExact = (limit = Infinity) => limit <= EXACT_LIMIT;

export function evaluateTerm(term: Term, options: ReductionOptions): Term {
  const { strategy, limit, eta } = options;
  if (isExact(limit)) return normalForm(term, options);
  const isSequent = isSequentTerm(term);
  if (!isSequent && strategy !== 'cbn') return focusedNormalForm(term, options);
  if (strategy !== 'cbn' && strategy !== 'cbv') return normalForm(term, options);
  const normal = isSequent ? normalizeSequentTerm(term, strategy, limit) : fastNormalForm(term, limit);
  return eta ? normalForm(normal, options) : normal;
}

export const DATA_FORMATS = ['nat', 'bool', 'size'] as const;
export type DataFormat = (typeof DATA_FORMATS)[number];

const DATA = {
  nat: { noun: 'numeral', read: numeralValue, output: outputNumeral },
  bool: { noun: 'boolean', read: booleanValue, output: outputBoolean },
};

/** The most of a wrong result that an error shows. */
const SHOWN_SIZE = 200;

function dataIn(normal: Term, format: keyof typeof DATA): string {
  const { noun, read, output } = DATA[format];
  // The output operator gives a true value back unchanged, so only a false one needs it.
  const isCommand = normal.kind === 'named' || normal.kind === 'cut';
  const value = read(normal) ?? (isCommand ? undefined : read(fastNormalForm(output(toLambdaMu(normal)))));
  if (value !== undefined) return `${value}`;
  throw new Problem(
    `The result is not a ${noun}${sizeOf(normal) <= SHOWN_SIZE ? `: it is ${printTerm(normal)}` : ''}.`,
  );
}

export const normalFormText = (normal: Term, format?: DataFormat): string =>
  !format ? printTerm(normal) : format === 'size' ? `${sizeOf(normal)}` : dataIn(normal, format);

/** The answer of `eval`: each normal form that the strategy reaches, one a line. */
export function evaluationText(term: Term, options: ReductionOptions, format?: DataFormat): string {
  const { strategy, limit, eta } = options;
  if (format === 'size' && strategy === 'cbn' && !eta && !isExact(limit) && !isSequentTerm(term))
    return `${sizeOfNormalForm(term, limit)}`;
  const results = strategy === 'any' ? allNormalForms(term, options) : [evaluateTerm(term, options)];
  if (results.length === 0)
    throw new Problem('The term has no normal form: every reduction comes back to an earlier term.');
  return [...new Set(results.map((normal) => normalFormText(normal, format)))].join('\n');
}
