// From λ-terms to combinators. A combinator term is a `Term` of applications and free variables, among which
// S, K, I and Y are the combinators.
//
// A variable that is still to be abstracted is `bound` to its level, not its index. The innermost one has the highest
// level, so `loose` tells whether it occurs, and nothing has to be shifted when it goes.
import { LimitReached, LIMITS, limits, tick } from '../../base/limits.js';
import { apply, bound, free } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { foldPure } from '../pure.js';

/** How many arguments each combinator waits for. */
export const ARITIES = { I: 1, K: 2, S: 3, Y: 1 } as const;
export type Combinator = keyof typeof ARITIES;

export const isCombinator = (name: string): name is Combinator => Object.hasOwn(ARITIES, name);

export const combinatorOf = (term: Term): Combinator | undefined =>
  term.kind === 'free' && isCombinator(term.name) ? term.name : undefined;

export const [S, K, I, Y] = [free('S'), free('K'), free('I'), free('Y')];

/** `plain` takes every application apart. `optimized` stops at a part without the variable. */
export type Abstraction = 'plain' | 'optimized';

export const hasLevel = (term: Term, level: number): boolean => term.loose > level;

/** [x]x = I, [x]M = K M, [x](M N) = S ([x]M) ([x]N), where x has the highest level in `body`. */
export function abstract(body: Term, level: number, abstraction: Abstraction): Term {
  tick();
  if (body.kind === 'apply' && (abstraction === 'plain' || hasLevel(body, level)))
    return apply(apply(S, abstract(body.subject, level, abstraction)), abstract(body.operand, level, abstraction));
  return hasLevel(body, level) ? I : apply(K, body);
}

/** Each λ triples the plain translation, so one that could not be printed is refused before it is built. */
function checkPlainSize(term: Term, subject: string): void {
  // At least this many atoms: a λ gives an S to each application, and a K to each atom that no λ binds.
  const atoms = foldPure<number>(term, subject, {
    free: () => 1,
    bound: () => 0,
    lambda: (_, body) => Math.max(1, 3 * body - 1),
    apply: (left, right) => left + right,
  });
  if (atoms > limits().printedSize)
    throw new LimitReached(
      'printedSize',
      undefined,
      `Each λ triples the term: use \`ski-opt\`, or raise the limit with ${LIMITS.printedSize.flag}.`,
    );
}

/** Goubault-Larrecq's translation *, or with `optimized` that of his Exercise 6. */
export function toCombinators(term: Term, abstraction: Abstraction, subject = 'Bracket abstraction'): Term {
  if (abstraction === 'plain') checkPlainSize(term, subject);
  return foldPure<Term>(term, subject, {
    free: (name) => free(name),
    bound: (index, depth) => bound(depth - 1 - index),
    lambda: (_, body, depth) => abstract(body, depth, abstraction),
    apply,
  });
}
