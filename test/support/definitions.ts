// Random `function` definitions over numbers, booleans, lists and trees, with a plain evaluator of their own.
import type { Random } from './random.js';

export const TYPES = {
  Nat: { '0': [], s: ['Nat'] },
  Bool: { true: [], false: [] },
  'List(Nat)': { nil: [], cons: ['Nat', 'List(Nat)'] },
  Tree: { leaf: [], node: ['Tree', 'Bool', 'Tree'] },
};

export const PRELUDE = `data Nat := 0 | s(Nat)
data Bool := true | false
data List(A) := nil | cons(A, List(A))
data Tree := leaf | node(Tree, Bool, Tree)
`;

/** A variable has a type and no `args`. */
export type Tree = { head: string; args?: Tree[]; type?: string };
export type Definition = { name: string; types: string[]; result: string; equations: [Tree[], Tree][] };

const TYPE_NAMES = Object.keys(TYPES);
const constructorsOf = (type: string) => Object.entries(TYPES[type]) as [string, string[]][];
export const partsOf = (tree: Tree): Tree[] => [tree, ...(tree.args ?? []).flatMap(partsOf)];

export const written = ({ head, args = [] }: Tree) =>
  args.length > 0 ? `${head}(${args.map(written).join(', ')})` : head;

export const sourceOf = ({ name, types, result, equations }: Definition) =>
  `function ${name}${types.length > 0 ? `(${types.join(', ')})` : ''} : ${result} :=\n` +
  equations.map(([args, right]) => `  ${written({ head: name, args })} = ${written(right)}`).join(',\n') +
  '\n';

export function randomValue(random: Random, type: string, depth = 3): Tree {
  const [head, fields] =
    depth <= 0 ? constructorsOf(type)[0] : random.pick([...constructorsOf(type), constructorsOf(type)[1]]);
  return { head, args: fields.map((field) => randomValue(random, field, depth - 1)) };
}

/** Splits variables at random, so the patterns cover each case once. */
export function randomDefinition(random: Random, name: string, earlier: Definition[] = []): Definition {
  let count = 0;
  const variable = (type: string): Tree => ({ head: `x${count++}`, type });
  const types = Array.from({ length: random.pick([0, 1, 1, 2, 2, 2, 3]) }, () => random.pick(TYPE_NAMES));
  const [result, position] = [random.pick(TYPE_NAMES), random.below(Math.max(1, types.length))];
  const rows = [types.map(variable)];
  for (let splits = types.length === 0 ? 0 : random.below(5); splits > 0; splits--) {
    const at = random.below(rows.length);
    const open = (random.chance(0.7) ? [rows[at][position]] : rows[at]).flatMap(partsOf).filter(({ args }) => !args);
    if (open.length === 0) continue;
    const chosen = random.pick(open);
    const split = constructorsOf(chosen.type).map(([head, fields]) => {
      const replaced = (tree: Tree): Tree =>
        tree === chosen
          ? { head, type: tree.type, args: fields.map(variable) }
          : { ...tree, args: tree.args?.map(replaced) };
      return rows[at].map(replaced);
    });
    rows.splice(at, 1, ...split);
  }
  function rightSide(row: Tree[], type: string, depth: number): Tree {
    const variables = row.flatMap(partsOf).filter((part) => !part.args && part.type === type);
    const smaller =
      row.length === 0
        ? []
        : partsOf(row[position])
            .slice(1)
            .filter((part) => part.type === types[position]);
    const below = (each: string) => rightSide(row, each, depth - 1);
    const helpers = earlier.filter((other) => other.result === type);
    if (depth > 0 && type === result && smaller.length > 0 && random.chance(0.6))
      return {
        head: name,
        args: types.map((each, at) =>
          at === position ? random.pick(smaller) : random.chance(0.5) ? row[at] : rightSide(row, each, 0),
        ),
      };
    if (depth > 0 && helpers.length > 0 && random.chance(0.4)) {
      const helper = random.pick(helpers);
      return { head: helper.name, args: helper.types.map(below) };
    }
    if (variables.length > 0 && (depth <= 0 || random.chance(0.3))) return random.pick(variables);
    const [head, fields] = constructorsOf(type)[depth <= 0 ? 0 : random.pick([0, 1, 1, 1])];
    return { head, args: fields.map(below) };
  }
  const equations = rows.map((row): [Tree[], Tree] => [row, rightSide(row, result, 2)]);
  return { name, types, result, equations: random.chance(0.5) ? equations : equations.reverse() };
}

export function randomDefinitions(random: Random, count = 2): Definition[] {
  const all: Definition[] = [];
  while (all.length < count) all.push(randomDefinition(random, `f${all.length}`, all));
  return all;
}

export function evaluated(term: Tree, definitions: Definition[], variables = {}): Tree {
  if (!term.args) return variables[term.head];
  const args = term.args.map((arg) => evaluated(arg, definitions, variables));
  for (const [patterns, right] of definitions.find(({ name }) => name === term.head)?.equations ?? []) {
    const found = {};
    const matches = (pattern: Tree, value: Tree) =>
      pattern.args
        ? pattern.head === value.head && pattern.args.every((part, at) => matches(part, value.args[at]))
        : (found[pattern.head] = value);
    if (patterns.every((pattern, at) => matches(pattern, args[at]))) return evaluated(right, definitions, found);
  }
  return { head: term.head, args };
}

/** A value as the product prints it. */
export function printed(value: Tree): string {
  const { head, args } = value;
  if (head === 's') return `${Number(printed(args[0])) + 1}`;
  if (head === 'nil') return '[]';
  if (head === 'cons') return `[${printed(args[0])}${args[1].head === 'nil' ? '' : ', '}${printed(args[1]).slice(1)}`;
  return args.length > 0 ? `${head}(${args.map(printed).join(', ')})` : head;
}
