// The parts of the Krivine machine's states, after Laurent's §2.1 and §3.1.
import type { List } from 'immutable';
import { present } from '../../base/problem.js';
import { free, TOP } from '../../calculi/build.js';
import type { Elimination, Term } from '../../calculi/term.js';
import { uniqueName } from '../../logic/names.js';

export interface KamClosure<T extends Term = Term> {
  readonly term: T;
  readonly environment: KamEnvironment;
}

/**
 * A frame is an elimination that waits for its subject: for an application, the closure of its operand.
 * A stack ends in the name that its result goes to: a free one, `tp`, or that of the whole run.
 */
export type Stack = { readonly frame: KamClosure<Elimination>; readonly rest: Stack } | { readonly exit: Term };

/** A variable's closure, or a name's stack. */
export interface Binding {
  readonly name: string;
  readonly value: KamClosure | Stack;
}

/** The last binding is that of index 0. */
export type KamEnvironment = List<Binding>;

/** Between `save` and `restore` the term is a command, and there is no stack. */
export interface Configuration extends KamClosure {
  readonly stack: Stack | undefined;
}

/** The name of the result of the whole run. */
export const RESULT = uniqueName('a');
export const EMPTY_STACK: Stack = { exit: free(RESULT) };

/** Laurent's ε after a `save`, when μ is followed by a term. That term has the type ⊥, and its result goes nowhere. */
export const CLEARED_STACK: Stack = { exit: TOP };

export const isEmptyStack = (stack: Stack): boolean => stack === EMPTY_STACK || stack === CLEARED_STACK;

export const isClosure = (value: KamClosure | Stack): value is KamClosure => 'term' in value;

export const bindingAt = (environment: KamEnvironment, index: number): Binding =>
  present(environment.get(-1 - index), 'a binding');

export function closureAt(environment: KamEnvironment, index: number): KamClosure {
  const { value } = bindingAt(environment, index);
  return present(isClosure(value) ? value : undefined, "a variable's closure");
}

export function stackAt(environment: KamEnvironment, index: number): Stack {
  const { value } = bindingAt(environment, index);
  return present(isClosure(value) ? undefined : value, "a name's stack");
}
