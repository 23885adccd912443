// Formulas as Coq propositions. A − B is A ∧ ¬B, and equality is Leibniz's, so that our conversions are Coq's too.
import { present } from '../../base/problem.js';
import { sameArgument } from '../../logic/conversion.js';
import {
  individual,
  type Argument,
  type Definition,
  type Formula,
  type Head,
  type Individual,
  type Quantified,
} from '../../logic/formula.js';
import { symbolOf, type FreeSymbol } from '../../logic/symbols.js';
import { Output } from '../../syntax/output.js';
import { symbolKey } from './dependencies.js';
import type { CoqNames } from './names.js';

/** Coq's levels: the lower, the tighter. */
const LEVEL = { atom: 0, application: 10, equals: 70, not: 75, and: 80, or: 85, implies: 99, any: 200 };

export interface CoqBinder {
  readonly name: string;
  readonly type: string;
}

/** `(A B : Prop)`, `(x : Domain)`. */
export function groupsOf(binders: readonly CoqBinder[]): string[] {
  const groups: { names: string[]; type: string }[] = [];
  for (const { name, type } of binders) {
    const last = groups.at(-1);
    if (last?.type === type) last.names.push(name);
    else groups.push({ names: [name], type });
  }
  return groups.map(({ names, type }) => `(${names.join(' ')} : ${type})`);
}

/** A lone group needs no brackets. */
export const withoutLoneBrackets = (groups: readonly string[]): readonly string[] =>
  groups.length === 1 ? groups.map((group) => group.slice(1, -1)) : groups;

export class Formulas {
  /** Coq's name for each symbol that the theorem at hand binds, by key. */
  private readonly locals = new Map<string, string>();
  private readonly bound: string[] = [];
  private out = new Output();

  constructor(private readonly names: CoqNames) {}

  typeOf({ role, arity }: FreeSymbol): string {
    const domain = () => this.names.builtin('Domain');
    return [...Array.from({ length: arity }, domain), role === 'predicate' ? 'Prop' : domain()].join(' -> ');
  }

  /** Binds free symbols, for as long as `work` runs. */
  binding<T>(symbols: readonly FreeSymbol[], work: (binders: CoqBinder[]) => T, inPattern = false): T {
    const enter = (names: string[]) => {
      symbols.forEach((symbol, at) => this.locals.set(symbolKey(symbol), present(names[at])));
      const result = work(symbols.map((symbol) => ({ name: this.symbol(symbol), type: this.typeOf(symbol) })));
      for (const symbol of symbols) this.locals.delete(symbolKey(symbol));
      return result;
    };
    return this.names.binding(
      symbols.map(({ name }) => name),
      enter,
      inPattern,
    );
  }

  symbol(symbol: FreeSymbol): string {
    return this.locals.get(symbolKey(symbol)) ?? this.names.global(symbolKey(symbol));
  }

  formula = (formula: Formula): string => this.printed(() => this.write(formula, LEVEL.any));

  value = (term: Individual): string => this.printed(() => this.individual(term, LEVEL.any));

  /** In a form that can follow a function. */
  argument = (argument: Argument): string => this.printed(() => this.operand(argument));

  /** The body of `∃x. A` as a function of x. */
  family = ({ binder, body }: Quantified): string => this.printed(() => this.abstraction([symbolOf(binder)], body));

  /** What follows a definition's name. */
  meaning = ({ parameters, body }: Definition): string =>
    this.printed(() =>
      this.under(parameters.map(symbolOf), (groups) => {
        this.out.write([...groups, ': Prop :=\n  '].join(' '));
        this.write(body, LEVEL.any);
      }),
    );

  private printed(work: () => void): string {
    this.out = new Output();
    work();
    return this.out.toString();
  }

  private bracketed(needed: boolean, work: () => void): void {
    if (needed) this.out.write('(');
    work();
    if (needed) this.out.write(')');
  }

  private under(symbols: readonly FreeSymbol[], work: (groups: string[]) => void): void {
    this.names.binding(
      symbols.map(({ name }) => name),
      (names) => {
        for (const name of names) this.bound.push(name);
        work(groupsOf(symbols.map((symbol, at) => ({ name: present(names[at]), type: this.typeOf(symbol) }))));
        this.bound.length -= names.length;
      },
    );
  }

  private write(formula: Formula, level: number): void {
    const infix = (own: number, left: Formula, sign: string, right: Formula, rightLevel = own, leftLevel = own - 1) =>
      this.bracketed(own > level, () => {
        this.write(left, leftLevel);
        this.out.write(sign);
        this.write(right, rightLevel);
      });
    switch (formula.kind) {
      case 'true':
      case 'false':
        return this.out.write(this.names.builtin(formula.kind === 'true' ? 'True' : 'False'));
      case 'atom':
        return this.application(this.head(formula.head, 'predicate', formula.args.length), formula.args, level);
      case 'defined':
        return this.application(this.names.global(formula.definition), formula.args, level);
      case 'equals':
        this.names.builtin('leibniz');
        return this.bracketed(LEVEL.equals > level, () => {
          this.individual(formula.left, LEVEL.application);
          this.out.write(' == ');
          this.individual(formula.right, LEVEL.application);
        });
      case 'not':
        return this.bracketed(LEVEL.not > level, () => {
          this.out.write('~ ');
          this.write(formula.body, LEVEL.not);
        });
      case 'and':
        return infix(LEVEL.and, formula.left, ' /\\ ', formula.right);
      case 'minus':
        return infix(LEVEL.and, formula.left, ' /\\ ~ ', formula.right, LEVEL.not);
      case 'or':
        return infix(LEVEL.or, formula.left, ' \\/ ', formula.right);
      case 'implies':
        return infix(LEVEL.implies, formula.left, ' -> ', formula.right, LEVEL.any - 1);
      // Coq's <-> is tighter than its ->, unlike ours, so it is bracketed wherever it stands in a formula.
      case 'iff':
        return infix(LEVEL.any, formula.left, ' <-> ', formula.right, LEVEL.or, LEVEL.or);
      default:
        formula.kind satisfies 'forall' | 'exists';
        return this.bracketed(LEVEL.any - 1 > level, () => this.quantifiers(formula));
    }
  }

  private quantifiers(formula: Quantified): void {
    const symbols: FreeSymbol[] = [];
    let body: Formula = formula;
    for (; 'binder' in body && body.kind === formula.kind; body = body.body) symbols.push(symbolOf(body.binder));
    this.under(symbols, (groups) => {
      this.out.write(`${formula.kind} ${withoutLoneBrackets(groups).join(' ')}, `);
      this.write(body, LEVEL.any);
    });
  }

  private operand(argument: Argument): void {
    if (argument.kind === 'individual') return this.individual(argument);
    const { parameters, body } = argument;
    const arity = parameters.length;
    if (arity === 0 && body.kind !== 'individual') return this.write(body, LEVEL.atom);
    const passesAll =
      'args' in body &&
      body.args.length === arity &&
      body.args.every((arg, at) => sameArgument(arg, individual(arity - 1 - at)));
    if (passesAll && body.kind === 'defined') this.out.write(this.names.global(body.definition));
    else if (passesAll && 'head' in body && typeof body.head === 'string')
      this.out.write(this.head(body.head, body.kind === 'atom' ? 'predicate' : 'function', arity));
    else this.abstraction(parameters.map(individualNamed), body);
  }

  private abstraction(symbols: readonly FreeSymbol[], body: Formula | Individual): void {
    this.under(symbols, (groups) => {
      this.out.write(`(fun ${withoutLoneBrackets(groups).join(' ')} => `);
      if (body.kind === 'individual') this.individual(body, LEVEL.any);
      else this.write(body, LEVEL.any);
      this.out.write(')');
    });
  }

  private individual({ head, args }: Individual, level = LEVEL.atom): void {
    this.application(this.head(head, 'function', args.length), args, level);
  }

  private head(head: Head, role: FreeSymbol['role'], arity: number): string {
    return typeof head === 'number' ? present(this.bound.at(-1 - head)) : this.symbol({ name: head, role, arity });
  }

  private application(head: string, args: readonly Argument[], level: number): void {
    this.bracketed(args.length > 0 && LEVEL.application > level, () => {
      this.out.write(head);
      for (const arg of args) {
        this.out.write(' ');
        this.operand(arg);
      }
    });
  }
}

const individualNamed = (name: string) => symbolOf({ name, sort: 'individual' });
