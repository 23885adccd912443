// Truth in finite structures, written apart from the product so that it can judge the product.
import type { Formula, Individual } from '../../src/logic/formula.js';
import { formulasOf, rightSide, type Sequent } from '../../src/logic/sequent.js';
import { freeSymbols } from '../../src/logic/symbols.js';
import type { Random } from './random.js';

/** Each symbol is a table, indexed by its arguments as digits in base `size`. Truth is 1. */
export interface Structure {
  size: number;
  tables: Map<string, number[]>;
}

export function holds(formula: Formula, { size, tables }: Structure): boolean {
  function lookUp(head: string | number, args: readonly Individual[], bound: number[][]): number {
    const table = typeof head === 'number' ? bound[bound.length - 1 - head] : (tables.get(head) as number[]);
    return table[args.reduce((row, arg) => row * size + lookUp(arg.head, arg.args, bound), 0)];
  }
  function truth(part: Formula, bound: number[][]): boolean {
    const value = ({ head, args }: Individual) => lookUp(head, args, bound);
    switch (part.kind) {
      case 'true':
      case 'false':
        return part.kind === 'true';
      case 'atom':
        return lookUp(part.head, part.args, bound) === 1;
      case 'equals':
        return value(part.left) === value(part.right);
      case 'defined':
        return truth(
          part.definition.body,
          part.args.map((arg) => [value(arg)]),
        );
      case 'not':
        return !truth(part.body, bound);
      case 'forall':
      case 'exists': {
        const { sort } = part.binder;
        const choices = sort === 'individual' ? allTables(1, size) : allTables(size ** sort, 2);
        return choices[part.kind === 'forall' ? 'every' : 'some']((choice) => truth(part.body, [...bound, choice]));
      }
      default: {
        const [a, b] = [truth(part.left, bound), truth(part.right, bound)];
        return { and: a && b, or: a || b, implies: !a || b, minus: a && !b, iff: a === b }[part.kind];
      }
    }
  }
  return truth(formula, []);
}

const allTables = (rows: number, values: number): number[][] =>
  Array.from({ length: values ** rows }, (_, code) =>
    Array.from({ length: rows }, (_, row) => Math.floor(code / values ** row) % values),
  );

export const sequentHolds = (sequent: Sequent, structure: Structure) =>
  sequent.hypotheses.some(({ formula }) => !holds(formula, structure)) ||
  rightSide(sequent).some((formula) => holds(formula, structure));

/** By truth table, for a propositional sequent. */
export function isTautology(sequent: Sequent) {
  const atoms = [...freeSymbols(formulasOf(sequent)).keys()];
  return allTables(atoms.length, 2).every((row) =>
    sequentHolds(sequent, { size: 1, tables: new Map(atoms.map((name, at) => [name, [row[at]]])) }),
  );
}

export function randomStructure(random: Random, sequent: Sequent, size: number): Structure {
  const symbols = [...freeSymbols(formulasOf(sequent)).values()];
  const table = ({ role, arity }: (typeof symbols)[number]) =>
    Array.from({ length: size ** arity }, () => random.below(role === 'predicate' ? 2 : size));
  return { size, tables: new Map(symbols.map((symbol) => [symbol.name, table(symbol)])) };
}
