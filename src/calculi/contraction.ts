import { occurrences, occurs, shiftTerm, substitute } from './substitution.js';
import type { Term } from './term.js';

/** A rule that applies at the root of a term. The work is put off until it is asked for. */
export interface Contraction {
  readonly rule: string;
  readonly result: () => Term;
  /** Linear in Rocheteau's sense: it neither copies nor drops a proof. */
  readonly isLinear: () => boolean;
}

export const STRATEGIES = ['cbn', 'cbv', 'ong-stewart', 'whnf', 'any'] as const;
export type Strategy = (typeof STRATEGIES)[number];

const always = () => true;
const never = () => false;

export const contraction = (rule: string, result: () => Term, isLinear: () => boolean = never): Contraction => ({
  rule,
  result,
  isLinear,
});

export const linear = (rule: string, result: () => Term): Contraction => contraction(rule, result, always);

export const isAtomic = ({ kind }: Term): boolean => kind === 'bound' || kind === 'free' || kind === 'top';

/** Whether putting `value` for index 0 of `body` only renames, or moves it to one place. */
const substitutesLinearly = (body: Term, value: Term): boolean => isAtomic(value) || occurrences(body, 0, 2) === 1;

/** A rule that puts `value` for index 0 of `body`. */
export const substituting = (rule: string, body: Term, value: Term): Contraction =>
  contraction(
    rule,
    () => substitute(body, [value]),
    () => substitutesLinearly(body, value),
  );

export const isInnermost = (term: Term): boolean => term.kind === 'bound' && term.index === 0;

/** The body of a binder that it does not use, taken out of that binder. */
export const outsideBinder = (body: Term): Term => shiftTerm(body, -1, 0, 1);

/** A rule that removes a binder and its one use `use` around `body`, as θ and η do. */
export const unwrapping = (rule: string, use: Term, body: Term): Contraction[] =>
  isInnermost(use) && !occurs(body, 0) ? [linear(rule, () => outsideBinder(body))] : [];
