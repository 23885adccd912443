// Combinators, de Bruijn terms and λσ know only the pure λ-calculus.
import { tick } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import * as make from '../calculi/build.js';
import { isSequentTerm } from '../calculi/comparison.js';
import type { Kind, Term } from '../calculi/term.js';

/** What to make of each form of a pure λ-term. `depth` is the number of binders around it. */
export interface PureForms<Result> {
  free(name: string, depth: number): Result;
  bound(index: number, depth: number): Result;
  lambda(name: string, body: Result, depth: number): Result;
  apply(subject: Result, operand: Result): Result;
}

const CONSTRUCTS: Partial<Record<Kind, string>> = {
  mu: 'μ (or `catch`, `throw` or `try`, which stand for it)',
  named: 'a command `[a] t`',
  unit: '`()`',
  pair: 'a pair',
  inject: '`inl` or `inr`',
  hole: 'the gap of an admitted proof',
};

function refusal(root: Term, { kind }: Term, subject: string): Problem {
  const found = isSequentTerm(root) ? 'this is a λ̄μμ̃-term' : `this term has ${CONSTRUCTS[kind] ?? `\`${kind}\``}`;
  return new Problem(`${subject} takes only pure λ-terms, but ${found}.`, {
    hint: 'The Krivine machine can run it: write `run TERM on kam`.',
  });
}

/** Translates a pure λ-term, where `let` is a redex. Any other term is refused in the name of `subject`. */
export function foldPure<Result>(root: Term, subject: string, forms: PureForms<Result>): Result {
  function fold(term: Term, depth: number): Result {
    tick();
    switch (term.kind) {
      case 'free':
        return forms.free(term.name, depth);
      case 'bound':
        return forms.bound(term.index, depth);
      case 'lambda':
        return forms.lambda(term.scope.names[0], fold(term.scope.body, depth + 1), depth);
      case 'apply':
        return forms.apply(fold(term.subject, depth), fold(term.operand, depth));
      case 'let':
        return fold(make.apply(make.lambda(term.scope), term.value), depth);
      default:
        term.kind satisfies Kind;
        throw refusal(root, term, subject);
    }
  }
  return fold(root, 0);
}
