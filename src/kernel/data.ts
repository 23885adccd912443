// The first definitional principle: the constructors of a data type are injective and distinct.
//
// Both principles hold when the individuals are the closed terms made of constructors and of one spare constant.
// The predicate of a type, its induction and its totality theorems are ordinary definitions and theorems.
import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import { equals, implies, individual, unequal, type Formula, type Individual } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { quantifyOver } from '../logic/substitution.js';
import { refuse } from './refusal.js';

export interface Constructor {
  readonly name: string;
  readonly arity: number;
}

/** A formula that holds by definition. Its free symbols are those that definitions give meaning to. */
export interface Law {
  readonly name: string;
  readonly origin: 'injectivity' | 'distinctness' | 'equation';
  readonly formula: Formula;
}

/** `∀x…. formula`, over free individuals. */
export const closedOver = (variables: readonly Individual[], formula: Formula): Formula =>
  variables.reduceRight(
    (body, { head }) => quantifyOver('forall', { name: `${head}`, sort: 'individual' }, body),
    formula,
  );

/** A constructor at new variables. */
const pattern = ({ name, arity }: Constructor, hint: string) =>
  individual(
    name,
    Array.from({ length: arity }, () => individual(uniqueName(hint))),
  );

//  c(x₁, …, xₙ) = c(y₁, …, yₙ) → xᵢ = yᵢ
function injectivity(constructor: Constructor): Law[] {
  const [left, right] = [pattern(constructor, 'x'), pattern(constructor, 'y')];
  return left.args.map((x, at) => ({
    name: `${constructor.name}_injective${constructor.arity > 1 ? `_${at + 1}` : ''}`,
    origin: 'injectivity',
    formula: closedOver(
      [...left.args, ...right.args],
      implies(equals(left, right), equals(x, present(right.args[at]))),
    ),
  }));
}

//  c(x…) ≠ d(y…)
function distinctness(type: string, first: Constructor, second: Constructor): Law {
  const [left, right] = [pattern(first, 'x'), pattern(second, 'y')];
  const formula = closedOver([...left.args, ...right.args], unequal(equals(left, right)));
  return { name: `${type}_${first.name}_not_${second.name}`, origin: 'distinctness', formula };
}

export class DataType {
  readonly #checked = true;
  readonly constructors: readonly Constructor[];
  readonly laws: readonly Law[];

  constructor(
    readonly name: string,
    constructors: readonly Constructor[],
  ) {
    const all = constructors.map(({ name, arity }) => Object.freeze({ name, arity }));
    const repeated = all.find((each, at) => all.findIndex(({ name }) => name === each.name) < at);
    if (repeated) refuse(`the constructor ${repeated.name} is given twice`);
    tick(all.length ** 2);
    this.constructors = Object.freeze(all);
    this.laws = Object.freeze([
      ...all.flatMap(injectivity),
      ...all.flatMap((first, at) => all.slice(at + 1).map((second) => distinctness(name, first, second))),
    ]);
    Object.freeze(this);
  }

  static is(definition: object): definition is DataType {
    return #checked in definition && definition.#checked;
  }

  /** The symbols that it gives meaning to. */
  get symbols(): ReadonlyMap<string, DataType> {
    return new Map(this.constructors.map(({ name }) => [name, this]));
  }
}
