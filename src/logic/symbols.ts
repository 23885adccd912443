import { tick } from '../base/limits.js';
import { sameArgument } from './conversion.js';
import {
  arityOf,
  functionSort,
  symbolArgument,
  type Argument,
  type Binder,
  type Formula,
  type Individual,
  type Sort,
} from './formula.js';
import type { Expression } from './substitution.js';

/** How a free symbol is used. An individual is a function of arity 0, and an atom a predicate of arity 0. */
export interface FreeSymbol {
  readonly name: string;
  readonly role: 'function' | 'predicate';
  readonly arity: number;
}

/** The formulas directly inside a formula. Under a quantifier, the part has a loose index. */
export function subformulas(formula: Formula): readonly Formula[] {
  if (formula.kind === 'equals') return [];
  if ('body' in formula) return [formula.body];
  return 'left' in formula ? [formula.left, formula.right] : [];
}

/** The individuals directly inside a formula. */
export function individualsIn(formula: Formula): readonly Individual[] {
  if (formula.kind === 'equals') return [formula.left, formula.right];
  if (formula.kind === 'defined') return formula.args.filter((arg) => arg.kind === 'individual');
  return formula.kind === 'atom' ? formula.args : [];
}

/** The formulas and individuals directly inside an expression, from left to right. */
export function partsOfExpression(expression: Expression): readonly Expression[] {
  if ('args' in expression) return expression.args;
  if ('body' in expression) return [expression.body];
  return 'left' in expression ? [expression.left, expression.right] : [];
}

/** A walk over more nodes than this must remember where it has been, since formulas share their parts. */
export const SMALL_FORMULA = 200;

/** The free symbols in order of appearance, with those inside the definitions that are used. */
export function freeSymbols(expressions: Iterable<Expression>): Map<string, FreeSymbol> {
  const found = new Map<string, FreeSymbol>();
  let seen: Set<Expression> | undefined;
  let count = 0;
  const visit = (expression: Expression): void => {
    if (count++ > SMALL_FORMULA) {
      if ((seen ??= new Set()).has(expression)) return;
      seen.add(expression);
    }
    tick();
    const { kind } = expression;
    if (kind === 'atom' || kind === 'individual') {
      const { head: name, args } = expression;
      if (typeof name === 'string' && !found.has(name))
        found.set(name, { name, role: kind === 'atom' ? 'predicate' : 'function', arity: args.length });
    }
    partsOfExpression(expression).forEach(visit);
    if (kind === 'defined') visit(expression.definition.body);
  };
  for (const expression of expressions) visit(expression);
  return found;
}

export const mentions = (expression: Expression, name: string): boolean => freeSymbols([expression]).has(name);

export const sortOfSymbol = ({ role, arity }: Omit<FreeSymbol, 'name'>): Sort =>
  role === 'predicate' ? arity : functionSort(arity);

/** The parameter that a symbol becomes when it is schematic. 0 never is. */
export const binderFor = (symbol: FreeSymbol): Binder | undefined =>
  symbol.name === '0' ? undefined : { name: symbol.name, sort: sortOfSymbol(symbol) };

export const symbolOf = ({ name, sort }: Binder): FreeSymbol => ({
  name,
  role: typeof sort === 'number' ? 'predicate' : 'function',
  arity: arityOf(sort),
});

/** Whether an argument is just this symbol. */
export const standsFor = (argument: Argument, { name, sort }: Binder): boolean =>
  sameArgument(argument, symbolArgument(name, sort));

/** An individual and all those inside it, the outermost first. */
export function* partsOfIndividual(term: Individual): Generator<Individual> {
  for (const pending = [term]; pending.length > 0;) {
    const next = pending.pop() as Individual;
    tick();
    yield next;
    pending.push(...next.args.toReversed());
  }
}
