// Between λ-terms and λσ.
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { tick } from '../../logic/limits.js';
import { present } from '../../logic/problem.js';
import { foldPure } from '../pure.js';
import { apply, closure, compose, free, lambda, ONE, SHIFT, type Sigma } from './term.js';

function translate(term: Term, subject: string, shiftsFree: boolean): Sigma {
  const powers = [SHIFT];
  function shifted(variable: Sigma, count: number): Sigma {
    while (powers.length < count) powers.push(compose(SHIFT, present(powers.at(-1))));
    return count === 0 ? variable : closure(variable, present(powers[count - 1]));
  }
  return foldPure<Sigma>(term, subject, {
    free: (name, depth) => shifted(free(name), shiftsFree ? depth : 0),
    bound: (index) => shifted(ONE, index),
    lambda,
    apply,
  });
}

/** The translation u*(ε) of §2.3. Under n binders a free variable is x[↑ⁿ], so that substitutions pass it by. */
export const toSigma = (term: Term, subject = 'The λσ-calculus'): Sigma => translate(term, subject, true);

/** De Bruijn's notation is the same, except that free variables stay as they are. */
export const toDeBruijn = (term: Term): Sigma => translate(term, "De Bruijn's notation", false);

/** What the indices stand for: the level of a λ, or a term with the stack that it is to be read in. */
type Stack = { readonly top: number | { term: Sigma; stack: Stack }; readonly rest: Stack } | undefined;

function stackOf(substitution: Sigma, stack: Stack): Stack {
  tick();
  switch (substitution.kind) {
    case 'shift':
      return stack?.rest;
    case 'compose':
      return stackOf(substitution.left, stackOf(substitution.right, stack));
    case 'cons':
      return { top: { term: substitution.left, stack }, rest: stackOf(substitution.right, stack) };
    default:
      return stack;
  }
}

function termOf(term: Sigma, stack: Stack, depth: number): Term {
  for (; ; tick()) {
    switch (term.kind) {
      case 'free':
        return make.free(term.name);
      case 'lambda':
        return make.lambda(make.bind([term.name], termOf(term.body, { top: depth, rest: stack }, depth + 1)));
      case 'apply':
        return make.apply(termOf(term.left, stack, depth), termOf(term.right, stack, depth));
      case 'closure':
        [term, stack] = [term.left, stackOf(term.right, stack)];
        break;
      default: {
        const { top } = present(stack, 'the binder of an index');
        if (typeof top === 'number') return make.bound(depth - 1 - top);
        ({ term, stack } = top);
      }
    }
  }
}

/** The translation M°(P) of Theorem 5, which carries out every substitution. The term must have no loose index. */
export const fromSigma = (term: Sigma): Term => termOf(term, undefined, 0);
