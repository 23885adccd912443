// A data type at given parameters, and the formulas that its principles are made of.
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { Theorem } from '../../kernel/theorem.js';
import {
  binary,
  individual,
  type Argument,
  type Formula,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { dataOf } from '../../logic/guards.js';
import { hintOf, uniqueName } from '../../logic/names.js';
import type { System } from '../../logic/sequent.js';
import { applyPredicate, quantifyOver, replacing, shift } from '../../logic/substitution.js';
import { generalized, type Typed } from '../../proofs/derived.js';
import { inSystem } from '../../proofs/translation/systems.js';
import type { DataDeclaration, TypeSignature } from '../../theory/data.js';
import type { Library } from '../../theory/library.js';

/** `List(Nat)`, say. */
export interface DataInstance {
  readonly data: DataDeclaration;
  readonly parameters: readonly Argument[];
}

export function instanceOfType({ types }: Library, type: Predicate): DataInstance | undefined {
  const { body } = type;
  const data = body.kind === 'defined' ? types.get(body.definition) : undefined;
  return data && body.kind === 'defined'
    ? { data, parameters: body.args.slice(0, -1).map((arg) => shift(arg, -1)) }
    : undefined;
}

export interface Field {
  readonly type: Predicate;
  readonly isRecursive: boolean;
}

export function fieldsOf({ data, parameters }: DataInstance, constructor: TypeSignature): Field[] {
  const at = replacing((name) => parameters[data.parameters.indexOf(name)]);
  return constructor.arguments.map((type) => ({
    type: at.apply(type),
    isRecursive: dataOf(type.body) === data.definition,
  }));
}

/** A principle of a type, at its parameters. They are all its schematic symbols. */
export function principleAt({ data, parameters }: DataInstance, principle: Theorem, system: System = 'NK'): Term {
  return make.lemma(
    inSystem(principle, system),
    principle.parameters.map(({ name }) => present(parameters[data.parameters.indexOf(name)])),
  );
}

/** A name for a variable of a type: n for Nat, l for List(A). */
export function variableNameFor({ body }: Predicate): string {
  const name = body.kind === 'defined' ? body.definition.name : 'head' in body ? hintOf(`${body.head}`) : '';
  return /^[a-z]/.exec(name.toLowerCase())?.[0] ?? 'x';
}

/** A variable, with what is assumed of it. */
export interface Assumed {
  readonly name: string;
  readonly types: readonly Formula[];
}

/** `∀x. A → B → … → conclusion`. The first premise of each variable is written as its bound, if `isBound`. */
export const telescope = (variables: readonly Assumed[], conclusion: Formula, isBound = true): Formula =>
  variables.reduceRight<Formula>(
    (rest, { name, types }) =>
      quantifyOver(
        'forall',
        { name, sort: 'individual' },
        types.reduceRight((body, type, at) => binary('implies', type, body, isBound && at === 0), rest),
      ),
    conclusion,
  );

/** A proof of such a formula. `body` gets the proofs of each variable's premises. */
export function abstracted(variables: readonly Assumed[], body: (proofs: Typed[][]) => Term): Term {
  const names = variables.map(({ name, types }) => types.map((_, at) => uniqueName(at === 0 ? name : 'ih')));
  const proofs = variables.map(({ types }, position) =>
    types.map((type, at) => ({ term: make.free(present(names[position]?.[at])), type })),
  );
  return variables.reduceRight(
    (rest, { name, types }, position) =>
      generalized(
        name,
        types.reduceRight(
          (inner, type, at) => make.lambda(make.bind([present(names[position]?.[at])], inner), type),
          rest,
        ),
      ),
    body(proofs),
  );
}

/** A constructor at new variables, with what `assume` says of each. */
export function caseOf(
  name: string,
  fields: readonly Field[],
  assume: (field: Field, variable: Individual) => Formula[],
): { variables: Assumed[]; value: Individual } {
  const variables = fields.map((field): Assumed => {
    const unique = uniqueName(variableNameFor(field.type));
    return { name: unique, types: assume(field, individual(unique)) };
  });
  return {
    variables,
    value: individual(
      name,
      variables.map((variable) => individual(variable.name)),
    ),
  };
}

export const membershipIn = (type: Predicate, member: Individual): Formula => applyPredicate(type, [member]);
