// The parts of the Krivine machine's states, after Laurent's §2.1 and §3.1.
import type { List } from 'immutable';
import { free } from '../../calculi/build.js';
import type { Elimination, Term } from '../../calculi/term.js';
import { uniqueName } from '../../logic/names.js';
import { present } from '../../logic/problem.js';

export interface Closure<T extends Term = Term> {
  readonly term: T;
  readonly environment: Environment;
}

/**
 * A frame is an elimination that waits for its subject: for an application, the closure of its operand.
 * A stack ends in the name that its result goes to: a free one, `tp`, or that of the whole run.
 */
export type Stack = { readonly frame: Closure<Elimination>; readonly rest: Stack } | { readonly exit: Term };

/** A variable's closure, or a name's stack. */
export interface Binding {
  readonly name: string;
  readonly value: Closure | Stack;
}

/** The last binding is that of index 0. */
export type Environment = List<Binding>;

/** Between `save` and `restore` the term is a command, and there is no stack. */
export interface Configuration extends Closure {
  readonly stack: Stack | undefined;
}

/** The name of the result of the whole run. */
export const RESULT = uniqueName('a');
export const EMPTY_STACK: Stack = { exit: free(RESULT) };

export const isClosure = (value: Closure | Stack): value is Closure => 'term' in value;

export const bindingAt = (environment: Environment, index: number): Binding =>
  present(environment.get(-1 - index), 'a binding');

export function closureAt(environment: Environment, index: number): Closure {
  const { value } = bindingAt(environment, index);
  return present(isClosure(value) ? value : undefined, "a variable's closure");
}

export function stackAt(environment: Environment, index: number): Stack {
  const { value } = bindingAt(environment, index);
  return present(isClosure(value) ? undefined : value, "a name's stack");
}
