// The term that a state of the Krivine machine stands for: Laurent's (t{e}) π, with the μ that he erases kept.
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { mapSubterms, withBody, withSubterm } from '../../calculi/traversal.js';
import { withinPrintedSize } from '../../syntax/abridge.js';
import {
  CLEARED_STACK,
  closureAt,
  EMPTY_STACK,
  RESULT,
  stackAt,
  type Configuration,
  type KamClosure,
  type KamEnvironment,
  type Stack,
} from './state.js';

const sentTo = (end: Stack & { exit: Term }, value: Term) =>
  end === CLEARED_STACK ? value : make.named(end.exit, value);

class Reader {
  /** Whether anything that has been read jumps to the end of the run. */
  jumpsToResult = false;
  private readonly read = new Map<KamClosure, Term>();

  closure(closure: KamClosure, term = closure.term): Term {
    const result = this.read.get(closure) ?? this.substitute(term, closure.environment, 0);
    this.read.set(closure, result);
    return result;
  }

  /** A term inside the frames of a stack, and the stack's end. */
  unwind(value: Term, stack: Stack): [Term, Stack & { exit: Term }] {
    for (; 'frame' in stack; stack = stack.rest)
      value = withSubterm(this.closure(stack.frame, withSubterm(stack.frame.term, 0, make.UNIT)), 0, value);
    return [value, stack];
  }

  /** What is read has no loose index, so it goes under binders as it is. */
  private substitute(term: Term, environment: KamEnvironment, depth: number): Term {
    if (term.loose <= depth) return term;
    if (term.kind === 'bound') return this.closure(closureAt(environment, term.index - depth));
    const inner = (part: Term, binders = 0) => this.substitute(part, environment, depth + binders);
    if (!('target' in term) || term.target.kind !== 'bound' || term.target.index < depth)
      return mapSubterms(term, (part, scope) => inner(part, scope?.names.length));

    // [a] t, where a is bound to the stack π that ends in b, is [b] (t π).
    const sent = term.kind === 'named' ? inner(term.value) : inner(term.scope.body, 1);
    const [value, end] = this.unwind(sent, stackAt(environment, term.target.index - depth));
    this.jumpsToResult ||= end === EMPTY_STACK;
    return term.kind === 'named'
      ? sentTo(end, value)
      : make.pack(inner(term.value), end.exit, withBody(term.scope, value));
  }
}

/** A run that began with a command reads back as a command. */
export function readBack(state: Configuration, isCommand: boolean): Term {
  const reader = new Reader();
  let command = reader.closure(state);
  if (state.stack) {
    const [value, end] = reader.unwind(command, state.stack);
    if (end === EMPTY_STACK && !reader.jumpsToResult) return withinPrintedSize(value);
    command = sentTo(end, value);
  }
  withinPrintedSize(command);
  if (isCommand) return command;
  return bindNames(make.mu(make.bind([reader.jumpsToResult ? RESULT : '_'], command)));
}
