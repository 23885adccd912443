// Finite Kripke structures whose worlds share one domain. With one world, they are the structures of classical logic.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { unfoldOnce } from '../../logic/conversion.js';
import type { Formula, Individual, Sort } from '../../logic/formula.js';
import { rightSide, type Sequent } from '../../logic/sequent.js';

/** The elements are 0 to `size` − 1. A table has a row for each list of arguments, read as digits in base `size`. */
export interface Structure {
  readonly size: number;
  readonly functions: ReadonlyMap<string, readonly number[]>;
  readonly worlds: readonly World[];
}

export interface World {
  /** The worlds at or after this one. */
  readonly above: readonly number[];
  readonly predicates: ReadonlyMap<string, readonly boolean[]>;
}

/** The value of each enclosing binder, the innermost last: an element, or a predicate's table as the bits of a number. */
export type Values = readonly number[];

export const upTo = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** How many values a symbol of this sort can have. Predicate variables are for structures with one world. */
export const countOf = (sort: Sort, size: number): number => (sort === 'individual' ? size : 2 ** (size ** sort));

export const argumentsAt = (row: number, arity: number, size: number): number[] =>
  upTo(arity).map((at) => Math.floor(row / size ** (arity - 1 - at)) % size);

export const hasRow = (table: number, row: number): boolean => (table & (1 << row)) !== 0;

function forces({ size, functions, worlds }: Structure, root: Formula, start: number): boolean {
  const rowOf = (args: readonly Individual[], values: Values) =>
    args.reduce((row, arg) => row * size + valueOf(arg, values), 0);
  const valueOf = ({ head, args }: Individual, values: Values): number =>
    present(typeof head === 'number' ? values.at(-1 - head) : functions.get(head)?.[rowOf(args, values)]);

  function holds(formula: Formula, world: number, values: Values): boolean {
    tick();
    const { above, predicates } = present(worlds[world]);
    const at = (part: Formula, where = world) => holds(part, where, values);
    switch (formula.kind) {
      case 'true':
      case 'false':
        return formula.kind === 'true';
      case 'atom': {
        const [{ head }, row] = [formula, rowOf(formula.args, values)];
        return typeof head === 'number'
          ? hasRow(present(values.at(-1 - head)), row)
          : present(predicates.get(head)?.[row]);
      }
      case 'equals':
        return valueOf(formula.left, values) === valueOf(formula.right, values);
      case 'not':
      case 'defined':
        return at(unfoldOnce(formula));
      case 'and':
        return at(formula.left) && at(formula.right);
      case 'or':
        return at(formula.left) || at(formula.right);
      case 'implies':
        return above.every((later) => !at(formula.left, later) || at(formula.right, later));
      case 'iff':
        return above.every((later) => at(formula.left, later) === at(formula.right, later));
      case 'minus':
        return worlds.some(
          (other, earlier) => other.above.includes(world) && at(formula.left, earlier) && !at(formula.right, earlier),
        );
      case 'forall':
      case 'exists':
        return upTo(countOf(formula.binder.sort, size))[formula.kind === 'forall' ? 'every' : 'some']((value) =>
          holds(formula.body, world, [...values, value]),
        );
    }
  }
  return holds(root, start, []);
}

/** Whether the order is reflexive and transitive, and atoms stay true along it. */
const isMonotone = ({ worlds }: Structure): boolean =>
  worlds.every(
    ({ above, predicates }, world) =>
      above.includes(world) &&
      above
        .map((later) => present(worlds[later]))
        .every(
          (later) =>
            later.above.every((last) => above.includes(last)) &&
            [...predicates].every(([name, table]) =>
              table.every((isTrue, row) => !isTrue || later.predicates.get(name)?.[row]),
            ),
        ),
  );

/** A world where the hypotheses hold and no conclusion does, if this is a Kripke structure and it has one. */
export function failingWorld(structure: Structure, sequent: Sequent): number | undefined {
  if (!isMonotone(structure)) return undefined;
  return upTo(structure.worlds.length).find(
    (world) =>
      sequent.hypotheses.every(({ formula }) => forces(structure, formula, world)) &&
      !rightSide(sequent).some((formula) => forces(structure, formula, world)),
  );
}
