// The rules of lambda-mu-mutilde.ts at the root of a command, with environments in place of substitution.
// They take terms whose binders have unique names.
import { Map as PersistentMap } from 'immutable';
import { viewAs } from '../logic/conversion.js';
import type { Argument } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { replacing, type Expression, type Widened } from '../logic/substitution.js';
import { bind, cut, free, mu, mutilde } from './build.js';
import type { Term } from './term.js';

export interface Environment {
  readonly terms: PersistentMap<string, Closure>;
  readonly symbols: PersistentMap<string, Argument>;
}

/** A term, a context or a command, with what its free variables, names and symbols stand for. */
export interface Closure extends Environment {
  readonly term: Term;
}

export const EMPTY: Environment = { terms: PersistentMap(), symbols: PersistentMap() };

export const close = (term: Term, { terms, symbols }: Environment): Closure =>
  (term.kind === 'free' && terms.get(term.name)) || { term, terms, symbols };

export const withTerm = ({ terms, symbols }: Environment, name: string, value: Closure): Environment => ({
  terms: terms.set(name, value),
  symbols,
});

export const withSymbol = ({ terms, symbols }: Environment, name: string, argument: Argument): Environment => ({
  terms,
  symbols: symbols.set(name, argument),
});

export function inScopeOf<T extends Expression>({ symbols }: Environment, expression: T): Widened<T> {
  return symbols.size === 0 ? (expression as Widened<T>) : replacing((name) => symbols.get(name)).apply(expression);
}

export const sidesOfCut = (command: Closure): [Closure, Closure] | undefined =>
  command.term.kind === 'cut' ? [close(command.term.value, command), close(command.term.context, command)] : undefined;

/** In the result of a logical rule, this stands for the one part that comes from the other side of the cut. */
const OTHER = uniqueName('rest');

/** A right rule that meets its left rule. The results are those of `logical` in lambda-mu-mutilde.ts. */
export function logical(value: Closure, context: Closure): [Closure, Closure] | undefined {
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

/** The command that μ or μ̃ goes on with, if either applies. At a critical pair, cbv takes μ and cbn takes μ̃. */
export function structural(value: Closure, context: Closure, strategy: 'cbn' | 'cbv'): Closure | undefined {
  const [t, e] = [value.term, context.term];
  if (t.kind === 'mu' && takesMu(e, strategy)) return close(t.scope.body, withTerm(value, t.scope.names[0], context));
  return e.kind === 'mutilde' ? close(e.scope.body, withTerm(context, e.scope.names[0], value)) : undefined;
}

export const takesMu = (context: Term, strategy: 'cbn' | 'cbv'): boolean =>
  strategy === 'cbv' || context.kind !== 'mutilde';
