// The rules of lambda-mu-mutilde.ts, with environments in place of substitution. It reaches the same normal form as
// the plain reducer, but a step costs the same however large the term around it is.
import { Map as PersistentMap } from 'immutable';
import { viewAs } from '../logic/conversion.js';
import { symbolArgument, type Argument } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { replacing, type Expression, type Widened } from '../logic/substitution.js';
import { bindNames, openNames } from './binding.js';
import { bind, cut, free, mu, mutilde } from './build.js';
import { stepCounter } from './reduction.js';
import type { Scope, Term } from './term.js';
import { mapParts } from './traversal.js';

interface Environment {
  readonly terms: PersistentMap<string, Closure>;
  readonly symbols: PersistentMap<string, Argument>;
}

/** A term, a context or a command, with what its free variables, names and symbols stand for. */
interface Closure extends Environment {
  readonly term: Term;
}

const EMPTY: Environment = { terms: PersistentMap(), symbols: PersistentMap() };

const close = (term: Term, { terms, symbols }: Environment): Closure =>
  (term.kind === 'free' && terms.get(term.name)) || { term, terms, symbols };

const withTerm = ({ terms, symbols }: Environment, name: string, value: Closure): Environment => ({
  terms: terms.set(name, value),
  symbols,
});

const withSymbol = ({ terms, symbols }: Environment, name: string, argument: Argument): Environment => ({
  terms,
  symbols: symbols.set(name, argument),
});

function inScopeOf<T extends Expression>({ symbols }: Environment, expression: T): Widened<T> {
  return symbols.size === 0 ? (expression as Widened<T>) : replacing((name) => symbols.get(name)).apply(expression);
}

const sidesOf = (command: Closure): [Closure, Closure] | undefined =>
  command.term.kind === 'cut' ? [close(command.term.value, command), close(command.term.context, command)] : undefined;

/** In the result of a logical rule, this stands for the one part that comes from the other side of the cut. */
const OTHER = '#other';

/** A right rule that meets its left rule. The results are those of `logical` in lambda-mu-mutilde.ts. */
function logical(value: Closure, context: Closure): [Closure, Closure] | undefined {
  const [t, e] = [value.term, context.term];
  const inValue = (part: Term) => close(part, value);
  const inContext = (part: Term) => close(part, context);
  if (t.kind === 'lambda' && e.kind === 'push') {
    const rest = mutilde(bind(t.scope.names, cut(t.scope.body, free(OTHER))));
    return [inContext(e.value), close(rest, withTerm(value, OTHER, inContext(e.context)))];
  }
  if (t.kind === 'pair' && e.kind === 'mutildePair') {
    const [x, y] = e.scope.names;
    const rest = mutilde(bind([x], cut(free(OTHER), mutilde(bind([y], e.scope.body)))));
    return [inValue(t.left), close(rest, withTerm(context, OTHER, inValue(t.right)))];
  }
  if (t.kind === 'muEither' && e.kind === 'either') {
    const [a, b] = t.scope.names;
    const type = t.type && viewAs(t.type, 'or');
    const rest = mu(bind([a], cut(mu(bind([b], t.scope.body), type?.right), free(OTHER))), type?.left);
    return [close(rest, withTerm(value, OTHER, inContext(e.right))), inContext(e.left)];
  }
  if (t.kind === 'inject' && e.kind === 'either') return [inValue(t.value), inContext(e[t.side])];
  if (t.kind === 'suspend' && e.kind === 'mutildePack') {
    const [x, b] = e.scope.names;
    const type = t.type && viewAs(inScopeOf(value, t.type), 'minus');
    const rest = mutilde(bind([x], cut(mu(bind([b], e.scope.body), type?.right), free(OTHER))));
    return [inValue(t.value), close(rest, withTerm(context, OTHER, inValue(t.context)))];
  }
  if (t.kind === 'generalize' && e.kind === 'pushArgument') {
    const instance = withSymbol(value, t.scope.symbol.name, inScopeOf(context, e.argument));
    return [close(t.scope.body, instance), inContext(e.context)];
  }
  if (t.kind === 'witness' && e.kind === 'mutildeWitness') {
    const instance = withSymbol(context, e.scope.symbol.name, inScopeOf(value, t.argument));
    return [inValue(t.value), close(mutilde(bind(e.scope.names, e.scope.body)), instance)];
  }
  return undefined;
}

/** The normal form of a λ̄μμ̃-term, typed or not. `limit` is the most steps to take, if not the ambient limit. */
export function normalizeSequentTerm(root: Term, strategy: 'cbn' | 'cbv', limit?: number): Term {
  const count = stepCounter(limit);
  /** How often each name occurs in the result so far, for θ. */
  const uses = new Map<string, number>();

  function run(value: Closure, context: Closure): Term {
    for (;;) {
      const [t, e] = [value.term, context.term];
      let next: Closure | undefined;
      if (t.kind === 'mu' && (strategy === 'cbv' || e.kind !== 'mutilde'))
        next = close(t.scope.body, withTerm(value, t.scope.names[0], context));
      else if (e.kind === 'mutilde') next = close(e.scope.body, withTerm(context, e.scope.names[0], value));
      const sides = next ? sidesOf(next) : logical(value, context);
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
    const sides = sidesOf(closure);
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
