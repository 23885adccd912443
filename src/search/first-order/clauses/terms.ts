// The terms of clauses. An atom is a term too, whose symbol is a predicate.
import type { Formula, Quantified } from '../../../logic/formula.js';
import { tick } from '../../../logic/limits.js';

export type Meaning =
  | { readonly kind: 'function' | 'predicate'; readonly name: string }
  | { readonly kind: 'equality' | 'gap' | 'anything' }
  /** A subformula. Its arguments are the values of its loose indices. */
  | { readonly kind: 'name'; readonly formula: Formula }
  /** The witness of an ∃ or the counterexample to a ∀, as a function of `variables`, which occur in `scope`. */
  | {
      readonly kind: 'skolem';
      readonly formula: Quantified;
      readonly scope: Scope;
      readonly variables: readonly number[];
    };

/** The values of a formula's loose indices, in the order of `looseIndices`. */
export type Scope = readonly Term[];

export interface Operator {
  readonly serial: number;
  /** How often it occurs in the problem. Rarer symbols are greater, so a defined one gives way to its definition. */
  uses: number;
  readonly meaning: Meaning;
}

export interface Term {
  /** A variable has none. */
  readonly operator: Operator | undefined;
  /** A clause's own variables are 0, 2, 4, …. The odd ones keep a second clause apart from it. */
  readonly variable: number;
  readonly args: readonly Term[];
  /** The number of symbols and variables in it. */
  readonly size: number;
  readonly isGround: boolean;
}

const NONE: readonly Term[] = [];
const variables: Term[] = [];

export const variable = (number: number): Term =>
  (variables[number] ??= { operator: undefined, variable: number, args: NONE, size: 1, isGround: false });

export function compound(operator: Operator, args: readonly Term[] = NONE): Term {
  tick();
  let [size, isGround] = [1, true];
  for (const arg of args) {
    size += arg.size;
    isGround &&= arg.isGround;
  }
  return { operator, variable: -1, args, size, isGround };
}

export const EQUALITY: Operator = { serial: 0, uses: 0, meaning: { kind: 'equality' } };
/** The place of a rewritten term. */
export const GAP = compound({ serial: 1, uses: 0, meaning: { kind: 'gap' } });
/** A constant for a problem that has none. */
export const ANYTHING: Operator = { serial: 2, uses: 0, meaning: { kind: 'anything' } };
export const FIRST_SERIAL = 3;

export const equation = (left: Term, right: Term): Term => compound(EQUALITY, [left, right]);
export const sidesOf = ({ args }: Term): readonly [Term, Term] => args as [Term, Term];
export const flipped = (atom: Term): Term => equation(sidesOf(atom)[1], sidesOf(atom)[0]);

/** The kernel has no Skolem functions, and nothing says that equal arguments give them equal values. */
export const isOpaque = ({ operator }: Term): boolean => operator?.meaning.kind === 'skolem';

export function same(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (!a.operator || a.operator !== b.operator || a.size !== b.size) return false;
  return a.args.every((arg, at) => same(arg, b.args[at] as Term));
}

export function mapVariables(term: Term, change: (variable: Term) => Term): Term {
  if (term.isGround) return term;
  if (!term.operator) return change(term);
  return compound(
    term.operator,
    term.args.map((arg) => mapVariables(arg, change)),
  );
}

export function variablesOf(terms: readonly Term[], found = new Set<number>()): Set<number> {
  for (const term of terms) {
    if (!term.operator) found.add(term.variable);
    else if (!term.isGround) variablesOf(term.args, found);
  }
  return found;
}

export type Path = readonly number[];

export function replaceAt(term: Term, path: Path, replacement: Term, from = 0): Term {
  const at = path[from];
  if (at === undefined || !term.operator) return replacement;
  return compound(term.operator, term.args.with(at, replaceAt(term.args[at] as Term, path, replacement, from + 1)));
}

/** Values for variables, which can be taken back. */
export class Bindings {
  private readonly values: (Term | undefined)[] = [];
  private readonly trail: number[] = [];

  get mark(): number {
    return this.trail.length;
  }

  undo(mark = 0): void {
    while (this.trail.length > mark) this.values[this.trail.pop() as number] = undefined;
  }

  valueOf = ({ variable }: Term): Term | undefined => this.values[variable];

  /** Binds the variables of `pattern` only; those of `term` count as constants, whatever their numbers. */
  match(pattern: Term, term: Term): boolean {
    if (!pattern.operator) {
      const value = this.valueOf(pattern);
      return value ? same(value, term) : this.bind(pattern, term);
    }
    if (pattern.operator !== term.operator || pattern.size > term.size) return false;
    for (let at = 0; at < pattern.args.length; at++)
      if (!this.match(pattern.args[at] as Term, term.args[at] as Term)) return false;
    return true;
  }

  /** A pattern after `match`. */
  matched = (pattern: Term): Term => mapVariables(pattern, (one) => this.valueOf(one) ?? one);

  unify(left: Term, right: Term): boolean {
    const [a, b] = [this.follow(left), this.follow(right)];
    if (a === b) return true;
    if (!a.operator) return !this.occurs(a, b) && this.bind(a, b);
    if (!b.operator) return !this.occurs(b, a) && this.bind(b, a);
    if (a.operator !== b.operator) return false;
    tick();
    for (let at = 0; at < a.args.length; at++) if (!this.unify(a.args[at] as Term, b.args[at] as Term)) return false;
    return true;
  }

  /** A term after `unify`, with `rename` applied to the variables that are left. */
  unified(term: Term, rename = (one: Term) => one): Term {
    return mapVariables(term, (one) => {
      const value = this.valueOf(one);
      return value ? this.unified(value, rename) : rename(one);
    });
  }

  private follow(term: Term): Term {
    for (let value; !term.operator && (value = this.valueOf(term));) term = value;
    return term;
  }

  private occurs(one: Term, term: Term): boolean {
    if (term.isGround) return false;
    tick();
    const found = this.follow(term);
    return found === one || found.args.some((arg) => this.occurs(one, arg));
  }

  private bind({ variable }: Term, value: Term): true {
    this.values[variable] = value;
    this.trail.push(variable);
    return true;
  }
}
