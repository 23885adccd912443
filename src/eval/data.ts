// Reading data out of classical programs, by applying them to constructors that do nothing.
//
// A classical proof of N(n) may normalise to a false numeral, which jumps about inside itself. A jump takes the count
// back to where it stood at its target. That is what Parigot's output operator does, but it gives a number for many
// terms that are no numerals.
import { applyAll, free } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { kindOf, NodeKind, payloadOf, type FlatTerm } from './flat-term.js';

// No script can spell these names.
const [FIRST, SECOND] = [free('#first'), free('#second')];

/** A numeral takes its base case and its step, and a boolean its two branches. */
export const onConstructors = (term: Term): Term => applyAll(term, [FIRST, SECOND]);

/** The n of `step (… (step base))`, with any jumps. */
function countOf(normal: FlatTerm, base: Term, step: Term | undefined): number | undefined {
  const { nodes, length, shapes, binders } = normal;
  const isAt = (at: number, constant: Term | undefined) =>
    kindOf(nodes[at] as number) === NodeKind.Shape && shapes[payloadOf(nodes[at] as number)] === constant;
  const countAt = new Map<number | Term, number>();
  for (let at = 0, count = 0; at < length; at++) {
    const code = nodes[at] as number;
    if (kindOf(code) === NodeKind.Application && isAt(at + 1, step)) [at, count] = [at + 1, count + 1];
    else if (kindOf(code) === NodeKind.Place) {
      const target = binders[payloadOf(code)]?.place?.target;
      const before = target === undefined ? undefined : countAt.set(payloadOf(code), count).get(target);
      if (before === undefined) return undefined;
      count = before;
    } else return isAt(at, base) ? count : undefined;
  }
  return undefined;
}

/** These read the normal form of `onConstructors(term)`. */
export const numeralValue = (normal: FlatTerm): number | undefined => countOf(normal, FIRST, SECOND);

/** The value as a numeral that takes its step first, as most books write them. */
export const reversedNumeralValue = (normal: FlatTerm): number | undefined => countOf(normal, SECOND, FIRST);

export function booleanValue(normal: FlatTerm): boolean | undefined {
  if (countOf(normal, FIRST, undefined) !== undefined) return true;
  return countOf(normal, SECOND, undefined) === undefined ? undefined : false;
}
