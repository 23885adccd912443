// The Knuth–Bendix order, with every symbol of weight 1, and the literals that it lets a clause work on.
import type { Literal } from '../clauses/clause.js';
import { EQUALITY, same, variablesOf, type ClauseTerm, type FunctionSymbol } from '../clauses/terms.js';

const balance: number[] = [];

function count(term: ClauseTerm, change: number): boolean {
  if (term.isGround) return true;
  if (!term.operator) return (balance[term.variable] = (balance[term.variable] ?? 0) + change) >= 0;
  let isCovered = true;
  for (const arg of term.args) isCovered = count(arg, change) && isCovered;
  return isCovered;
}

/** Whether no variable occurs more often in `b` than in `a`. */
function covers(a: ClauseTerm, b: ClauseTerm): boolean {
  if (b.isGround) return true;
  count(a, 1);
  const isCovered = count(b, -1);
  balance.fill(0);
  return isCovered;
}

const precedence = (a: FunctionSymbol, b: FunctionSymbol) => b.uses - a.uses || a.serial - b.serial;

/** Whether every instance of `a` is greater than the same instance of `b`. */
export function isGreater(a: ClauseTerm, b: ClauseTerm): boolean {
  if (!a.operator || a.size < b.size) return false;
  if (a.size > b.size) return covers(a, b);
  if (!b.operator) return false;
  if (a.operator !== b.operator)
    return (a.args.length - b.args.length || precedence(a.operator, b.operator)) > 0 && covers(a, b);
  const at = a.args.findIndex((arg, position) => !same(arg, b.args[position] as ClauseTerm));
  return at >= 0 && isGreater(a.args[at] as ClauseTerm, b.args[at] as ClauseTerm) && covers(a, b);
}

/** How a search restricts its inferences. Each is complete, and each is fast where the other is slow. */
export type Restriction = 'select' | 'order';

/** The names of closed formulas come last, so that they only label the cases of a proof. */
function rankOf({ operator, args }: ClauseTerm, strategy: Restriction): number {
  if (operator === EQUALITY) return 1;
  if (operator?.meaning.kind !== 'name') return 2;
  return args.length === 0 ? 0 : strategy === 'order' ? 3 : 2;
}

function outranks({ atom: a }: Literal, { atom: b }: Literal, strategy: Restriction): boolean {
  const difference = rankOf(a, strategy) - rankOf(b, strategy);
  if (difference !== 0) return difference > 0;
  if (strategy === 'order' && a.operator && b.operator && a.operator !== b.operator)
    return precedence(a.operator, b.operator) > 0;
  if (a.operator !== EQUALITY) return isGreater(a, b);
  return a.args.some((side) => b.args.every((other) => isGreater(side, other)));
}

/** The positions of the literals that inferences may use: one negative literal, or else the maximal ones. */
export function eligible(literals: readonly Literal[], strategy: Restriction): number[] {
  const positions = literals.map((_, at) => at);
  const at = (position: number) => literals[position] as Literal;
  const maximal = positions.filter((one) => !literals.some((other) => outranks(other, at(one), strategy)));
  const negative = (strategy === 'select' ? positions : maximal).filter(
    (one) => !at(one).isPositive && rankOf(at(one).atom, strategy) > 0,
  );
  if (negative.length === 0) return maximal;
  // A large literal unifies with little, and one with few variables with less still.
  const merit = (one: number) => 2 * at(one).atom.size - variablesOf([at(one).atom]).size;
  return [negative.reduce((best, one) => (merit(one) > merit(best) ? one : best))];
}
