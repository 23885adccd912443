// The transitions of the Krivine machine. The first five are Laurent's; the others run pairs, sums and coroutines.
import { present } from '../../base/problem.js';
import { isCommand } from '../../calculi/comparison.js';
import { isInnermost } from '../../calculi/contraction.js';
import { isElimination } from '../../calculi/frames.js';
import { STOPPED_AT_FUNCTION, stoppedAtVariable } from '../../calculi/stuck.js';
import type { Elimination, Kind, Scope, Term } from '../../calculi/term.js';
import { printTerm } from '../../syntax/print-term.js';
import {
  CLEARED_STACK,
  closureAt,
  EMPTY_STACK,
  isEmptyStack,
  stackAt,
  type Configuration,
  type KamClosure,
  type KamEnvironment,
  type Stack,
} from './state.js';

export type KamMove = readonly [rule: string, next: Configuration];

/** The body of a binder, with its variables bound. */
const enter = ({ names, body }: Scope, outer: KamEnvironment, ...values: (KamClosure | Stack)[]): KamClosure => ({
  term: body,
  environment: names.reduce((environment, name, at) => environment.push({ name, value: present(values[at]) }), outer),
});

const on = ({ term, environment }: KamClosure, stack: Stack | undefined): Configuration => ({
  term,
  environment,
  stack,
});

/** A free name stands for a stack about which nothing is known. */
const stackNamed = (name: Term, environment: KamEnvironment): Stack =>
  name.kind === 'bound' ? stackAt(environment, name.index) : { exit: name };

/** A constructor meets the frame that takes it apart. */
function meet({ term, environment }: KamClosure, frame: KamClosure<Elimination>, rest: Stack): KamMove | undefined {
  const { term: waiting, environment: outer } = frame;
  const part = (inner: Term): KamClosure => ({ term: inner, environment });
  if (term.kind === 'lambda' && waiting.kind === 'apply')
    return ['pop', on(enter(term.scope, environment, { term: waiting.operand, environment: outer }), rest)];
  if (term.kind === 'pair' && waiting.kind === 'match')
    return ['match', on(enter(waiting.scope, outer, part(term.left), part(term.right)), rest)];
  if (term.kind === 'inject' && waiting.kind === 'cases')
    return ['cases', on(enter(waiting[term.side], outer, part(term.value)), rest)];
  // The stack is dropped for the coroutine's own, and the body of `resume` goes in the hole of its context.
  if (term.kind === 'pack' && waiting.kind === 'resume') {
    const body = enter(waiting.scope, outer, part(term.value));
    const filled = isInnermost(term.scope.body) ? body : enter(term.scope, environment, body);
    return ['resume', on(filled, stackNamed(term.target, environment))];
  }
  return undefined;
}

/** `restore` needs an empty stack. `tp` names the one that takes ⊥. */
const takesCommand = (stack: Stack) => isEmptyStack(stack) || ('exit' in stack && stack.exit.kind === 'top');

export function move(state: Configuration): KamMove | undefined {
  const { term, environment, stack } = state;
  if (term.kind === 'named' && (!stack || takesCommand(stack)))
    return ['restore', { term: term.value, environment, stack: stackNamed(term.target, environment) }];
  if (!stack) return undefined;
  if (isElimination(term))
    return ['push', { term: term.subject, environment, stack: { frame: { term, environment }, rest: stack } }];
  if (term.kind === 'bound') return ['deref', on(closureAt(environment, term.index), stack)];
  if (term.kind === 'mu')
    return ['save', on(enter(term.scope, environment, stack), isCommand(term.scope.body) ? undefined : CLEARED_STACK)];
  if (term.kind === 'let') return ['let', on(enter(term.scope, environment, { term: term.value, environment }), stack)];
  return 'frame' in stack ? meet(state, stack.frame, stack.rest) : undefined;
}

const VALUES: Partial<Record<Kind, string>> = {
  lambda: 'a function',
  pair: 'a pair',
  inject: 'an injection',
  pack: 'a coroutine',
  unit: '`()`',
};

const AWAITED: Partial<Record<Kind, string>> = {
  apply: 'an argument waits for a function',
  match: '`match` waits for a pair',
  cases: '`cases` waits for `inl` or `inr`',
  resume: '`resume` waits for a coroutine',
  abort: '`abort` waits for a proof of ⊥',
};

function obstacle({ term, stack }: Configuration): string {
  if (term.kind === 'free') return stoppedAtVariable(term.name);
  if (term.kind === 'named') return 'Stuck: `restore` needs an empty stack.';
  const value = VALUES[term.kind];
  if (!value) return 'Stopped at the gap of an admitted proof.';
  if (stack && 'frame' in stack) return `Stuck: ${AWAITED[stack.frame.term.kind]}, but the term is ${value}.`;
  return term.kind === 'lambda'
    ? STOPPED_AT_FUNCTION
    : `Stopped at a weak head normal form: ${value}, with nothing to take it apart.`;
}

/** Why `move` has nothing to give. */
export function haltReason(state: Configuration): string {
  let end = state.stack ?? EMPTY_STACK;
  while ('frame' in end) end = end.rest;
  return obstacle(state) + (isEmptyStack(end) ? '' : ` The stack ends in the free name ${printTerm(end.exit)}.`);
}
