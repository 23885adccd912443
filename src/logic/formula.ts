// Formulas of second-order predicate logic. A bound symbol is a de Bruijn index, counted from 0, so
// substitution cannot capture; its binder keeps a name for printing. In every node, `loose` is the number of
// enclosing binders that the node reaches, which lets traversals skip closed parts.

/** A free symbol's name, or a bound symbol's index. */
export type Head = string | number;

export interface Individual {
  readonly kind: 'individual';
  readonly head: Head;
  readonly args: readonly Individual[];
  readonly loose: number;
}

/** What a symbol ranges over: individuals, predicates of this arity, or functions. No quantifier binds a function. */
export type Sort = 'individual' | number | FunctionSort;
export type FunctionSort = `function/${number}`;

export const functionSort = (arity: number): Sort => (arity === 0 ? 'individual' : `function/${arity}`);
export const isFunctionSort = (sort: Sort): sort is FunctionSort => typeof sort === 'string' && sort !== 'individual';
export const arityOf = (sort: Sort): number => (typeof sort === 'number' ? sort : Number(sort.split('/')[1] ?? 0));

export interface Binder {
  readonly name: string;
  readonly sort: Sort;
}

/** `λx₁…xₙ. body`, where xₙ is index 0. */
export interface Predicate {
  readonly kind: 'predicate';
  readonly parameters: readonly string[];
  readonly body: Formula;
  readonly loose: number;
}

/** `λx₁…xₙ. body` for an individual, where n is at least 1. */
export interface Operation {
  readonly kind: 'operation';
  readonly parameters: readonly string[];
  readonly body: Individual;
  readonly loose: number;
}

/** What a symbol can be replaced by. */
export type Argument = Individual | Predicate | Operation;

/** An abbreviation. Its body reaches only its parameters, of which the last is index 0. */
export interface Definition {
  readonly name: string;
  readonly parameters: readonly Binder[];
  readonly body: Formula;
  /** Whether `data` made it, so that tactics prove it unasked. */
  readonly isData?: boolean;
}

type Node<Kind, Fields = unknown> = Readonly<{ kind: Kind; loose: number } & Fields>;
type Each<Kinds, Fields> = Kinds extends string ? Node<Kinds, Fields> : never;

export type Connective = 'and' | 'or' | 'implies' | 'minus' | 'iff';
export type Quantifier = 'forall' | 'exists';

export type Atom = Node<'atom', { head: Head; args: readonly Individual[] }>;
/** `isBound` marks the → or ∧ that `∀x : T. A` or `∃x : T. A` stands for. It has no logical meaning. */
export type Binary = Each<Connective, { left: Formula; right: Formula; isBound: boolean }>;
export type Quantified = Each<Quantifier, { binder: Binder; body: Formula }>;
export type Equality = Node<'equals', { left: Individual; right: Individual }>;

export type Formula =
  | Atom
  | Node<'true'>
  | Node<'false'>
  | Binary
  | Quantified
  | Equality
  | Node<'not', { body: Formula; isInfix: boolean }>
  | Node<'defined', { definition: Definition; args: readonly Argument[] }>;

export type FormulaOf<Kind extends Formula['kind']> = Extract<Formula, { kind: Kind }>;

/** Forms that only stand for others. They are kept so that formulas print as they were written. */
export type Notation = FormulaOf<'not' | 'iff' | 'equals' | 'defined'>;
export type Primitive = Exclude<Formula, Notation>;

function reach(head: Head, args: readonly Argument[]): number {
  let loose = typeof head === 'number' ? head + 1 : 0;
  for (const arg of args) loose = Math.max(loose, arg.loose);
  return loose;
}

export const individual = (head: Head, args: readonly Individual[] = []): Individual => ({
  kind: 'individual',
  head,
  args,
  loose: reach(head, args),
});

export const ZERO = individual('0');

export function numeral(value: number): Individual {
  let result = ZERO;
  for (let count = 0; count < value; count++) result = individual('s', [result]);
  return result;
}

export const predicate = (parameters: readonly string[], body: Formula): Predicate => ({
  kind: 'predicate',
  parameters,
  body,
  loose: Math.max(0, body.loose - parameters.length),
});

export const operation = (parameters: readonly string[], body: Individual): Operation => ({
  kind: 'operation',
  parameters,
  body,
  loose: Math.max(0, body.loose - parameters.length),
});

export const TRUE: Formula = { kind: 'true', loose: 0 };
export const FALSE: Formula = { kind: 'false', loose: 0 };

export const atom = (head: Head, args: readonly Individual[] = []): Atom => ({
  kind: 'atom',
  loose: reach(head, args),
  head,
  args,
});

export const binary = (kind: Connective, left: Formula, right: Formula, isBound = false): Binary => ({
  kind,
  loose: Math.max(left.loose, right.loose),
  left,
  right,
  isBound,
});

export const and = (left: Formula, right: Formula): Formula => binary('and', left, right);
export const or = (left: Formula, right: Formula): Formula => binary('or', left, right);
export const implies = (left: Formula, right: Formula): Formula => binary('implies', left, right);
export const minus = (left: Formula, right: Formula): Formula => binary('minus', left, right);
export const iff = (left: Formula, right: Formula): Formula => binary('iff', left, right);
export const not = (body: Formula): Formula => ({ kind: 'not', loose: body.loose, body, isInfix: false });
/** ¬(t = u), written `t ≠ u`. */
export const unequal = (body: Formula): Formula => ({ kind: 'not', loose: body.loose, body, isInfix: true });

/** In `body`, index 0 is the bound symbol. To bind a free symbol, use `quantifyOver`. */
export const quantified = (kind: Quantifier, binder: Binder, body: Formula): Quantified => ({
  kind,
  loose: Math.max(0, body.loose - 1),
  binder,
  body,
});

export const equals = (left: Individual, right: Individual): Equality => ({
  kind: 'equals',
  loose: Math.max(left.loose, right.loose),
  left,
  right,
});

export const defined = (definition: Definition, args: readonly Argument[]): Formula => ({
  kind: 'defined',
  loose: reach(definition.name, args),
  definition,
  args,
});

export function sortOf(argument: Argument): Sort {
  if (argument.kind === 'individual') return 'individual';
  return argument.kind === 'predicate' ? argument.parameters.length : functionSort(argument.parameters.length);
}

/** A symbol as an argument: `x`, or `λx₁…xₙ. X(x₁, …, xₙ)`. */
export function symbolArgument(head: Head, sort: Sort): Argument {
  if (sort === 'individual') return individual(head);
  const arity = arityOf(sort);
  const parameters = Array.from({ length: arity }, () => 'x');
  const args = parameters.map((_, position) => individual(arity - 1 - position));
  const inside = typeof head === 'number' ? head + arity : head;
  return typeof sort === 'number'
    ? predicate(parameters, atom(inside, args))
    : operation(parameters, individual(inside, args));
}

export function mapArgument(
  argument: Argument,
  onFormula: (part: Formula, binders: number) => Formula,
  onIndividual: (part: Individual, binders: number) => Individual,
): Argument {
  if (argument.kind === 'individual') return onIndividual(argument, 0);
  const { parameters } = argument;
  const body =
    argument.kind === 'predicate'
      ? onFormula(argument.body, parameters.length)
      : onIndividual(argument.body, parameters.length);
  if (body === argument.body) return argument;
  return body.kind === 'individual' ? operation(parameters, body) : predicate(parameters, body);
}

/** Rebuilds a node from its changed parts, or keeps it if none changes. `binders` is how many of its own a part stands under. */
export function mapFormula(
  formula: Formula,
  onFormula: (part: Formula, binders: number) => Formula,
  onIndividual: (part: Individual, binders: number) => Individual = (part) => part,
): Formula {
  switch (formula.kind) {
    case 'true':
    case 'false':
      return formula;
    case 'atom': {
      const args = formula.args.map((arg) => onIndividual(arg, 0));
      return args.every((arg, at) => arg === formula.args[at]) ? formula : atom(formula.head, args);
    }
    case 'defined': {
      const args = formula.args.map((arg) => mapArgument(arg, onFormula, onIndividual));
      return args.every((arg, at) => arg === formula.args[at]) ? formula : defined(formula.definition, args);
    }
    case 'equals': {
      const [left, right] = [onIndividual(formula.left, 0), onIndividual(formula.right, 0)];
      return left === formula.left && right === formula.right ? formula : equals(left, right);
    }
    case 'not':
    case 'forall':
    case 'exists': {
      const body = onFormula(formula.body, formula.kind === 'not' ? 0 : 1);
      if (body === formula.body) return formula;
      if (formula.kind !== 'not') return quantified(formula.kind, formula.binder, body);
      return formula.isInfix ? unequal(body) : not(body);
    }
    default: {
      formula.kind satisfies Connective;
      const [left, right] = [onFormula(formula.left, 0), onFormula(formula.right, 0)];
      return left === formula.left && right === formula.right
        ? formula
        : binary(formula.kind, left, right, formula.isBound);
    }
  }
}
