// Finite Kripke models, whose worlds share one domain. With one world they are the structures of classical logic.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { unfoldOnce } from '../../logic/conversion.js';
import { arityOf, type Atom, type Formula, type Individual, type Sort } from '../../logic/formula.js';
import { rightSide, type Labelled, type Sequent } from '../../logic/sequent.js';

export interface Model {
  /** Without a domain the model is propositional: each individual stands for itself. */
  readonly domain?: Domain;
  readonly worlds: readonly World[];
}

/** The elements are 0 to `size` − 1. A table has a row for each list of arguments, read as digits in base `size`. */
export interface Domain {
  readonly size: number;
  readonly functions: ReadonlyMap<string, readonly number[]>;
}

export interface World {
  /** The worlds at or after this one. */
  readonly above: readonly number[];
  /** The atoms that are true here, by their keys. */
  readonly atoms: ReadonlySet<string>;
}

/** A sequent, and a world of a model at which its hypotheses hold and no conclusion does. */
export interface Countermodel {
  readonly sequent: Sequent;
  readonly model: Model;
  readonly world: number;
  /** Whether the sequent is known to be a tautology all the same. */
  readonly holdsClassically?: boolean;
}

/** What a symbol that nothing defines gives at some values. */
export type SymbolChoice =
  { readonly application: Individual; readonly value: Individual } | { readonly atom: Atom; readonly isTrue: boolean };

/** Choices that make a sequent fail when the individuals are the constructor terms. */
export interface Counterexample {
  readonly sequent: Sequent;
  readonly choices: readonly SymbolChoice[];
  /** The values of the two sides, if the goal is an equation. */
  readonly sides: readonly Individual[];
}

/** The value of each enclosing binder, the innermost last: an element, or a predicate's table as the bits of a number. */
export type BinderValues = readonly number[];

export const upTo = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** How many values a symbol of this sort can have. Predicate variables are for models with one world. */
export const countOf = (sort: Sort, size: number): number =>
  sort === 'individual' ? size : 2 ** (size ** arityOf(sort));

export const argumentsAt = (row: number, arity: number, size: number): number[] =>
  upTo(arity).map((at) => Math.floor(row / size ** (arity - 1 - at)) % size);

export const hasRow = (table: number, row: number): boolean => (table & (1 << row)) !== 0;

/** The key of a predicate at one row of its table. */
export const rowKey = (name: string, row: number): string => `${name} ${row}`;

/** The key of an atom in a model without a domain. */
export const atomKey = ({ head, args }: Atom | Individual): string => (tick(), `${head}(${args.map(atomKey).join()})`);

/** Gives the truth of a formula at each world. */
function evaluatorOf({ domain, worlds }: Model): (formula: Formula) => boolean[] {
  const size = domain?.size ?? 0;
  const known = new Map<Formula, boolean[]>();
  const everywhere = (truth: boolean) => worlds.map(() => truth);
  const rowOf = (args: readonly Individual[], values: BinderValues) =>
    args.reduce((row, arg) => row * size + valueOf(arg, values), 0);
  const valueOf = ({ head, args }: Individual, values: BinderValues): number =>
    present(typeof head === 'number' ? values.at(-1 - head) : domain?.functions.get(head)?.[rowOf(args, values)]);

  function truthOf(formula: Formula, values: BinderValues = []): boolean[] {
    const truth = known.get(formula) ?? evaluate(formula, values);
    if (formula.loose === 0) known.set(formula, truth);
    return truth;
  }

  function evaluate(formula: Formula, values: BinderValues): boolean[] {
    tick(worlds.length);
    switch (formula.kind) {
      case 'true':
      case 'false':
        return everywhere(formula.kind === 'true');
      case 'atom': {
        const { head, args } = formula;
        if (typeof head === 'number') return everywhere(hasRow(present(values.at(-1 - head)), rowOf(args, values)));
        const key = domain ? rowKey(head, rowOf(args, values)) : atomKey(formula);
        return worlds.map(({ atoms }) => atoms.has(key));
      }
      case 'equals':
        return everywhere(valueOf(formula.left, values) === valueOf(formula.right, values));
      case 'not':
      case 'defined':
        return truthOf(unfoldOnce(formula), values);
      case 'forall':
      case 'exists': {
        const rows = upTo(countOf(formula.binder.sort, size)).map((value) => truthOf(formula.body, [...values, value]));
        return worlds.map((_, world) => rows[formula.kind === 'forall' ? 'every' : 'some']((row) => row[world]));
      }
      default: {
        formula.kind satisfies 'and' | 'or' | 'implies' | 'iff' | 'minus';
        const [left, right] = [truthOf(formula.left, values), truthOf(formula.right, values)];
        const isGap = (world: number) => left[world] && !right[world];
        if (formula.kind === 'and') return left.map((truth, world) => truth && right[world] === true);
        if (formula.kind === 'or') return left.map((truth, world) => truth || right[world] === true);
        if (formula.kind === 'implies') return worlds.map(({ above }) => !above.some(isGap));
        if (formula.kind === 'iff')
          return worlds.map(({ above }) => above.every((later) => left[later] === right[later]));
        const reached = new Set(worlds.flatMap(({ above }, world) => (isGap(world) ? above : [])));
        return worlds.map((_, world) => reached.has(world));
      }
    }
  }
  return truthOf;
}

/** The worlds where the hypotheses hold and no conclusion does. */
export function failingWorlds(model: Model, sequent: Sequent): number[] {
  const truthOf = evaluatorOf(model);
  const left = sequent.hypotheses.map(({ formula }) => truthOf(formula));
  const right = rightSide(sequent).map((formula) => truthOf(formula));
  return upTo(model.worlds.length).filter(
    (world) => left.every((row) => row[world]) && !right.some((row) => row[world]),
  );
}

export function holdEverywhere(model: Model, axioms: readonly Labelled[]): boolean {
  const truthOf = evaluatorOf(model);
  return axioms.every(({ formula }) => !truthOf(formula).includes(false));
}

/** Whether the order is reflexive and transitive, and atoms stay true along it. */
export const isMonotone = ({ worlds }: Model): boolean =>
  worlds.every(({ atoms, above }, world) => {
    const reached = new Set(above);
    const isExtension = (upper: World) => {
      tick(upper.above.length + atoms.size);
      return upper.above.every((other) => reached.has(other)) && [...atoms].every((atom) => upper.atoms.has(atom));
    };
    return reached.has(world) && above.every((upper) => isExtension(present(worlds[upper])));
  });

/** The only way to make a countermodel: it is checked by evaluation. */
export function countermodelOf(
  sequent: Sequent,
  model: Model,
  { holdsClassically, axioms = [] }: { holdsClassically?: boolean; axioms?: readonly Labelled[] } = {},
): Countermodel {
  const [world] = failingWorlds(model, sequent);
  if (world === undefined || !isMonotone(model) || !holdEverywhere(model, axioms))
    throw new Error('a countermodel failed its check');
  return { sequent, model, world, holdsClassically };
}
