// The terms of clauses. An atom is a term too, whose symbol is a predicate.
import { tick } from '../../../base/limits.js';
import type { Formula, Quantified } from '../../../logic/formula.js';

export type Meaning =
  | { readonly kind: 'function' | 'predicate'; readonly name: string }
  | { readonly kind: 'equality' | 'gap' | 'anything' }
  /** A subformula. Its arguments are the values of its loose indices. */
  | { readonly kind: 'name'; readonly formula: Formula }
  /** The witness of an ∃ or the counterexample to a ∀, as a function of `variables`, which occur in `scope`. */
  | {
      readonly kind: 'skolem';
      readonly formula: Quantified;
      readonly scope: Valuation;
      readonly variables: readonly number[];
    };

/** The values of a formula's loose indices, in the order of `looseIndices`. */
export type Valuation = readonly ClauseTerm[];

export interface FunctionSymbol {
  readonly serial: number;
  /** How often it occurs in the problem. Rarer symbols are greater, so a defined one gives way to its definition. */
  uses: number;
  readonly meaning: Meaning;
}

export interface ClauseTerm {
  /** A variable has none. */
  readonly operator: FunctionSymbol | undefined;
  /** A clause's own variables are 0, 2, 4, …. The odd ones keep a second clause apart from it. */
  readonly variable: number;
  readonly args: readonly ClauseTerm[];
  /** The number of symbols and variables in it. */
  readonly size: number;
  readonly isGround: boolean;
}

const NONE: readonly ClauseTerm[] = [];
const variables: ClauseTerm[] = [];

export const clauseVariable = (number: number): ClauseTerm =>
  (variables[number] ??= { operator: undefined, variable: number, args: NONE, size: 1, isGround: false });

export function compound(operator: FunctionSymbol, args: readonly ClauseTerm[] = NONE): ClauseTerm {
  tick();
  let [size, isGround] = [1, true];
  for (const arg of args) {
    size += arg.size;
    isGround &&= arg.isGround;
  }
  return { operator, variable: -1, args, size, isGround };
}

export const EQUALITY: FunctionSymbol = { serial: 0, uses: 0, meaning: { kind: 'equality' } };
/** The place of a rewritten term. */
export const REWRITTEN = compound({ serial: 1, uses: 0, meaning: { kind: 'gap' } });
/** A constant for a problem that has none. */
export const ANYTHING: FunctionSymbol = { serial: 2, uses: 0, meaning: { kind: 'anything' } };
export const FIRST_SERIAL = 3;

export const equation = (left: ClauseTerm, right: ClauseTerm): ClauseTerm => compound(EQUALITY, [left, right]);
export const sidesOf = ({ args }: ClauseTerm): readonly [ClauseTerm, ClauseTerm] => args as [ClauseTerm, ClauseTerm];
export const flipped = (atom: ClauseTerm): ClauseTerm => equation(sidesOf(atom)[1], sidesOf(atom)[0]);

/** The kernel has no Skolem functions, and nothing says that equal arguments give them equal values. */
export const isOpaque = ({ operator }: ClauseTerm): boolean => operator?.meaning.kind === 'skolem';

export function same(a: ClauseTerm, b: ClauseTerm): boolean {
  if (a === b) return true;
  if (!a.operator || a.operator !== b.operator || a.size !== b.size) return false;
  return a.args.every((arg, at) => same(arg, b.args[at] as ClauseTerm));
}

export function mapVariables(term: ClauseTerm, change: (variable: ClauseTerm) => ClauseTerm): ClauseTerm {
  if (term.isGround) return term;
  if (!term.operator) return change(term);
  return compound(
    term.operator,
    term.args.map((arg) => mapVariables(arg, change)),
  );
}

export function variablesOf(terms: readonly ClauseTerm[], found = new Set<number>()): Set<number> {
  for (const term of terms) {
    if (!term.operator) found.add(term.variable);
    else if (!term.isGround) variablesOf(term.args, found);
  }
  return found;
}

export type TermPath = readonly number[];

export function replaceSubterm(term: ClauseTerm, path: TermPath, replacement: ClauseTerm, from = 0): ClauseTerm {
  const at = path[from];
  if (at === undefined || !term.operator) return replacement;
  return compound(
    term.operator,
    term.args.with(at, replaceSubterm(term.args[at] as ClauseTerm, path, replacement, from + 1)),
  );
}

/** Values for variables, which can be taken back. */
export class Bindings {
  private readonly values: (ClauseTerm | undefined)[] = [];
  private readonly trail: number[] = [];

  get mark(): number {
    return this.trail.length;
  }

  undo(mark = 0): void {
    while (this.trail.length > mark) this.values[this.trail.pop() as number] = undefined;
  }

  valueOf = ({ variable }: ClauseTerm): ClauseTerm | undefined => this.values[variable];

  /** Binds the variables of `pattern` only; those of `term` count as constants, whatever their numbers. */
  match(pattern: ClauseTerm, term: ClauseTerm): boolean {
    if (!pattern.operator) {
      const value = this.valueOf(pattern);
      return value ? same(value, term) : this.bind(pattern, term);
    }
    if (pattern.operator !== term.operator || pattern.size > term.size) return false;
    for (let at = 0; at < pattern.args.length; at++)
      if (!this.match(pattern.args[at] as ClauseTerm, term.args[at] as ClauseTerm)) return false;
    return true;
  }

  /** A pattern after `match`. */
  matched = (pattern: ClauseTerm): ClauseTerm => mapVariables(pattern, (one) => this.valueOf(one) ?? one);

  unify(left: ClauseTerm, right: ClauseTerm): boolean {
    const [a, b] = [this.follow(left), this.follow(right)];
    if (a === b) return true;
    if (!a.operator) return !this.occurs(a, b) && this.bind(a, b);
    if (!b.operator) return !this.occurs(b, a) && this.bind(b, a);
    if (a.operator !== b.operator) return false;
    tick();
    for (let at = 0; at < a.args.length; at++)
      if (!this.unify(a.args[at] as ClauseTerm, b.args[at] as ClauseTerm)) return false;
    return true;
  }

  /** A term after `unify`, with `rename` applied to the variables that are left. */
  unified(term: ClauseTerm, rename = (one: ClauseTerm) => one): ClauseTerm {
    return mapVariables(term, (one) => {
      const value = this.valueOf(one);
      return value ? this.unified(value, rename) : rename(one);
    });
  }

  private follow(term: ClauseTerm): ClauseTerm {
    for (let value; !term.operator && (value = this.valueOf(term));) term = value;
    return term;
  }

  private occurs(one: ClauseTerm, term: ClauseTerm): boolean {
    if (term.isGround) return false;
    tick();
    const found = this.follow(term);
    return found === one || found.args.some((arg) => this.occurs(one, arg));
  }

  private bind({ variable }: ClauseTerm, value: ClauseTerm): true {
    this.values[variable] = value;
    this.trail.push(variable);
    return true;
  }
}
