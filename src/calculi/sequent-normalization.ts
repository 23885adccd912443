// The rules of lambda-mu-mutilde.ts, with environments in place of substitution. It reaches the same normal form as
// the plain reducer, but a step costs the same however large the term around it is.
import { symbolArgument } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { bindNames, openNames } from './binding.js';
import { cut, free } from './build.js';
import {
  close,
  EMPTY,
  inScopeOf,
  logical,
  sidesOfCut,
  structural,
  withSymbol,
  withTerm,
  type Closure,
  type Environment,
} from './closures.js';
import { stepCounter } from './reduction.js';
import type { Scope, Term } from './term.js';
import { mapParts } from './traversal.js';

/** The normal form of a λ̄μμ̃-term, typed or not. `limit` is the most steps to take, if not the ambient limit. */
export function normalizeSequentTerm(root: Term, strategy: 'cbn' | 'cbv', limit?: number): Term {
  const count = stepCounter(limit);
  /** How often each name occurs in the result so far, for θ. */
  const uses = new Map<string, number>();

  function run(value: Closure, context: Closure): Term {
    for (;;) {
      const next = structural(value, context, strategy);
      const sides = next ? sidesOfCut(next) : logical(value, context);
      if (!sides) return next ? normal(next) : cut(normal(value), normal(context));
      count();
      [value, context] = sides;
    }
  }

  function under({ symbol: old, names: olds, body }: Scope, environment: Environment): Scope {
    const symbol = old && { name: uniqueName(old.name), sort: old.sort };
    if (old && symbol) environment = withSymbol(environment, old.name, symbolArgument(symbol.name, symbol.sort));
    const names = olds.map((name) => {
      const fresh = uniqueName(name);
      environment = withTerm(environment, name, close(free(fresh), EMPTY));
      return fresh;
    });
    return { symbol, names, body: normal(close(body, environment)) };
  }

  function normal(closure: Closure): Term {
    const { term } = closure;
    const sides = sidesOfCut(closure);
    if (sides) return run(...sides);
    if (term.kind === 'free') uses.set(term.name, (uses.get(term.name) ?? 0) + 1);
    const result = mapParts(term, {
      term: (part) => normal(close(part, closure)),
      scope: (scope) => under(scope, closure),
      type: (type) => inScopeOf(closure, type),
      argument: (argument) => inScopeOf(closure, argument),
    });
    // μa. ⟨t | a⟩ → t
    if (result.kind !== 'mu' || result.scope.body.kind !== 'cut') return result;
    const [[name], { value, context }] = [result.scope.names, result.scope.body];
    if (context.kind !== 'free' || context.name !== name || uses.get(name) !== 1) return result;
    count();
    return value;
  }

  return bindNames(normal(close(openNames(root), EMPTY)));
}
