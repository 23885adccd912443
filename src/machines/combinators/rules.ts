// The rules of the combinators, on a head and its list of arguments.
import type { Stack } from 'immutable';
import { present } from '../../base/problem.js';
import { apply } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { ARITIES, combinatorOf } from './abstraction.js';

export interface Spine {
  readonly term: Term;
  readonly args: Stack<Term>;
}

/**
 * Goubault-Larrecq's four transitions, and the Y of his Exercise 12. None applies at a weak head normal form.
 *
 *   M N, args → M, N · args            I, M · args → M, args                 K, M · N · args → M, args
 *   Y, M · args → M, Y M · args        S, M · N · P · args → M, P · N P · args
 */
export function headStep({ term, args }: Spine): readonly [rule: string, next: Spine] | undefined {
  if (term.kind === 'apply') return ['push', { term: term.subject, args: args.push(term.operand) }];
  const combinator = combinatorOf(term);
  if (!combinator || args.size < ARITIES[combinator]) return undefined;
  const [first, rest] = [present(args.peek()), args.pop()];
  switch (combinator) {
    case 'I':
      return ['I', { term: first, args: rest }];
    case 'K':
      return ['K', { term: first, args: rest.pop() }];
    case 'Y':
      return ['Y', { term: first, args: rest.push(apply(term, first)) }];
    case 'S': {
      const [second, third] = [present(rest.peek()), present(rest.pop().peek())];
      return ['S', { term: first, args: rest.pop().pop().push(third, apply(second, third)) }];
    }
  }
}
