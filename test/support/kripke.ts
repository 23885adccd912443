// Forcing in finite Kripke models, written apart from the product so that it can judge the product.
// A set of worlds is a bit mask, so a model has at most 30 worlds.
import type { Formula, Individual } from '../../src/logic/formula.js';
import { formulasOf, rightSide, type Sequent } from '../../src/logic/sequent.js';
import { freeSymbols } from '../../src/logic/symbols.js';
import type { Random } from './random.js';

export interface KripkeModel {
  /** For each world, the worlds at or above it. */
  above: number[];
  /** The number of individuals. */
  size: number;
  /** Indexed by arguments, as digits in base `size`. A predicate gives a set of worlds, and a function an individual. */
  tables: Map<string, number[]>;
  /** For each individual, the worlds where it exists. Without this, domains are constant. */
  exists?: number[];
  /** The worlds that force ⊥. Only a model of minimal logic has any. */
  absurd?: number;
}

const maskOf = (worlds: Iterable<number>) => [...worlds].reduce((mask, world) => mask | (1 << world), 0);
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

/** The least preorder on `worlds` worlds that has each pair `[lower, upper]`. */
export function frameOf(worlds: number, order: Iterable<readonly [number, number]>): number[] {
  const above = upTo(worlds).map((world) => 1 << world);
  for (const [lower, upper] of order) above[lower] |= 1 << upper;
  for (const middle of above.keys())
    for (const world of above.keys()) if (above[world] & (1 << middle)) above[world] |= above[middle];
  return above;
}

/** The worlds at or above one of `set`. */
const upward = (above: number[], set: number) =>
  above.reduce((all, worlds, world) => (set & (1 << world) ? all | worlds : all), 0);

/** The worlds with none of `set` at or above them. */
const avoiding = (above: number[], set: number) =>
  above.reduce((all, worlds, world) => (worlds & set ? all : all | (1 << world)), 0);

export const upsetsOf = (above: number[]) => upTo(2 ** above.length).filter((set) => upward(above, set) === set);

/** A propositional model. `atoms` lists the worlds that force each atom, which must be closed upward. */
export function propositionalModel(above: number[], atoms: Record<string, Iterable<number>>): KripkeModel {
  const tables = new Map(Object.entries(atoms).map(([name, worlds]) => [name, [maskOf(worlds)]]));
  for (const [name, [set]] of tables) if (upward(above, set) !== set) throw new Error(`${name} does not persist`);
  return { above, size: 1, tables };
}

const allTables = (rows: number, values: number[]): number[][] =>
  rows === 0 ? [[]] : allTables(rows - 1, values).flatMap((table) => values.map((value) => [...table, value]));

/** The worlds that force a formula. An atom without a table is forced nowhere. */
export function worldsForcing(formula: Formula, { above, size, tables, exists, absurd = 0 }: KripkeModel): number {
  const everywhere = 2 ** above.length - 1;
  const implies = (a: number, b: number) => avoiding(above, a & ~b);
  const predicates: number[][][] = [];

  function lookUp(head: string | number, args: readonly Individual[], bound: number[][]): number {
    const table = typeof head === 'number' ? bound[bound.length - 1 - head] : tables.get(head);
    return table?.[args.reduce((row, arg) => row * size + lookUp(arg.head, arg.args, bound), 0)] ?? 0;
  }

  function worlds(part: Formula, bound: number[][]): number {
    const value = ({ head, args }: Individual) => lookUp(head, args, bound);
    switch (part.kind) {
      case 'true':
        return everywhere;
      case 'false':
        return absurd;
      case 'atom':
        return lookUp(part.head, part.args, bound);
      case 'equals':
        return value(part.left) === value(part.right) ? everywhere : 0;
      case 'defined':
        return worlds(
          part.definition.body,
          part.args.map((arg) => [value(arg)]),
        );
      case 'not':
        return implies(worlds(part.body, bound), absurd);
      case 'forall':
      case 'exists': {
        const { sort } = part.binder;
        const choices =
          sort === 'individual'
            ? allTables(1, upTo(size))
            : (predicates[sort] ??= allTables(size ** sort, upsetsOf(above)));
        let result = part.kind === 'forall' ? everywhere : 0;
        for (const choice of choices) {
          const present = sort === 'individual' && exists ? exists[choice[0]] : everywhere;
          const body = worlds(part.body, [...bound, choice]);
          result = part.kind === 'forall' ? result & implies(present, body) : result | (present & body);
        }
        return result;
      }
      default: {
        const [a, b] = [worlds(part.left, bound), worlds(part.right, bound)];
        if (part.kind === 'and') return a & b;
        if (part.kind === 'or') return a | b;
        if (part.kind === 'minus') return upward(above, a & ~b);
        return part.kind === 'iff' ? implies(a, b) & implies(b, a) : implies(a, b);
      }
    }
  }
  return worlds(formula, []);
}

export const forces = (model: KripkeModel, world: number, formula: Formula) =>
  (worldsForcing(formula, model) & (1 << world)) !== 0;

/** The worlds that force every hypothesis and no conclusion. An empty right side is ⊥. */
export function worldsRefuting(sequent: Sequent, model: KripkeModel): number[] {
  const conclusions = rightSide(sequent);
  let left = (2 ** model.above.length - 1) & ~(conclusions.length === 0 ? (model.absurd ?? 0) : 0);
  for (const formula of conclusions) if (left) left &= ~worldsForcing(formula, model);
  for (const { formula } of sequent.hypotheses) if (left) left &= worldsForcing(formula, model);
  return upTo(model.above.length).filter((world) => left & (1 << world));
}

/** The connected orders of up to three worlds, and the square, the zigzag and the diamond of four. */
export const SMALL_FRAMES = ['', '01', '01 02', '02 12', '01 12', '02 12 13', '02 03 12 13', '01 02 13 23'].map(
  (text) => {
    const order = (text.match(/\d\d/g) ?? []).map(([lower, upper]) => [Number(lower), Number(upper)] as const);
    return frameOf(1 + Math.max(0, ...order.flat()), order);
  },
);

/** Every model of a propositional sequent on these frames. */
export function* allModels(sequent: Sequent, frames = SMALL_FRAMES): Generator<KripkeModel> {
  const atoms = [...freeSymbols(formulasOf(sequent)).keys()];
  for (const above of frames)
    for (const row of allTables(atoms.length, upsetsOf(above)))
      yield { above, size: 1, tables: new Map(atoms.map((name, at) => [name, [row[at]]])) };
}

export interface ModelOptions {
  /** The number of individuals. */
  size?: number;
  /** Domains grow with the world, as in intuitionistic logic. Every function then gives individual 0, which always exists. */
  growing?: boolean;
  /** ⊥ is an atom like any other, as in minimal logic. */
  minimal?: boolean;
  frames?: number[][];
}

/** `count` random models for the symbols of a sequent. */
export function* randomModels(random: Random, sequent: Sequent, count: number, options: ModelOptions = {}) {
  const { size = 2, growing, minimal, frames = SMALL_FRAMES } = options;
  const symbols = [...freeSymbols(formulasOf(sequent)).values()];
  const upsets = frames.map(upsetsOf);
  for (let made = 0; made < count; made++) {
    const frame = random.below(frames.length);
    const upset = () => random.pick(upsets[frame]);
    const entry = (role: string) => (role === 'predicate' ? upset() : growing ? 0 : random.below(size));
    yield {
      above: frames[frame],
      size,
      tables: new Map(symbols.map(({ name, role, arity }) => [name, upTo(size ** arity).map(() => entry(role))])),
      exists: growing ? upTo(size).map((at) => (at === 0 ? 2 ** frames[frame].length - 1 : upset())) : undefined,
      absurd: minimal ? upset() : 0,
    } satisfies KripkeModel;
  }
}

/** The first of the models in which the sequent fails somewhere. By default: all small ones, for a propositional sequent. */
export function countermodel(sequent: Sequent, models: Iterable<KripkeModel> = allModels(sequent)) {
  for (const model of models) if (worldsRefuting(sequent, model).length > 0) return model;
  return undefined;
}
