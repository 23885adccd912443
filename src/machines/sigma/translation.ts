// Between λ-terms and λσ.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { withinPrintedSize } from '../../syntax/abridge.js';
import { foldPure } from '../pure.js';
import { closure, compose, ONE, SHIFT, sigmaApply, sigmaFree, sigmaLambda, type Sigma } from './term.js';

function translate(term: Term, subject: string, shiftsFree: boolean): Sigma {
  const powers = [SHIFT];
  function shifted(variable: Sigma, count: number): Sigma {
    while (powers.length < count) powers.push(compose(SHIFT, present(powers.at(-1))));
    return count === 0 ? variable : closure(variable, present(powers[count - 1]));
  }
  return foldPure<Sigma>(term, subject, {
    free: (name, depth) => shifted(sigmaFree(name), shiftsFree ? depth : 0),
    bound: (index) => shifted(ONE, index),
    lambda: sigmaLambda,
    apply: sigmaApply,
  });
}

/** The translation u*(ε) of §2.3. Under n binders a free variable is x[↑ⁿ], so that substitutions pass it by. */
export const toSigma = (term: Term, subject = 'The λσ-calculus'): Sigma => translate(term, subject, true);

/** De Bruijn's notation is the same, except that free variables stay as they are. */
export const toDeBruijn = (term: Term): Sigma => translate(term, "De Bruijn's notation", false);

/** A term with the stack that it is to be read in, and what it gave when it was last read, under `depth` binders. */
interface Suspended {
  readonly term: Sigma;
  readonly stack: Stack;
  read?: { readonly depth: number; readonly result: Term };
}

/** What the indices stand for. A `top` that is a number is the level of a λ. A stack ends in the next loose index. */
type Stack = { readonly top: number | Suspended; readonly rest: Stack } | number;

const opened = (stack: Stack) => (typeof stack === 'number' ? { top: -1 - stack, rest: stack + 1 } : stack);

/** The translation M°(P) of Theorem 5, which carries out every substitution. */
export function fromSigma(root: Sigma): Term {
  // Closures share their substitutions, and the result keeps that sharing.
  const pushed = new Map<Sigma, { readonly onto: Stack; readonly result: Stack }>();

  function stackOf(substitution: Sigma, stack: Stack): Stack {
    tick();
    if (!('left' in substitution)) return substitution.kind === 'shift' ? opened(stack).rest : stack;
    const known = pushed.get(substitution);
    if (known && known.onto === stack) return known.result;
    const { kind, left, right } = substitution;
    const rest = stackOf(right, stack);
    const result = kind === 'cons' ? { top: { term: left, stack }, rest } : stackOf(left, rest);
    pushed.set(substitution, { onto: stack, result });
    return result;
  }

  function termOf(term: Sigma, stack: Stack, depth: number): Term {
    tick();
    switch (term.kind) {
      case 'free':
        return make.free(term.name);
      case 'lambda':
        return make.lambda(make.bind([term.name], termOf(term.body, { top: depth, rest: stack }, depth + 1)));
      case 'apply':
        return make.apply(termOf(term.left, stack, depth), termOf(term.right, stack, depth));
      case 'closure':
        return termOf(term.left, stackOf(term.right, stack), depth);
      default: {
        term.kind satisfies 'id' | 'one' | 'shift' | 'compose' | 'cons';
        const { top } = opened(stack);
        if (typeof top === 'number') return make.bound(depth - 1 - top);
        if (top.read?.depth !== depth) top.read = { depth, result: termOf(top.term, top.stack, depth) };
        return top.read.result;
      }
    }
  }

  return withinPrintedSize(termOf(root, 0, 0));
}
