// The constructors of terms, which keep `loose` and `looseSymbols` true. Annotations come last, and programs omit them.
import { tick } from '../base/limits.js';
import type { Argument, Binder, Formula } from '../logic/formula.js';
import type { Fact, Scope, Scope1, Scope2, Side, SymbolScope, Term } from './term.js';

function variablesReached(part: Term | Scope | undefined): number {
  if (!part) return 0;
  return 'kind' in part ? part.loose : Math.max(0, part.body.loose - part.names.length);
}

function symbolsReached(part: Term | Scope | undefined): number {
  if (!part) return 0;
  return 'kind' in part ? part.looseSymbols : Math.max(0, part.body.looseSymbols - (part.symbol ? 1 : 0));
}

type Sub = Term | Scope;
/** Fills in how far a new node reaches, from its formula and its parts. */
function measured(node: Term, logic: Formula | Argument | undefined, a: Sub, b?: Sub, c?: Sub): Term {
  const extent: { loose: number; looseSymbols: number } = node;
  extent.loose = Math.max(variablesReached(a), variablesReached(b), variablesReached(c));
  extent.looseSymbols = Math.max(logic?.loose ?? 0, symbolsReached(a), symbolsReached(b), symbolsReached(c));
  return node;
}

export const bind = <const Names extends readonly string[]>(names: Names, body: Term): Scope<Names> => ({
  symbol: undefined,
  names,
  body,
});

export const bindSymbol = <const Names extends readonly string[]>(
  symbol: Binder,
  names: Names,
  body: Term,
): SymbolScope<Names> => ({ symbol, names, body });

// Normal forms of millions of nodes are made of indices, applications, λ, μ and naming, so those do without `measured`.
export const apply = (subject: Term, operand: Term): Term => ({
  kind: 'apply',
  loose: Math.max(subject.loose, operand.loose),
  looseSymbols: Math.max(subject.looseSymbols, operand.looseSymbols),
  subject,
  operand,
});

const newIndex = (index: number): Term => ({ kind: 'bound', loose: index + 1, looseSymbols: 0, index });
const SMALL_INDICES = Array.from({ length: 64 }, (_, index) => newIndex(index));
export const bound = (index: number): Term => SMALL_INDICES[index] ?? newIndex(index);

export const free = (name: string): Term => ({ kind: 'free', loose: 0, looseSymbols: 0, name });
export const TOP: Term = { kind: 'top', loose: 0, looseSymbols: 0 };
export const UNIT: Term = { kind: 'unit', loose: 0, looseSymbols: 0 };

export const lemma = (fact: Fact, instance: readonly Argument[] = []): Term => ({
  kind: 'lemma',
  loose: 0,
  looseSymbols: instance.reduce((most, argument) => Math.max(most, argument.loose), 0),
  fact,
  instance,
});

export const hole = (id: number, type?: Formula): Term => ({
  kind: 'hole',
  loose: 0,
  looseSymbols: type?.loose ?? 0,
  id,
  type,
});

export const lambda = (scope: Scope1, domain?: Formula): Term => ({
  kind: 'lambda',
  loose: Math.max(0, scope.body.loose - 1),
  looseSymbols: Math.max(domain?.loose ?? 0, scope.body.looseSymbols),
  scope,
  domain,
});

export const mu = (scope: Scope1, type?: Formula): Term => ({
  kind: 'mu',
  loose: Math.max(0, scope.body.loose - 1),
  looseSymbols: Math.max(type?.loose ?? 0, scope.body.looseSymbols),
  scope,
  type,
});

export const pair = (left: Term, right: Term): Term =>
  measured({ kind: 'pair', loose: 0, looseSymbols: 0, left, right }, undefined, left, right);

export const inject = (side: Side, value: Term, type?: Formula): Term =>
  measured({ kind: 'inject', loose: 0, looseSymbols: 0, side, value, type }, type, value);

export const generalize = (scope: SymbolScope<readonly []>): Term =>
  measured({ kind: 'generalize', loose: 0, looseSymbols: 0, scope }, undefined, scope);

export const witness = (argument: Argument, value: Term, type?: Formula): Term =>
  measured(
    { kind: 'witness', loose: 0, looseSymbols: 0, argument, value, type },
    type && type.loose > argument.loose ? type : argument,
    value,
  );

export const named = (target: Term, value: Term): Term => ({
  kind: 'named',
  loose: Math.max(target.loose, value.loose),
  looseSymbols: Math.max(target.looseSymbols, value.looseSymbols),
  target,
  value,
});

export const letIn = (value: Term, scope: Scope1): Term =>
  measured({ kind: 'let', loose: 0, looseSymbols: 0, value, scope }, undefined, value, scope);

export const instantiate = (subject: Term, argument: Argument): Term =>
  measured({ kind: 'instantiate', loose: 0, looseSymbols: 0, subject, argument }, argument, subject);

export const match = (subject: Term, scope: Scope2, type?: Formula): Term =>
  measured({ kind: 'match', loose: 0, looseSymbols: 0, subject, scope, type }, type, subject, scope);

export const cases = (subject: Term, left: Scope1, right: Scope1, type?: Formula): Term =>
  measured({ kind: 'cases', loose: 0, looseSymbols: 0, subject, left, right, type }, type, subject, left, right);

export const unpack = (subject: Term, scope: SymbolScope<readonly [string]>, type?: Formula): Term =>
  measured({ kind: 'unpack', loose: 0, looseSymbols: 0, subject, scope, type }, type, subject, scope);

export const abort = (subject: Term, type?: Formula): Term =>
  measured({ kind: 'abort', loose: 0, looseSymbols: 0, subject, type }, type, subject);

export const resume = (subject: Term, scope: Scope1, type?: Formula): Term =>
  measured({ kind: 'resume', loose: 0, looseSymbols: 0, subject, scope, type }, type, subject, scope);

export const pack = (value: Term, target: Term, scope: Scope1, type?: Formula): Term =>
  measured({ kind: 'pack', loose: 0, looseSymbols: 0, value, target, scope, type }, type, value, target, scope);

export const cut = (value: Term, context: Term): Term =>
  measured({ kind: 'cut', loose: 0, looseSymbols: 0, value, context }, undefined, value, context);

export const muEither = (scope: Scope2, type?: Formula): Term =>
  measured({ kind: 'muEither', loose: 0, looseSymbols: 0, scope, type }, type, scope);

export const suspend = (value: Term, context: Term, type?: Formula): Term =>
  measured({ kind: 'suspend', loose: 0, looseSymbols: 0, value, context, type }, type, value, context);

export const mutilde = (scope: Scope1): Term =>
  measured({ kind: 'mutilde', loose: 0, looseSymbols: 0, scope }, undefined, scope);

export const push = (value: Term, context: Term): Term =>
  measured({ kind: 'push', loose: 0, looseSymbols: 0, value, context }, undefined, value, context);

export const pushArgument = (argument: Argument, context: Term): Term =>
  measured({ kind: 'pushArgument', loose: 0, looseSymbols: 0, argument, context }, argument, context);

export const either = (left: Term, right: Term): Term =>
  measured({ kind: 'either', loose: 0, looseSymbols: 0, left, right }, undefined, left, right);

export const mutildePair = (scope: Scope2): Term =>
  measured({ kind: 'mutildePair', loose: 0, looseSymbols: 0, scope }, undefined, scope);

export const mutildePack = (scope: Scope2): Term =>
  measured({ kind: 'mutildePack', loose: 0, looseSymbols: 0, scope }, undefined, scope);

export const mutildeWitness = (scope: SymbolScope<readonly [string]>): Term =>
  measured({ kind: 'mutildeWitness', loose: 0, looseSymbols: 0, scope }, undefined, scope);

export const applyAll = (subject: Term, operands: readonly Term[]): Term =>
  operands.reduce((result, operand) => apply(result, operand), subject);

/** The context of `pack(t, a)`. */
export const EMPTY_CONTEXT: Scope1 = bind(['x'], bound(0));

/** `catch a. t` is `μa. [a] t`, where `t` refers to `a` by name. For terms that `bindNames` will finish. */
export const catchAs = (name: string, value: Term, type?: Formula): Term =>
  mu(bind([name], named(free(name), value)), type);

/** `throw a t` is `μ_. [a] t`. For terms that `bindNames` will finish. */
export const throwTo = (target: Term, value: Term, type?: Formula): Term => mu(bind(['_'], named(target, value)), type);

/** `λx f. f (… (f x))`, in Parigot's order. */
export function churchNumeral(value: number): Term {
  const step = bound(0);
  let body = bound(1);
  for (let count = 0; count < value; count++) {
    tick();
    body = apply(step, body);
  }
  return lambda(bind(['x'], lambda(bind(['f'], body))));
}
