import { tick } from '../base/limits.js';
import {
  atom,
  functionSort,
  individual,
  mapArgument,
  mapFormula,
  predicate,
  quantified,
  sortOf,
  type Argument,
  type Binder,
  type Definition,
  type Formula,
  type Head,
  type Individual,
  type Predicate,
  type Quantified,
  type Quantifier,
} from './formula.js';
import { hintOf } from './names.js';

export type Expression = Formula | Argument;

/** Says what becomes of each head that stands under `depth` of the expression's own binders. */
export interface Replacement {
  /** Whether free symbols may change. If not, parts without loose indices are skipped. */
  readonly touchesFree: boolean;
  /** Another head, an argument to put in its place (already shifted by `depth`), or nothing to keep it. */
  head(head: Head, depth: number): Head | Argument | undefined;
}

/** The one traversal behind every substitution. It keeps unchanged parts, and shared parts stay shared. */
export class Substitution {
  private memo: Map<Formula, Formula>[] | undefined;

  constructor(private readonly replacement: Replacement) {}

  apply<T extends Expression>(expression: T, depth?: number): Widened<T>;
  apply(expression: Expression, depth = 0): Expression {
    if (expression.kind === 'individual') return this.individual(expression, depth);
    if (expression.kind !== 'predicate' && expression.kind !== 'operation') return this.formula(expression, depth);
    return mapArgument(
      expression,
      (body, binders) => this.formula(body, depth + binders),
      (body, binders) => this.individual(body, depth + binders),
    );
  }

  private individual(term: Individual, depth: number): Individual {
    if (!this.replacement.touchesFree && term.loose <= depth) return term;
    tick();
    const args = this.individuals(term.args, depth);
    const head = this.replacement.head(term.head, depth) ?? term.head;
    if (typeof head !== 'object') return head === term.head && args === term.args ? term : individual(head, args);
    // A symbol is its name together with its sort, so a replacement of another sort is for another symbol.
    if (head.kind === 'predicate' || sortOf(head) !== functionSort(args.length)) return individual(term.head, args);
    return head.kind === 'operation' ? instantiating(args).apply(head.body) : head;
  }

  private individuals(terms: readonly Individual[], depth: number): readonly Individual[] {
    if (terms.length === 0) return terms;
    const changed = terms.map((term) => this.individual(term, depth));
    return changed.every((term, position) => term === terms[position]) ? terms : changed;
  }

  private formula(formula: Formula, depth: number): Formula {
    if (!this.replacement.touchesFree && formula.loose <= depth) return formula;
    if (formula.kind === 'atom') return this.rebuild(formula, depth);
    const memo = ((this.memo ??= [])[depth] ??= new Map<Formula, Formula>());
    let result = memo.get(formula);
    if (!result) memo.set(formula, (result = this.rebuild(formula, depth)));
    return result;
  }

  private rebuild(formula: Formula, depth: number): Formula {
    tick();
    if (formula.kind === 'atom') {
      const args = this.individuals(formula.args, depth);
      const head = this.replacement.head(formula.head, depth) ?? formula.head;
      if (typeof head !== 'object') return head === formula.head && args === formula.args ? formula : atom(head, args);
      const fits = head.kind === 'predicate' && sortOf(head) === args.length;
      return fits ? applyPredicate(head, args) : atom(formula.head, args);
    }
    if (formula.kind === 'defined') {
      // A definition that mentions a replaced symbol no longer abbreviates the result.
      const { parameters, body } = formula.definition;
      const changed = this.formula(body, depth + parameters.length);
      if (changed !== body) return instantiating(formula.args.map((arg) => this.apply(arg, depth))).apply(changed);
    }
    return mapFormula(
      formula,
      (part, binders) => this.formula(part, depth + binders),
      (part, binders) => this.individual(part, depth + binders),
    );
  }
}

/** Substitution keeps the category of an expression, not its outermost form. */
export type Widened<T extends Expression> = T extends Formula ? Formula : T;

export const shifting = (by: number): Substitution =>
  new Substitution({
    touchesFree: false,
    head: (head, depth) => (typeof head === 'number' && head >= depth ? head + by : undefined),
  });

/** Moves an expression under `by` more binders, which go outside its `from` innermost ones. */
export function shift<T extends Expression>(expression: T, by: number, from?: number): Widened<T>;
export function shift(expression: Expression, by: number, from = 0): Expression {
  return by === 0 || expression.loose <= from ? expression : shifting(by).apply(expression, from);
}

/** Removes the innermost binders, putting `args` in their place. The last one replaces index 0. */
export const instantiating = (args: readonly Argument[]): Substitution =>
  new Substitution({
    touchesFree: false,
    head(head, depth) {
      if (typeof head === 'string' || head < depth) return undefined;
      const argument = args[args.length - 1 - (head - depth)];
      return argument ? shift(argument, depth) : head - args.length;
    },
  });

export const applyPredicate = ({ body }: Predicate | Definition, args: readonly Argument[]): Formula =>
  args.length === 0 ? body : instantiating(args).apply(body);

/** The body of `∀x. A` or `∃x. A`, at `argument`. */
export const instanceOf = ({ body }: Quantified, argument: Argument): Formula => instantiating([argument]).apply(body);

/** Replaces free symbols, all at once. */
export const replacing = (lookup: (name: string) => Argument | undefined): Substitution =>
  new Substitution({
    touchesFree: true,
    head(head, depth) {
      const argument = typeof head === 'string' ? lookup(head) : undefined;
      return argument && shift(argument, depth);
    },
  });

/** Puts a formula under new binders for these free symbols. The last one becomes index 0. */
export function abstractSymbols(formula: Formula, names: readonly string[]): Formula {
  return new Substitution({
    touchesFree: true,
    head(head, depth) {
      if (typeof head === 'number') return head >= depth ? head + names.length : undefined;
      const position = names.lastIndexOf(head);
      return position < 0 ? undefined : depth + names.length - 1 - position;
    },
  }).apply(formula);
}

/** Binds the free symbol `name` of `body`. */
export const quantifyOver = (kind: Quantifier, { name, sort }: Binder, body: Formula): Quantified =>
  quantified(kind, { name: hintOf(name), sort }, abstractSymbols(body, [name]));

/** `λ names. body`, binding free individuals of `body`. */
export const predicateOver = (names: readonly string[], body: Formula): Predicate =>
  predicate(names.map(hintOf), abstractSymbols(body, names));
