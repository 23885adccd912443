// What `eval` computes, by the fastest way that gives the plain reducer's answer.
import { LIMITS, limits } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { hasSizeAtMost, isSequentTerm, roleOf, sizeOf } from '../calculi/comparison.js';
import { isBranching } from '../calculi/frames.js';
import { allNormalForms, normalForm, type ReductionOptions } from '../calculi/reduction.js';
import { normalizeSequentTerm } from '../calculi/sequent-normalization.js';
import type { Term } from '../calculi/term.js';
import { toLambdaMu } from '../calculi/translation.js';
import { someSubterm } from '../calculi/traversal.js';
import { printTerm } from '../syntax/print-term.js';
import { asTerm, compiledNormalForm } from './compiled.js';
import { booleanValue, numeralValue, onConstructors, reversedNumeralValue } from './data.js';
import type { FlatTerm } from './flat-term.js';
import { focusedNormalForm } from './focused-reducer.js';
import { Outrun, rivalOf } from './rivals.js';

export { headNormalFormOf, runToHead, type HeadNormalForm, type Suspended } from './compiled.js';
export type { Views } from './compiler/program.js';
export { isRunningCompiledCode } from './runtime/machine.js';

/** Up to this limit, steps are counted exactly as `trace` counts them. Compiled code shares work, so it needs fewer. */
const EXACT_LIMIT = 2000;

/** The default step limit is for reducers. Compiled code would reach it within a second or two. */
const stepsChosen = ({ limit }: ReductionOptions) =>
  limit ?? (limits().steps === LIMITS.steps.default ? Infinity : limits().steps);

const isExact = (options: ReductionOptions) => stepsChosen(options) <= EXACT_LIMIT;

/** The normal form without η, if compiled code serves this term and strategy. */
function compiled(term: Term, options: ReductionOptions): FlatTerm | undefined {
  const { strategy, limit } = options;
  if ((strategy !== 'cbn' && strategy !== 'cbv') || isExact(options) || isSequentTerm(term)) return undefined;
  const watch = { steps: stepsChosen(options), limit };
  // A rival's steps would not count, so a limit rules it out.
  const progress = watch.steps === Infinity ? rivalOf(term, options) : undefined;
  try {
    return compiledNormalForm(term, strategy, { ...watch, progress });
  } catch (error) {
    if (!(error instanceof Outrun)) throw error;
    return compiledNormalForm(error.reduct, strategy, watch);
  }
}

/** In λx. t x, if t takes x into a μ or a branch, then an η that came early is not made up for by a late one. */
const mayHaveMissedEta = (normal: Term) =>
  someSubterm(
    normal,
    (part) => part.kind === 'lambda' && (part.scope.body.kind === 'mu' || isBranching(part.scope.body)),
  );

function reduced(term: Term, options: ReductionOptions): Term {
  const { strategy, limit } = options;
  if (isExact(options)) return normalForm(term, options);
  if (!isSequentTerm(term)) return focusedNormalForm(term, options);
  return strategy === 'cbn' || strategy === 'cbv'
    ? normalizeSequentTerm(term, strategy, limit)
    : normalForm(term, options);
}

export function evaluateTerm(term: Term, options: ReductionOptions): Term {
  const { strategy, eta } = options;
  // By value, η makes a value of what was none, so its order always matters.
  const whole = eta && strategy !== 'cbn' ? undefined : compiled(asTerm(term), options)?.toTerm();
  const normal = term.kind === 'named' && whole?.kind === 'mu' ? whole.scope.body : whole;
  if (!normal || (eta && mayHaveMissedEta(normal))) return reduced(term, options);
  return eta ? focusedNormalForm(normal, options) : normal;
}

export const DATA_FORMATS = ['nat', 'bool', 'size'] as const;
export type DataFormat = (typeof DATA_FORMATS)[number];

const DATA = {
  nat: { noun: 'numeral', read: numeralValue, hint: 'A numeral takes its base case first: 2 is λz f. f (f z).' },
  bool: { noun: 'boolean', read: booleanValue, hint: 'The booleans are λx y. x and λx y. y.' },
};

/** The most of a wrong result that an error shows. */
const SHOWN_SIZE = 200;

/** `applied` is the normal form of the term on its constructors, if it has one. `normal` gives the term's own. */
function dataIn(applied: FlatTerm | undefined, format: keyof typeof DATA, normal: () => Term): string {
  const { noun, read, hint } = DATA[format];
  const value = applied && read(applied);
  if (value !== undefined) return `${value}`;
  const result = normal();
  const shown = hasSizeAtMost(result, SHOWN_SIZE) ? `: it is ${printTerm(result)}` : '';
  const reversed = applied && format === 'nat' ? reversedNumeralValue(applied) : undefined;
  const why = reversed === undefined ? '' : ` That is ${reversed} with its arguments the other way round.`;
  throw new Problem(`The result is not a ${noun}${shown}.${why}`, { hint });
}

const appliedNormalForm = (normal: Term) =>
  roleOf(normal) === 'command' ? undefined : compiledNormalForm(onConstructors(toLambdaMu(normal)), 'cbn');

export function normalFormText(normal: Term, format?: DataFormat): string {
  if (!format) return printTerm(normal);
  return format === 'size' ? `${sizeOf(normal)}` : dataIn(appliedNormalForm(normal), format, () => normal);
}

/** The answer in a format, if it can be had without building the normal form as a term. */
function directText(term: Term, options: ReductionOptions, format: DataFormat): string | undefined {
  if (options.eta || roleOf(term) === 'command') return undefined;
  if (format === 'size') return compiled(term, options)?.size.toString();
  const applied = options.strategy === 'cbn' ? compiled(onConstructors(term), options) : undefined;
  return applied && dataIn(applied, format, () => evaluateTerm(term, options));
}

/** The answer of `eval`: each normal form that the strategy reaches, one a line. */
export function evaluationText(term: Term, options: ReductionOptions, format?: DataFormat): string {
  const direct = format && directText(term, options, format);
  if (direct !== undefined) return direct;
  const results = options.strategy === 'any' ? allNormalForms(term, options) : [evaluateTerm(term, options)];
  if (results.length === 0)
    throw new Problem('The term has no normal form: every reduction comes back to an earlier term.');
  return [...new Set(results.map((normal) => normalFormText(normal, format)))].join('\n');
}
