// From raw expressions to formulas and individuals: binds names, and checks that each symbol has one arity.
import { LimitReached, limits, tick } from '../base/limits.js';
import { note } from '../base/notes.js';
import { present, Problem } from '../base/problem.js';
import { counted } from '../base/wording.js';
import {
  arityOf,
  atom,
  binary,
  defined,
  equals,
  FALSE,
  individual,
  isFunctionSort,
  not,
  numeral,
  operation,
  predicate,
  quantified,
  symbolArgument,
  TRUE,
  unequal,
  type Argument,
  type Connective,
  type Definition,
  type Formula,
  type Individual,
  type Predicate,
  type Sort,
} from '../logic/formula.js';
import { NameSupply } from '../logic/names.js';
import type { Labelled, Sequent } from '../logic/sequent.js';
import { applyPredicate, shift } from '../logic/substitution.js';
import { sortOfSymbol, type FreeSymbol } from '../logic/symbols.js';
import { append, single, toArray } from './list.js';
import { noteMisreadAtom } from './misread-atoms.js';
import { expressionForm } from './precedence.js';
import {
  isInfixFunction,
  isInfixRelation,
  type ExpressionForm,
  type Operator,
  type RawArgument,
  type RawEntry,
  type RawExpression,
  type RawSequent,
  type Word,
} from './raw.js';
import {
  expectSameUse,
  INDIVIDUAL,
  isCapitalised,
  NameScope,
  NO_SYMBOLS,
  type SymbolTable,
  type SymbolUse,
} from './symbol-scope.js';

const CONNECTIVES: Partial<Record<Operator, Connective>> = {
  '<->': 'iff',
  '->': 'implies',
  '-': 'minus',
  '\\/': 'or',
  '/\\': 'and',
};

const NO_ARGUMENTS: readonly Individual[] = [];

const argumentOf = (body: RawExpression): RawArgument =>
  body.kind === 'abstraction' ? body : { parameters: null, body, at: body.at };

/** An infix symbol that a script may give meaning to, or `::`, as a symbol with two arguments. */
export function prefixForm(raw: RawExpression): ExpressionForm {
  const form = expressionForm(raw);
  if (
    form.kind !== 'binary' ||
    !(isInfixRelation(form.operator) || isInfixFunction(form.operator) || form.operator === '::')
  )
    return form;
  const args = append([single([argumentOf(form.left)]), argumentOf(form.right)]);
  return { kind: 'symbol', name: form.operator === '::' ? 'cons' : form.operator, args, at: form.at };
}
/** Resolves the expressions of one statement or tactic, which must agree with one another. */
export class FormulaResolver {
  private readonly scope: NameScope;

  constructor(table: SymbolTable = NO_SYMBOLS) {
    this.scope = new NameScope(table);
  }

  /** The free symbols that the table did not know, by name. */
  get introduced(): ReadonlyMap<string, FreeSymbol> {
    return this.scope.introduced;
  }

  formula(raw: RawExpression): Formula {
    tick();
    const form = prefixForm(raw);
    switch (form.kind) {
      case 'not':
        return not(this.formula(form.body));
      case 'quantified':
        return this.quantified(form);
      case 'symbol':
        if (form.name === 'True' || form.name === 'False') {
          if (form.args) throw new Problem(`${form.name} takes no arguments.`, form);
          return form.name === 'True' ? TRUE : FALSE;
        }
        if (
          isInfixFunction(form.name) ||
          (form.name === 'cons' && raw.kind !== 'symbol' && expressionForm(raw).kind === 'binary')
        )
          break;
        return this.scope.definitionOf(form.name) ? this.applied(form, 0).body : this.atom(form);
      case 'binary': {
        const connective = CONNECTIVES[form.operator];
        if (connective) return binary(connective, this.formula(form.left), this.formula(form.right));
        const equality = equals(this.individual(form.left), this.individual(form.right));
        return form.operator === '=' ? equality : unequal(equality);
      }
      case 'list':
        if (form.items && !form.items.before) return this.formula(form.items.last);
        break;
      case 'abstraction':
        throw new Problem('Expected a formula, but this is a predicate.', form);
      case 'number':
    }
    throw new Problem('Expected a formula, but this is an individual.', {
      at: form.at,
      hint:
        form.kind === 'symbol' && (form.name === '^' || form.name === 'cons')
          ? 'Conjunction is written `/\\` or `&`. `^` is a power, and `·` or `::` makes a list.'
          : 'A formula about it is written `P(t)` or `t = u`.',
    });
  }

  individual(raw: RawExpression): Individual {
    tick();
    const form = prefixForm(raw);
    if (form.kind === 'number') {
      if (Number(form.digits) > limits().nesting) throw new LimitReached('nesting');
      if (Number(form.digits) > 0) this.scope.head('s', { role: 'function', arity: 1 }, form.at, false);
      return numeral(Number(form.digits));
    }
    if (form.kind === 'list') {
      const cell = (name: string, args: Individual[]) =>
        individual(this.scope.head(name, { role: 'function', arity: args.length }, form.at, false), args);
      return toArray(form.items)
        .map((item) => this.individual(item))
        .reduceRight((rest, item) => cell('cons', [item, rest]), cell('nil', []));
    }
    if (
      form.kind !== 'symbol' ||
      form.name === 'True' ||
      form.name === 'False' ||
      isInfixRelation(form.name) ||
      this.scope.definitionOf(form.name)
    )
      throw new Problem('Expected an individual, but this is a formula.', {
        at: form.at,
        hint:
          form.kind === 'binary' && form.operator === '-'
            ? '`-` subtracts formulas. For numbers, the theory nat has `sub(t, u)`.'
            : form.kind === 'symbol' && isInfixRelation(form.name)
              ? 'A test inside an individual is a function into Bool, such as `le(a, b)` of the theory nat.'
              : 'Individuals are names, numerals, `f(t)`, `t + u` and `t * u`.',
      });
    const args = toArray(form.args).map((arg) => this.plain(arg));
    return individual(this.scope.head(form.name, { role: 'function', arity: args.length }, form.at), args);
  }

  /** Each parameter is what its first use makes it: an individual, a function or, if it is capitalised, a predicate. */
  definition(name: string, parameters: readonly Word[], raw: RawExpression): Definition {
    const [body, uses] = this.scope.under(parameters, undefined, () => this.formula(raw), true);
    return {
      name,
      parameters: parameters.map(({ text }, at) => ({ name: text, sort: sortOfSymbol(uses[at] ?? INDIVIDUAL) })),
      body,
    };
  }

  /** What replaces a symbol of this sort. A name stands for `\x…. P(x…)`, and `List(A)` for `\x. List(A, x)`. */
  argument(raw: RawArgument, sort: Sort): Argument {
    if (sort === 'individual') return this.plain(raw);
    const [parameters, arity, form] = [toArray(raw.parameters), arityOf(sort), expressionForm(raw.body)];
    if (parameters.length === arity) {
      const names = parameters.map(({ text }) => text);
      return isFunctionSort(sort)
        ? operation(names, this.scope.under(parameters, INDIVIDUAL, () => this.individual(form))[0])
        : predicate(names, this.scope.under(parameters, INDIVIDUAL, () => this.formula(form))[0]);
    }
    if (parameters.length === 0 && form.kind === 'symbol') {
      const definition = this.scope.definitionOf(form.name);
      if (isFunctionSort(sort)) {
        if (!form.args && !definition)
          return symbolArgument(this.scope.head(form.name, { role: 'function', arity }, raw.at), sort);
      } else if (definition ? definition.parameters.length === toArray(form.args).length + arity : !form.args)
        return this.applied(form, arity);
    }
    const names = Array.from({ length: arity }, (_, at) => `x${arity > 1 ? at + 1 : ''}`).join(' ');
    const [noun, body] = isFunctionSort(sort) ? ['function', 't'] : ['predicate', 'F'];
    throw new Problem(`Expected a ${noun} of ${counted(arity, 'argument')}.`, {
      at: raw.at,
      hint: `Write it as \`${arity === 0 ? '' : `\\${names}. `}${body}\`.`,
    });
  }

  /** The `T` of `x : T`. */
  type(raw: RawExpression): Predicate {
    const form = expressionForm(raw);
    const lacking = form.kind === 'symbol' && !form.args ? this.scope.definitionOf(form.name) : undefined;
    if (
      form.kind !== 'symbol' ||
      (lacking && lacking.parameters.length !== 1) ||
      (form.args && !this.scope.definitionOf(form.name))
    )
      throw new Problem(
        lacking ? `${lacking.name} is not a type by itself.` : 'Expected a type, such as Nat or List(Nat).',
        {
          at: raw.at,
          hint: lacking?.isData
            ? `Give its parameters, as in \`${lacking.name}(${lacking.parameters
                .slice(0, -1)
                .map(({ name }) => name)
                .join(', ')})\`.`
            : 'A type is a predicate of one individual. `data` defines one, and `import nat` has Nat.',
        },
      );
    if (form.name.length > 2 && this.scope.isNew(form.name))
      note(
        `Nothing defines the type ${form.name}, so it is an arbitrary predicate. \`data\` defines a type, and \`import nat\` has Nat and Bool.`,
      );
    return this.argument(argumentOf(form), 1) as Predicate;
  }

  /** Whether an argument can only be a function, and no predicate. */
  isFunction({ parameters, body }: RawArgument): boolean {
    const form = prefixForm(body);
    if (form.kind !== 'symbol') return parameters !== null && (form.kind === 'number' || form.kind === 'list');
    const symbol = this.scope.freeSymbol(form.name);
    if (!parameters) return !form.args && symbol?.role === 'function' && symbol.arity > 0;
    return (
      isInfixFunction(form.name) ||
      symbol?.role === 'function' ||
      toArray(parameters).some(({ text }) => text === form.name)
    );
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
        formula: this.entry(label, formula),
      });
    const hypotheses = left.map(labelled('h'));
    if (raw.stoup)
      return { hypotheses, conclusions: right.map(labelled('k')), current: this.formula(raw.stoup), hasStoup: true };
    const current = right.find(({ label }) => !label);
    return {
      hypotheses,
      current: current && this.formula(current.formula),
      conclusions: right.filter((entry) => entry !== current).map(labelled('k')),
    };
  }

  /** As goals show it, `n : Nat` says Nat(n). */
  private entry(label: Word | undefined, raw: RawExpression): Formula {
    const form = expressionForm(raw);
    const definition = form.kind === 'symbol' ? this.scope.definitionOf(form.name) : undefined;
    if (
      !label ||
      form.kind !== 'symbol' ||
      !definition?.isData ||
      definition.parameters.length !== toArray(form.args).length + 1
    )
      return this.formula(form);
    return applyPredicate(this.type(form), [individual(this.scope.head(label.text, INDIVIDUAL, label.at))]);
  }

  private quantified({
    quantifier,
    name: word,
    bound,
    body,
    isTight,
  }: Extract<ExpressionForm, { kind: 'quantified' }>): Formula {
    const name = word.text;
    const type = bound && shift(this.type(bound), 1);
    if (type && isCapitalised(name))
      throw new Problem(`${name} would be a predicate variable, which has no type.`, {
        at: word.at,
        hint: 'Write it in lower case.',
      });
    const [inside, [use]] = this.scope.under([word], isCapitalised(name) ? undefined : INDIVIDUAL, () =>
      this.formula(body),
    );
    const [, variable, glued] = (isTight && /^(\p{Ll})(\p{Lu}.*)$/u.exec(name)) || [];
    if (glued)
      throw new Problem(`This binds a variable called ${name}.`, {
        at: word.at,
        hint: `Put a space after the variable: \`${variable} ${glued}\`.`,
      });
    const guarded =
      type && binary(quantifier === 'forall' ? 'implies' : 'and', applyPredicate(type, [individual(0)]), inside, true);
    return quantified(quantifier, { name, sort: use ? sortOfSymbol(use) : 0 }, guarded ?? inside);
  }

  private plain(raw: RawArgument): Individual {
    if (raw.parameters) throw new Problem('Expected an individual, but this is a predicate.', raw);
    return this.individual(raw.body);
  }

  private atom({ name, args, at }: Extract<ExpressionForm, { kind: 'symbol' }>): Formula {
    const individuals = args ? toArray(args).map((arg) => this.plain(arg)) : NO_ARGUMENTS;
    const head = this.scope.head(name, { role: 'predicate', arity: individuals.length }, at);
    if (typeof head === 'string' && !args) noteMisreadAtom(name, this.scope);
    return atom(head, individuals);
  }

  /** A definition at its first arguments, or the name of a predicate, as a predicate of the `missing` last ones. */
  private applied({ name, args, at }: Extract<ExpressionForm, { kind: 'symbol' }>, missing: number): Predicate {
    const given = toArray(args);
    const use: SymbolUse = { role: 'predicate', arity: given.length + missing };
    const last = Array.from({ length: missing }, (_, position) => individual(missing - 1 - position));
    const definition = this.scope.definitionOf(name);
    if (!definition) return symbolArgument(this.scope.head(name, use, at), missing) as Predicate;
    const { parameters } = definition;
    expectSameUse(name, use, { role: 'predicate', arity: parameters.length }, at);
    const rest = parameters.slice(given.length);
    if (rest.some(({ sort }) => sort !== 'individual'))
      throw new Problem(`${name} needs all of its arguments here.`, { at });
    const first = given.map((arg, position) => shift(this.argument(arg, present(parameters[position]).sort), missing));
    return predicate(
      rest.map(({ name }) => name),
      defined(definition, [...first, ...last]),
    );
  }
}

/** A label becomes a variable or a name of the program, so it must be one that a term can hold. */
export function checkLabel({ text, at }: Word): void {
  if (text === 'tp') throw new Problem('tp is the name of the conclusion ⊥.', { at, hint: 'Choose another name.' });
  // A line that ends in `of` runs on to the next.
  if (text === 'of') throw new Problem('`of` is a keyword.', { at, hint: 'Choose another name.' });
  if (!/^[\p{L}_][^@]*$/u.test(text)) throw new Problem(`Expected a name, but found \`${text}\`.`, { at });
}
