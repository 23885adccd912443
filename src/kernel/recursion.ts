// The second definitional principle: a new function satisfies its equations, if they recurse on structure.
//
//  f(p₁, …, pₙ) = t
//
// - The patterns are made of constructors and variables, and no variable occurs twice.
// - No two left sides have a common instance, and together they cover every case.
// - t has only the variables of the patterns, constructors, earlier functions, and f.
// - In one position, the same for all equations, each call of f has a strict part of the pattern.
//
// Induction on the size of that argument then defines f on all closed terms. Where no equation applies, as in
// `half(nil)`, any value will do.
import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import { counted } from '../base/wording.js';
import { sameIndividual } from '../logic/conversion.js';
import { individual, type Equality, type Individual } from '../logic/formula.js';
import { wordFor } from '../logic/names.js';
import { partsOfIndividual } from '../logic/symbols.js';
import { closedOver, DataType, type Law } from './data.js';
import { refuse } from './refusal.js';

export type SymbolDefinition = DataType | RecursiveFunction;

/** The definitions that something rests on, by the symbols that they define. */
export type Definitions = ReadonlyMap<string, SymbolDefinition>;

export const NO_DEFINITIONS: Definitions = new Map();

/** Nothing may rest on two meanings of one symbol. */
export function joined(first: Definitions, second: Definitions): Definitions {
  if (first.size === 0) return second;
  let all: Map<string, SymbolDefinition> | undefined;
  for (const [symbol, definition] of second) {
    const known = first.get(symbol);
    if (!known) (all ??= new Map(first)).set(symbol, definition);
    else if (known !== definition) refuse(`${symbol} has two different definitions`);
  }
  return all ?? first;
}

export const isChecked = (definition: object): definition is SymbolDefinition =>
  DataType.is(definition) || RecursiveFunction.is(definition);

const ANYTHING = individual('_');

/** The conditions, for one function. In an equation, a constant that nothing defines is a variable. */
class Conditions {
  used = NO_DEFINITIONS;

  constructor(
    private readonly name: string,
    private readonly arity: number,
    private readonly definitionOf: (symbol: string) => SymbolDefinition | undefined,
  ) {}

  /** Gives the variables of an equation. */
  equation({ left, right }: Equality): Individual[] {
    if (left.head !== this.name || left.args.length !== this.arity)
      refuse(left, ` is not ${this.name} applied to ${counted(this.arity, 'pattern')}`);
    const variables: Individual[] = [];
    for (const part of left.args.flatMap((pattern) => [...partsOfIndividual(pattern)])) {
      if (!this.isVariable(part) && !this.typeOf(part))
        refuse('in ', left, ', ', part, ' is neither a constructor nor a variable');
      if (variables.some(({ head }) => head === part.head))
        refuse('in ', left, ', the variable ', part, ' occurs twice');
      if (this.isVariable(part)) variables.push(part);
    }
    for (const part of partsOfIndividual(right)) {
      const isKnown = part.head === this.name ? part.args.length === this.arity : this.meaningOf(part);
      if (!isKnown && !variables.some((variable) => sameIndividual(variable, part)))
        refuse(
          'in the equation for ',
          left,
          `, ${part.head} is not a variable of the patterns, a constructor or a defined function`,
        );
    }
    return variables;
  }

  /** The most general common instance of two linear patterns. */
  overlap(first: Individual, second: Individual): Individual | undefined {
    tick();
    if (this.isVariable(first) || this.isVariable(second)) return this.isVariable(first) ? second : first;
    if (first.head !== second.head) return undefined;
    const args = first.args.map((arg, at) => this.overlap(arg, present(second.args[at])));
    return args.every((arg) => arg !== undefined) ? individual(first.head, args) : undefined;
  }

  /** Arguments that no row of patterns matches. */
  uncovered(rows: readonly (readonly Individual[])[], width: number): Individual[] | undefined {
    tick(rows.length);
    if (rows.length === 0) return Array<Individual>(width).fill(ANYTHING);
    if (rows.some((row) => row.every((pattern) => this.isVariable(pattern)))) return undefined;
    const type = rows.map(([first]) => this.typeOf(present(first))).find(Boolean);
    if (!type) {
      const rest = this.uncovered(
        rows.map((row) => row.slice(1)),
        width - 1,
      );
      return rest && [ANYTHING, ...rest];
    }
    for (const { name, arity } of type.constructors) {
      const opened = rows.flatMap(([first = ANYTHING, ...rest]) => {
        if (this.isVariable(first)) return [[...Array<Individual>(arity).fill(ANYTHING), ...rest]];
        return first.head === name ? [[...first.args, ...rest]] : [];
      });
      const found = this.uncovered(opened, width - 1 + arity);
      if (found) return [individual(name, found.slice(0, arity)), ...found.slice(arity)];
    }
    return undefined;
  }

  /** The position in which every recursive call is smaller. There is none if there is no call. */
  decreasing(equations: readonly Equality[]): number | undefined {
    let positions: number[] | undefined;
    for (const { left, right } of equations)
      for (const call of partsOfIndividual(right)) {
        if (call.head !== this.name) continue;
        const isSmaller = (at: number) => depthIn(present(left.args[at]), present(call.args[at])) > 0;
        const own = [...left.args.keys()].filter(isSmaller);
        if (own.length === 0) refuse('no argument of the call ', call, ' is smaller than in ', left);
        positions = (positions ?? own).filter(isSmaller);
        if (positions.length === 0)
          refuse('the call ', call, ' in ', left, ' is not smaller in the argument in which the earlier calls are');
      }
    return positions?.[0];
  }

  private isVariable = ({ head, args }: Individual) =>
    typeof head === 'string' && head !== this.name && head !== '0' && args.length === 0 && !this.definitionOf(head);

  private typeOf(term: Individual): DataType | undefined {
    const definition = this.meaningOf(term);
    return definition && DataType.is(definition) ? definition : undefined;
  }

  /** The definition of a term's head, at that arity. The function then rests on it. */
  private meaningOf({ head, args }: Individual): SymbolDefinition | undefined {
    const definition = typeof head === 'string' ? this.definitionOf(head) : undefined;
    if (!definition || !isChecked(definition)) return undefined;
    const symbols = DataType.is(definition) ? definition.constructors : [definition];
    if (!symbols.some(({ name, arity }) => name === head && arity === args.length)) return undefined;
    this.used = joined(this.used, definition.symbols);
    return definition;
  }
}

/** Under how many constructors a part stands in a pattern, or −1 if it is no part of it. */
export function depthIn(pattern: Individual, part: Individual): number {
  if (sameIndividual(pattern, part)) return 0;
  const inner = pattern.args.map((arg) => depthIn(arg, part)).find((depth) => depth >= 0);
  return inner === undefined ? -1 : inner + 1;
}

export class RecursiveFunction {
  readonly #checked = true;
  readonly equations: readonly Equality[];
  readonly decreasing: number | undefined;
  readonly laws: readonly Law[];
  /** Its own symbol, and all those that its equations rest on. */
  readonly symbols: Definitions;

  constructor(
    readonly name: string,
    readonly arity: number,
    equations: readonly Equality[],
    definitionOf: (symbol: string) => SymbolDefinition | undefined,
  ) {
    const conditions = new Conditions(name, arity, definitionOf);
    this.equations = Object.freeze([...equations]);
    this.laws = Object.freeze(
      this.equations.map((equation, at): Law => ({
        name: `${wordFor(name)}_${at + 1}`,
        origin: 'equation',
        formula: closedOver(conditions.equation(equation), equation),
      })),
    );
    const lefts = this.equations.map(({ left }) => left);
    for (const [at, second] of lefts.entries())
      for (const first of lefts.slice(0, at)) {
        const both = conditions.overlap(first, second);
        if (both) refuse('the patterns ', first, ' and ', second, ' overlap: both match ', both);
      }
    const missing = conditions.uncovered(
      lefts.map(({ args }) => args),
      arity,
    );
    if (missing) refuse('no equation covers ', individual(name, missing));
    this.decreasing = conditions.decreasing(this.equations);
    this.symbols = joined(conditions.used, new Map([[name, this]]));
    Object.freeze(this);
  }

  static is(definition: object): definition is RecursiveFunction {
    return #checked in definition && definition.#checked;
  }
}
