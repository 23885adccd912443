// From raw expressions to formulas and individuals: binds names, and checks that each symbol has one arity.
import { LimitReached, limits, tick } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { counted } from '../base/wording.js';
import {
  atom,
  binary,
  defined,
  equals,
  FALSE,
  individual,
  not,
  numeral,
  predicate,
  quantified,
  sortOf,
  symbolArgument,
  TRUE,
  type Argument,
  type Connective,
  type Definition,
  type Formula,
  type Head,
  type Individual,
  type Predicate,
  type Sort,
} from '../logic/formula.js';
import { NameSupply } from '../logic/names.js';
import type { Labelled, Sequent } from '../logic/sequent.js';
import type { FreeSymbol } from '../logic/symbols.js';
import { toArray, type List } from './list.js';
import { expressionForm } from './precedence.js';
import type { Operator, RawArgument, RawEntry, RawExpression, RawSequent, Word } from './raw.js';

/** What the names in a formula may already mean. */
export interface SymbolTable {
  definition(name: string): Definition | undefined;
  /** The symbol that the user calls `name`. An eigenvariable's own name is unique. */
  symbol(name: string): FreeSymbol | undefined;
}

export const NO_SYMBOLS: SymbolTable = { definition: () => undefined, symbol: () => undefined };

const CONNECTIVES: Partial<Record<Operator, Connective>> = {
  '<->': 'iff',
  '->': 'implies',
  '-': 'minus',
  '\\/': 'or',
  '/\\': 'and',
};

export const isCapitalised = (name: string): boolean => /^[\p{Lu}\p{Lt}]/u.test(name);

type Use = Omit<FreeSymbol, 'name'>;

export function describeUse(name: string, { role, arity }: Use): string {
  if (arity === 0) return `${name} (${role === 'predicate' ? 'a proposition' : 'an individual'}, with no argument)`;
  return `${name}(${Array(arity).fill('_').join(', ')}) (a ${role} of ${counted(arity, 'argument')})`;
}

export function expectSameUse(name: string, now: Use, before: Use, at?: number): void {
  if (now.role === before.role && now.arity === before.arity) return;
  throw new Problem(`${name} is used as ${describeUse(name, now)} here, but as ${describeUse(name, before)} before.`, {
    at,
    hint: 'A symbol has one arity: rename one of the two.',
  });
}

interface BoundSymbol {
  readonly level: number;
  /** A predicate variable gets its arity from its first use. */
  use: Use | undefined;
}

const NO_ARGUMENTS: readonly Individual[] = [];
const INDIVIDUAL: Use = { role: 'function', arity: 0 };

/** Resolves the expressions of one statement or tactic, which must agree with one another. */
export class FormulaResolver {
  /** The free symbols that the table did not know, by name. */
  readonly introduced = new Map<string, FreeSymbol>();
  private readonly binders = new Map<string, BoundSymbol>();
  private depth = 0;

  constructor(private readonly table: SymbolTable = NO_SYMBOLS) {}

  formula(raw: RawExpression): Formula {
    tick();
    const form = expressionForm(raw);
    switch (form.kind) {
      case 'not':
        return not(this.formula(form.body));
      case 'quantified': {
        const name = form.name.text;
        const [body, use] = this.under(form.name, isCapitalised(name) ? undefined : INDIVIDUAL, () =>
          this.formula(form.body),
        );
        return quantified(form.quantifier, { name, sort: use === INDIVIDUAL ? 'individual' : (use?.arity ?? 0) }, body);
      }
      case 'symbol': {
        const args = this.arguments(form.args);
        if (form.name === 'True' || form.name === 'False') {
          if (args.length > 0) throw new Problem(`${form.name} takes no arguments.`, form);
          return form.name === 'True' ? TRUE : FALSE;
        }
        const use: Use = { role: 'predicate', arity: args.length };
        const definition = !this.binders.has(form.name) && this.table.definition(form.name);
        if (!definition) return atom(this.head(form.name, use, form.at), args);
        expectSameUse(form.name, use, { role: 'predicate', arity: definition.meaning.parameters.length }, form.at);
        return defined(definition, args);
      }
      case 'binary': {
        if (form.operator === '=') return equals(this.individual(form.left), this.individual(form.right));
        const connective = CONNECTIVES[form.operator];
        if (connective) return binary(connective, this.formula(form.left), this.formula(form.right));
        break;
      }
      case 'number':
    }
    throw new Problem('Expected a formula, but this is an individual.', {
      at: form.at,
      hint: 'A formula about it is written `P(t)` or `t = u`.',
    });
  }

  individual(raw: RawExpression): Individual {
    tick();
    const form = expressionForm(raw);
    if (form.kind === 'number') {
      if (Number(form.digits) > limits().nesting) throw new LimitReached('nesting');
      if (Number(form.digits) > 0) this.head('s', { role: 'function', arity: 1 }, form.at, false);
      return numeral(Number(form.digits));
    }
    if (form.kind === 'binary' && (form.operator === '+' || form.operator === '*'))
      return individual(form.operator, [this.individual(form.left), this.individual(form.right)]);
    if (
      form.kind !== 'symbol' ||
      form.name === 'True' ||
      form.name === 'False' ||
      (!this.binders.has(form.name) && this.table.definition(form.name))
    )
      throw new Problem('Expected an individual, but this is a formula.', {
        at: form.at,
        hint: 'Individuals are names, numerals, `f(t)`, `t + u` and `t * u`.',
      });
    const args = this.arguments(form.args);
    return individual(this.head(form.name, { role: 'function', arity: args.length }, form.at), args);
  }

  predicate(parameters: readonly Word[], body: RawExpression): Predicate {
    const repeated = parameters.find(
      ({ text }, at) => text !== '_' && parameters.findIndex((other) => other.text === text) < at,
    );
    if (repeated) throw new Problem(`The parameter ${repeated.text} is given twice.`, repeated);
    const inside = (at: number): Formula => {
      const parameter = parameters[at];
      return parameter ? this.under(parameter, INDIVIDUAL, () => inside(at + 1))[0] : this.formula(body);
    };
    return predicate(
      parameters.map(({ text }) => text),
      inside(0),
    );
  }

  /** What replaces a symbol of this sort. A predicate's name alone stands for `\x…. P(x…)`. */
  argument(raw: RawArgument, sort: Sort): Argument {
    const parameters = toArray(raw.parameters);
    if (sort === 'individual') {
      if (parameters.length > 0) throw new Problem('Expected an individual, but this is a predicate.', raw);
      return this.individual(raw.body);
    }
    const form = expressionForm(raw.body);
    if (sort > 0 && parameters.length === 0 && form.kind === 'symbol' && !form.args) {
      const definition = this.table.definition(form.name);
      if (!definition) return symbolArgument(this.head(form.name, { role: 'predicate', arity: sort }, raw.at), sort);
      const { parameters } = definition.meaning;
      if (sortOf(definition.meaning) === sort)
        return predicate(
          parameters,
          defined(
            definition,
            parameters.map((_, at) => individual(sort - 1 - at)),
          ),
        );
    }
    if (parameters.length === sort) return this.predicate(parameters, form);
    const example =
      sort === 0 ? 'F' : `\\${Array.from({ length: sort }, (_, at) => `x${sort > 1 ? at + 1 : ''}`).join(' ')}. F`;
    throw new Problem(`Expected a predicate of ${counted(sort, 'argument')}.`, {
      at: raw.at,
      hint: `Write it as \`${example}\`.`,
    });
  }

  /** Hypotheses without a label are h, h1, h2, …, and conclusions other than the current one are k, k1, k2, …. */
  sequent(raw: RawSequent): Sequent {
    const [left, right] = [toArray(raw.left), toArray(raw.right)];
    const given = new Set<string>();
    for (const { label } of [...left, ...right]) {
      if (!label) continue;
      checkLabel(label);
      if (given.has(label.text)) throw new Problem(`The label ${label.text} is used twice.`, label);
      if (label.text !== '_') given.add(label.text);
    }
    const supply = new NameSupply(given);
    const labelled =
      (hint: string) =>
      ({ label, formula }: RawEntry): Labelled => ({
        label: label && label.text !== '_' ? label.text : supply.take(hint),
        formula: this.formula(formula),
      });
    const hypotheses = left.map(labelled('h'));
    const current = right.find(({ label }) => !label);
    return {
      hypotheses,
      current: current && this.formula(current.formula),
      conclusions: right.filter((entry) => entry !== current).map(labelled('k')),
    };
  }

  private arguments(args: List<RawExpression>): readonly Individual[] {
    return args ? toArray(args).map((arg) => this.individual(arg)) : NO_ARGUMENTS;
  }

  private under<T>({ text, at }: Word, use: Use | undefined, work: () => T): [T, Use | undefined] {
    if (text === 'True' || text === 'False') throw new Problem(`${text} cannot be bound.`, { at });
    const outer = this.binders.get(text);
    const binder = { level: this.depth++, use };
    this.binders.set(text, binder);
    const result = work();
    this.depth--;
    if (outer) this.binders.set(text, outer);
    else this.binders.delete(text);
    return [result, binder.use];
  }

  private head(name: string, use: Use, at: number, mayBeBound = true): Head {
    const binder = mayBeBound && this.binders.get(name);
    if (binder) {
      if ((binder.use === INDIVIDUAL) !== (use.role === 'function'))
        throw new Problem(
          `${name} is bound as ${use.role === 'function' ? 'a predicate' : 'an individual'}, but used as ${describeUse(name, use)}.`,
          {
            at,
            hint: 'A capitalised bound name is a predicate variable, and any other is an individual.',
          },
        );
      expectSameUse(name, use, (binder.use ??= use), at);
      return this.depth - 1 - binder.level;
    }
    const known = this.table.symbol(name) ?? this.introduced.get(name);
    if (known) expectSameUse(name, use, known, at);
    else this.introduced.set(name, { name, role: use.role, arity: use.arity });
    return known?.name ?? name;
  }
}

/** A label becomes a variable or a name of the program, so it must be one that a term can hold. */
export function checkLabel({ text, at }: Word): void {
  if (text === 'tp') throw new Problem('tp is the name of the conclusion ⊥.', { at, hint: 'Choose another name.' });
  // A line that ends in `of` runs on to the next.
  if (text === 'of') throw new Problem('`of` is a keyword.', { at, hint: 'Choose another name.' });
  if (!/^[\p{L}_]/u.test(text)) throw new Problem(`Expected a name, but found \`${text}\`.`, { at });
}
