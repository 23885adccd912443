import { isForReaders } from '../base/audience.js';
import { present } from '../base/problem.js';
import { sameArgument } from '../logic/conversion.js';
import {
  defined,
  individual,
  symbolArgument,
  ZERO,
  type Argument,
  type Binder,
  type Connective,
  type Definition,
  type Formula,
  type Head,
  type Individual,
  type Predicate,
  type Quantified,
} from '../logic/formula.js';
import { asMembership, isBounded } from '../logic/guards.js';
import { hintOf, isUnique, NameSupply, uniqueName } from '../logic/names.js';
import type { Labelled, Sequent } from '../logic/sequent.js';
import { applyPredicate, instantiating, shift, type Expression } from '../logic/substitution.js';
import { freeSymbols, partsOfExpression } from '../logic/symbols.js';
import { naming } from './naming.js';
import { Output } from './output.js';
import { NEGATION_POWER, OPERATORS } from './precedence.js';
import { isInfixFunction, isInfixRelation, type Operator } from './raw.js';
import { isCapitalised } from './symbol-scope.js';

const CONNECTIVES: Record<Connective, { readonly operator: Operator; readonly symbol: string }> = {
  iff: { operator: '<->', symbol: ' ↔ ' },
  implies: { operator: '->', symbol: ' → ' },
  minus: { operator: '-', symbol: ' − ' },
  or: { operator: '\\/', symbol: ' ∨ ' },
  and: { operator: '/\\', symbol: ' ∧ ' },
};

/** The connectives that a textbook brackets inside each one, although they bind more tightly. */
const UNCLEAR_INSIDE: Partial<Record<Formula['kind'], readonly Formula['kind'][]>> = {
  iff: ['implies'],
  minus: ['or', 'and'],
  or: ['and'],
  forall: Object.keys(CONNECTIVES) as Connective[],
  exists: Object.keys(CONNECTIVES) as Connective[],
};

/** The power at which to print a part of a formula. */
const powerInside = (kind: Formula['kind'], part: Formula, power: number) =>
  isForReaders() && UNCLEAR_INSIDE[kind]?.includes(part.kind) ? NEGATION_POWER : power;

/** The names that a binder must not take in these expressions: their free symbols, and the definitions they use. */
export function namesIn(expressions: readonly Expression[]): string[] {
  const names = [...freeSymbols(expressions).keys()].map(hintOf);
  const parts = new Set(expressions);
  for (const part of parts) {
    if (part.kind === 'defined') names.push(part.definition.name);
    for (const inner of partsOfExpression(part)) if (inner.kind !== 'individual') parts.add(inner);
  }
  return names;
}

/** A binder's name must tell its sort, by its capital. */
export function symbolHint({ name, sort }: Binder): string {
  if (typeof sort === 'string') return isCapitalised(name) ? 'x' : name;
  return isCapitalised(name) ? name : 'X';
}

/** The head and first arguments of `λx…. P(a…, x…)`. Only a definition can be given some of its arguments. */
function withoutLastArguments(argument: Argument): { head: Head; args: readonly Argument[] } | undefined {
  if (argument.kind === 'individual' || !('args' in argument.body)) return undefined;
  const { body } = argument;
  const count = argument.parameters.length;
  const head = body.kind === 'defined' ? naming().nameOf(body.definition) : body.head;
  const first = body.args.slice(0, body.args.length - count);
  const endsInParameters =
    body.args.length >= count &&
    body.args.slice(first.length).every((arg, at) => sameArgument(arg, individual(count - 1 - at)));
  if (count === 0 || !endsInParameters || isInfixRelation(head) || isInfixFunction(head)) return undefined;
  if (body.kind === 'defined' ? first.some((arg) => reaches(arg, count)) : first.length > 0) return undefined;
  return { head: typeof head === 'number' ? head - count : head, args: first.map((arg) => shift(arg, -count)) };
}

/** Whether an argument mentions one of the `count` innermost binders. */
const reaches = (argument: Argument, count: number) =>
  !sameArgument(argument, shift(instantiating(Array<Individual>(count).fill(ZERO)).apply(argument), count));

/** The type and the body of a quantifier that was written with a bound. Both stand under its binder. */
function boundOf(formula: Quantified): { type: Predicate; body: Formula } | undefined {
  const { body } = formula;
  if (!('isBound' in body) || !body.isBound || !isBounded(formula)) return undefined;
  const type = asMembership(body.left)?.type;
  return type && withoutLastArguments(type) && !reaches(type, 1) ? { type, body: body.right } : undefined;
}

export class FormulaPrinter {
  private readonly symbols: string[] = [];
  private supply: NameSupply | undefined;

  /** `reserved` gives the names that binders must avoid. It is asked only if there is a binder. */
  constructor(
    private readonly out: Output,
    private readonly reserved: () => Iterable<string>,
  ) {}

  /** Chooses a name for a bound symbol, for as long as `work` runs. */
  binding(binder: Binder, work: (name: string) => void): void {
    const supply = (this.supply ??= new NameSupply(this.reserved()));
    const name = supply.take(symbolHint(binder).replace(/^_$/, 'x'));
    this.symbols.push(name);
    work(name);
    this.symbols.pop();
    supply.release(name);
  }

  /** Brackets go round anything looser than `power`, and round a quantifier unless nothing follows it. */
  formula(formula: Formula, power = 0, isLast = true): void {
    switch (formula.kind) {
      case 'true':
      case 'false':
        return this.out.write(formula.kind === 'true' ? '⊤' : '⊥');
      case 'atom':
      case 'defined': {
        const head = formula.kind === 'atom' ? formula.head : naming().nameOf(formula.definition);
        const [left, right, third] = formula.args;
        if (isInfixRelation(head) && left && right && !third)
          return this.relation(left, head === '<=' ? '≤' : head, right, power);
        return this.application(head, formula.args);
      }
      case 'equals':
        return this.relation(formula.left, '=', formula.right, power);
      case 'not':
        if (formula.isInfix && formula.body.kind === 'equals')
          return this.relation(formula.body.left, '≠', formula.body.right, power);
        this.out.write('¬');
        return this.formula(formula.body, NEGATION_POWER + 1, isLast);
      case 'forall':
      case 'exists':
        return this.bracketed(!isLast, () => {
          this.out.write(formula.kind === 'forall' ? '∀' : '∃');
          this.quantifiers(formula);
        });
      default: {
        formula.kind satisfies 'and' | 'or' | 'implies' | 'minus' | 'iff';
        const { operator, symbol } = CONNECTIVES[formula.kind];
        const { power: own, groups } = OPERATORS[operator];
        // ↔ is bracketed on both sides, since its grouping is not one that readers know.
        const looseSide = formula.kind === 'iff' ? 'never' : groups;
        const isBracketed = own < power;
        if (isBracketed) this.out.write('(');
        const { kind, left, right } = formula;
        this.formula(left, powerInside(kind, left, looseSide === 'left' ? own : own + 1), false);
        this.out.write(symbol);
        this.formula(right, powerInside(kind, right, looseSide === 'right' ? own : own + 1), isLast || isBracketed);
        if (isBracketed) this.out.write(')');
      }
    }
  }

  individual(term: Individual, power = 0): void {
    let [rest, successors] = [term, 0];
    for (; rest.head === 's' && rest.args.length === 1; successors++) rest = rest.args[0] as Individual;
    if (rest.head === '0') return this.out.write(`${successors}`);
    this.out.write(`${naming().symbol('s')}(`.repeat(successors));
    const { head, args } = rest;
    const [left, right] = args;
    const inner = successors === 0 ? power : 0;
    if ((right ? head === 'cons' : head === 'nil' && !left) && naming().hasLists()) this.list(rest, inner);
    else if (isInfixFunction(head) && left && right) {
      const { power: own, groups } = OPERATORS[head];
      this.bracketed(own < inner, () => {
        this.individual(left, groups === 'left' ? own : own + 1);
        this.out.write(` ${head} `);
        this.individual(right, groups === 'left' ? own + 1 : own);
      });
    } else this.application(head, args);
    this.out.write(')'.repeat(successors));
  }

  argument(argument: Argument, from = 0): void {
    if (argument.kind === 'individual') return this.individual(argument);
    const { parameters, body } = argument;
    const parameter = parameters[from];
    if (parameter === undefined) return body.kind === 'individual' ? this.individual(body) : this.formula(body);
    this.binding({ name: parameter, sort: 'individual' }, (name) => {
      this.out.write(from === 0 ? 'λ' : '', name, from === parameters.length - 1 ? '. ' : ' ');
      this.argument(argument, from + 1);
    });
  }

  /** An argument of a definition, or a type: `Nat` for `λx. Nat(x)`, and `List(A)` for `λx. List(A, x)`. */
  shortArgument(argument: Argument): void {
    const short = withoutLastArguments(argument);
    if (short) this.application(short.head, short.args);
    else this.argument(argument);
  }

  private relation(left: Argument, sign: string, right: Argument, power: number): void {
    const side = (argument: Argument) =>
      this.bracketed(argument.kind !== 'individual' && !withoutLastArguments(argument), () =>
        this.shortArgument(argument),
      );
    this.bracketed(power > NEGATION_POWER, () => {
      side(left);
      this.out.write(` ${sign} `);
      side(right);
    });
  }

  private list(term: Individual, power: number): void {
    const items: Individual[] = [];
    for (; term.head === 'cons' && term.args.length === 2; term = present(term.args[1]))
      items.push(present(term.args[0]));
    if (term.head === 'nil' && term.args.length === 0) return this.separated('[', items, ']');
    const own = OPERATORS['::'].power;
    this.bracketed(own < power, () => {
      for (const item of items) {
        this.individual(item, own + 1);
        this.out.write(' :: ');
      }
      this.individual(term, own);
    });
  }

  /** Quantifiers of one kind and one type share their sign. */
  private quantifiers(formula: Quantified): void {
    const { kind, binder } = formula;
    const bound = boundOf(formula);
    const body = bound?.body ?? formula.body;
    const next = body.kind === kind ? boundOf(body) : undefined;
    const isShared =
      body.kind === kind && (bound && next ? sameArgument(shift(bound.type, 1), next.type) : bound === next);
    this.binding(binder, (name) => {
      this.out.write(name);
      if (bound && !isShared) {
        this.out.write(' : ');
        this.shortArgument(bound.type);
      }
      this.out.write(isShared ? ' ' : '. ');
      if (isShared) this.quantifiers(body);
      else this.formula(body, powerInside(kind, body, 0));
    });
  }

  private application(head: Head, args: readonly Argument[]): void {
    if (typeof head === 'number') this.out.write(this.symbols.at(-1 - head) ?? `#${head}`);
    else this.out.write(isUnique(head) ? hintOf(head) : naming().symbol(head));
    if (args.length > 0) this.separated('(', args, ')');
  }

  private separated(open: string, args: readonly Argument[], close: string): void {
    this.out.write(open);
    args.forEach((arg, position) => {
      if (position > 0) this.out.write(', ');
      this.shortArgument(arg);
    });
    this.out.write(close);
  }

  private bracketed(needed: boolean, work: () => void): void {
    if (needed) this.out.write('(');
    work();
    if (needed) this.out.write(')');
  }
}

/** A formula, an individual or a predicate, in a form that parses back. */
export function printExpression(expression: Expression): string {
  const out = new Output();
  const printer = new FormulaPrinter(out, () => namesIn([expression]));
  if (expression.kind === 'individual' || 'parameters' in expression) printer.argument(expression);
  else printer.formula(expression);
  return out.toString();
}

export const printFormula: (formula: Formula) => string = printExpression;

/** `Nat`, or `List(A)`. */
export function printType(type: Predicate): string {
  const out = new Output();
  new FormulaPrinter(out, () => namesIn([type])).shortArgument(type);
  return out.toString();
}

/** `N(x) := …`, as `define` reads it. */
export function printDefinition(definition: Definition): string {
  const args = definition.parameters.map(({ name, sort }) => symbolArgument(uniqueName(name), sort));
  return `${printFormula(defined(definition, args))} := ${printFormula(applyPredicate(definition, args))}`;
}

export const printLabelled = ({ label, formula }: Labelled): string => `${label}: ${printFormula(formula)}`;

/** A sequent with nothing but a current formula is printed as that formula. */
export function printSequent({ hypotheses, current, conclusions, hasStoup }: Sequent): string {
  if (current && hasStoup)
    return `${printSequent({ hypotheses, current: undefined, conclusions })} ; ${printFormula(current)}`;
  if (current && hypotheses.length + conclusions.length === 0) return printFormula(current);
  const right = [...(current ? [printFormula(current)] : []), ...conclusions.map(printLabelled)].join(', ');
  return `${hypotheses.map(printLabelled).join(', ')} ⊢ ${right}`.trim();
}
