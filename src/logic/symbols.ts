import { tick } from '../base/limits.js';
import type { Binder, Formula, Individual } from './formula.js';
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
  return 'args' in formula ? formula.args : [];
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
    if (kind === 'defined') visit(expression.definition.meaning);
  };
  for (const expression of expressions) visit(expression);
  return found;
}

export const mentions = (expression: Expression, name: string): boolean => freeSymbols([expression]).has(name);

/** The binder that could quantify over a symbol. There is none for a function with arguments, or for 0. */
export function binderFor({ name, role, arity }: FreeSymbol): Binder | undefined {
  if (role === 'predicate') return { name, sort: arity };
  return arity === 0 && name !== '0' ? { name, sort: 'individual' } : undefined;
}

export const symbolOf = ({ name, sort }: Binder): FreeSymbol =>
  sort === 'individual' ? { name, role: 'function', arity: 0 } : { name, role: 'predicate', arity: sort };
