import { isForReaders } from '../base/audience.js';
import type { Argument, Binder, Connective, Formula, Head, Individual } from '../logic/formula.js';
import { hintOf, NameSupply } from '../logic/names.js';
import type { Labelled, Sequent } from '../logic/sequent.js';
import type { Expression } from '../logic/substitution.js';
import { freeSymbols, subformulas } from '../logic/symbols.js';
import { Output } from './output.js';
import { NEGATION_POWER, OPERATORS } from './precedence.js';
import type { Operator } from './raw.js';
import { isCapitalised } from './resolve-formula.js';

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
  const formulas = new Set(
    expressions.flatMap((part) => (part.kind === 'individual' ? [] : [part.kind === 'predicate' ? part.body : part])),
  );
  for (const formula of formulas) {
    if (formula.kind === 'defined') names.push(formula.definition.name);
    for (const part of subformulas(formula)) formulas.add(part);
  }
  return names;
}

/** A binder's name must tell its sort, by its capital. */
export function symbolHint({ name, sort }: Binder): string {
  if (sort === 'individual') return isCapitalised(name) ? 'x' : name;
  return isCapitalised(name) ? name : 'X';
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
        return this.application(formula.head, formula.args);
      case 'defined':
        return this.application(formula.definition.name, formula.args);
      case 'equals':
        return this.bracketed(power >= NEGATION_POWER + 1, () => {
          this.individual(formula.left);
          this.out.write(' = ');
          this.individual(formula.right);
        });
      case 'not':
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
    this.out.write('s('.repeat(successors));
    const { head, args } = rest;
    const [left, right] = args;
    if ((head === '+' || head === '*') && left && right) {
      const own = OPERATORS[head].power;
      this.bracketed(successors === 0 && own < power, () => {
        this.individual(left, own);
        this.out.write(` ${head} `);
        this.individual(right, own + 1);
      });
    } else this.application(head, args);
    this.out.write(')'.repeat(successors));
  }

  argument(argument: Argument, from = 0): void {
    if (argument.kind === 'individual') return this.individual(argument);
    const { parameters, body } = argument;
    const parameter = parameters[from];
    if (parameter === undefined) return this.formula(body);
    this.binding({ name: parameter, sort: 'individual' }, (name) => {
      this.out.write(from === 0 ? 'λ' : '', name, from === parameters.length - 1 ? '. ' : ' ');
      this.argument(argument, from + 1);
    });
  }

  private quantifiers({ kind, binder, body }: Extract<Formula, { binder: Binder }>): void {
    this.binding(binder, (name) => {
      this.out.write(name, body.kind === kind ? ' ' : '. ');
      if (body.kind === kind) this.quantifiers(body);
      else this.formula(body, powerInside(kind, body, 0));
    });
  }

  private application(head: Head, args: readonly Individual[]): void {
    this.out.write(typeof head === 'string' ? hintOf(head) : (this.symbols.at(-1 - head) ?? `#${head}`));
    if (args.length === 0) return;
    args.forEach((arg, position) => {
      this.out.write(position === 0 ? '(' : ', ');
      this.individual(arg);
    });
    this.out.write(')');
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
  if (expression.kind === 'individual' || expression.kind === 'predicate') printer.argument(expression);
  else printer.formula(expression);
  return out.toString();
}

export const printFormula: (formula: Formula) => string = printExpression;

export const printLabelled = ({ label, formula }: Labelled): string => `${label}: ${printFormula(formula)}`;

/** A sequent with nothing but a current formula is printed as that formula. */
export function printSequent({ hypotheses, current, conclusions }: Sequent): string {
  if (current && hypotheses.length + conclusions.length === 0) return printFormula(current);
  const right = [...(current ? [printFormula(current)] : []), ...conclusions.map(printLabelled)].join(', ');
  return `${hypotheses.map(printLabelled).join(', ')} ⊢ ${right}`.trim();
}
