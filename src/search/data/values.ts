// The closed terms made of constructors and spare constants. `data` and `function` are true of them.
import { present } from '../../base/problem.js';
import { individual, type Equality, type Individual, type Predicate } from '../../logic/formula.js';
import { printExpression } from '../../syntax/print-formula.js';
import type { Effort } from '../first-order/effort.js';

export interface Constructed {
  readonly name: string;
  readonly fields: readonly Predicate[];
}

/** What the script has defined. */
export interface DataSignature {
  /** Nothing if it is not a data type. */
  constructorsOf(type: Predicate): readonly Constructed[] | undefined;
  /** A constructor has no equations. Their variables are indices. */
  definitionOf(term: Individual): { readonly equations?: readonly Equality[] } | undefined;
}

/** No equation applies, as to `nil + 1`, or the value is not worth waiting for. */
export const NO_VALUE = new Error('a term has no value');

const MOST_VALUES = 100;
const LARGEST = 30;
const MOST_STEPS = 30_000;

/** Equal values are one object. */
export class DataValues {
  private readonly serials = new Map<Individual, number>();
  private readonly results = new Map<string, Individual>();
  private readonly bySize = new Map<string, Individual[][]>();
  private readonly spares: Individual[];
  private steps = 0;

  constructor(
    private readonly signature: DataSignature,
    spares: readonly string[],
    private readonly effort: Effort,
  ) {
    this.spares = spares.map((name) => this.made(name, []));
  }

  keyOf = (head: Individual['head'], args: readonly Individual[]): string =>
    `${head} ${args.map((arg) => this.serials.get(arg)).join()}`;

  /** `open` gives the value of a symbol that nothing defines. */
  of(term: Individual, open: (application: Individual) => Individual): Individual {
    this.steps = 0;
    return this.evaluate(term, [], open);
  }

  /** The smallest values of a type, in order of size. Those of a type parameter are the spare constants. */
  smallest(type?: Predicate): Individual[] {
    if (!type) return this.spares;
    const found: Individual[] = [];
    for (let size = 1; size <= LARGEST && found.length < MOST_VALUES; size++) found.push(...this.sized(type, size));
    return found;
  }

  /** Every value of a type, if there are few. */
  all(type: Predicate, within: readonly string[] = []): Individual[] | undefined {
    const key = printExpression(type);
    const constructors = within.includes(key) ? undefined : this.signature.constructorsOf(type);
    const found: Individual[] = [];
    for (const { name, fields } of constructors ?? []) {
      let rows: Individual[][] = [[]];
      for (const field of fields) {
        const values = this.all(field, [...within, key]);
        if (!values || rows.length * values.length > MOST_VALUES) return undefined;
        rows = rows.flatMap((row) => values.map((value) => [...row, value]));
      }
      found.push(...rows.map((row) => this.made(name, row)));
    }
    return constructors && found;
  }

  private sized(type: Predicate, size: number): Individual[] {
    const constructors = this.signature.constructorsOf(type);
    if (!constructors) return this.spares.slice(size - 1, size);
    const key = printExpression(type);
    const known = this.bySize.get(key) ?? [];
    this.bySize.set(key, known);
    return (known[size] ??= constructors
      .flatMap(({ name, fields }) => this.rows(fields, size - 1).map((row) => this.made(name, row)))
      .slice(0, MOST_VALUES));
  }

  /** Lists of values of these types, whose sizes add up to `size`. */
  private rows([first, ...others]: readonly Predicate[], size: number): Individual[][] {
    if (!first) return size === 0 ? [[]] : [];
    const found: Individual[][] = [];
    for (let own = 1; own <= size - others.length && found.length < MOST_VALUES; own++) {
      this.effort.spend(5);
      const values = this.sized(first, own);
      const rests = values.length > 0 ? this.rows(others, size - own) : [];
      found.push(...values.flatMap((value) => rests.map((rest) => [value, ...rest])).slice(0, MOST_VALUES));
    }
    return found;
  }

  private made(head: Individual['head'], args: readonly Individual[]): Individual {
    const key = this.keyOf(head, args);
    let value = this.results.get(key);
    if (!value) {
      this.results.set(key, (value = individual(head, args)));
      this.serials.set(value, this.serials.size);
    }
    return value;
  }

  private evaluate(term: Individual, bound: Individual[], open: (application: Individual) => Individual): Individual {
    this.effort.spend();
    if (typeof term.head === 'number') return present(bound[term.head]);
    if (this.serials.has(term)) return term;
    const args = term.args.map((arg) => this.evaluate(arg, bound, open));
    const definition = this.signature.definitionOf(term);
    if (!definition) return open(individual(term.head, args));
    if (!definition.equations) return this.made(term.head, args);
    const key = this.keyOf(term.head, args);
    const known = this.results.get(key);
    if (known) return known;
    if (++this.steps > MOST_STEPS) throw NO_VALUE;
    for (const { left, right } of definition.equations) {
      const parts: Individual[] = [];
      if (!left.args.every((pattern, at) => matches(pattern, present(args[at]), parts))) continue;
      const value = this.evaluate(right, parts, open);
      this.results.set(key, value);
      return value;
    }
    throw NO_VALUE;
  }
}

function matches({ head, args }: Individual, value: Individual, parts: Individual[]): boolean {
  if (typeof head === 'string')
    return head === value.head && args.every((arg, at) => matches(arg, present(value.args[at]), parts));
  parts[head] = value;
  return true;
}
