// What `data` gives: a predicate, as in Parigot's paper, and its theorems, which the kernel checks like any other.
import { present } from '../../base/problem.js';
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Side, Term } from '../../calculi/term.js';
import { DataType } from '../../kernel/data.js';
import { Theorem } from '../../kernel/theorem.js';
import { formOf } from '../../logic/conversion.js';
import {
  and,
  defined,
  implies,
  individual,
  predicate,
  symbolArgument,
  type Definition,
  type Formula,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { sequentOf } from '../../logic/sequent.js';
import { abstractSymbols, instanceOf, quantifyOver } from '../../logic/substitution.js';
import { projected, type Typed } from '../../proofs/derived.js';
import type { ConstructorDeclaration, DataDeclaration, Origin } from '../../theory/data.js';
import { abstracted, caseOf, membershipIn, telescope, variableNameFor, type Assumed, type Field } from './types.js';

export interface ConstructorSpec {
  readonly name: string;
  /** The type of each argument. Where there is none, it is the type that is being declared. */
  readonly fields: readonly (Predicate | undefined)[];
}

const typeNamed = (name: string) => symbolArgument(name, 1) as Predicate;

/** `∀X. (a premise for each constructor) → X(x)`. A part in the type itself has what `assume` says. */
function elimination(
  constructors: readonly ConstructorSpec[],
  x: Individual,
  assume: (motive: Predicate, part: Individual) => Formula[],
  self: Predicate,
  isBound: boolean,
): Formula {
  const name = uniqueName('X');
  const motive = typeNamed(name);
  const premises = constructors.map((constructor) => {
    const fields = constructor.fields.map((type) => ({ type: type ?? self, isRecursive: !type }));
    const { variables, value } = caseOf(constructor.name, fields, (field, part) =>
      field.isRecursive ? assume(motive, part) : [membershipIn(field.type, part)],
    );
    return telescope(variables, membershipIn(motive, value), isBound);
  });
  return quantifyOver(
    'forall',
    { name, sort: 1 },
    premises.reduceRight((rest, premise) => implies(premise, rest), membershipIn(motive, x)),
  );
}

export function definitionOf(
  name: string,
  parameters: readonly string[],
  constructors: readonly ConstructorSpec[],
): Definition {
  const x = uniqueName('x');
  const body = elimination(
    constructors,
    individual(x),
    (motive, part) => [membershipIn(motive, part)],
    typeNamed('Y'),
    false,
  );
  const binders = [
    ...parameters.map((parameter) => ({ name: parameter, sort: 1 })),
    { name: 'x', sort: 'individual' } as const,
  ];
  return { name, parameters: binders, body: abstractSymbols(body, [...parameters, x]), isData: true };
}

/** Introduces `∀X. A₁ → … → Aₙ → X(t)`. */
export function byElimination(formula: Formula, body: (motive: Predicate, premises: Typed[]) => Term): Term {
  const symbol = { name: uniqueName('X'), sort: 1 };
  const motive = typeNamed(symbol.name);
  const premises: (Typed & { name: string })[] = [];
  for (let rest = instanceOf(formOf(formula, 'forall'), motive); rest.kind === 'implies'; rest = rest.right) {
    const name = uniqueName(rest.left.kind === 'atom' ? 'z' : 'f');
    premises.push({ name, term: make.free(name), type: rest.left });
  }
  const inside = premises.reduceRight(
    (inner, { name, type }) => make.lambda(make.bind([name], inner), type),
    body(motive, premises),
  );
  return make.generalize(make.bindSymbol(symbol, [], inside));
}

/** `head {x₁} p… {x₂} q… …` */
export const appliedAlong = (head: Term, variables: readonly Assumed[], operands: readonly (readonly Term[])[]): Term =>
  variables.reduce(
    (term, { name }, at) => make.applyAll(make.instantiate(term, individual(name)), present(operands[at])),
    head,
  );

/** Has the kernel check a closed NK proof. The type parameters are its schematic symbols. */
export function provedSchema(name: string, formula: Formula, proof: Term, parameters: readonly string[]): Theorem {
  const fixed = { has: (symbol: string) => !parameters.includes(symbol) };
  return Theorem.prove({ name, system: 'NK', sequent: sequentOf(formula) }, bindNames(proof), fixed);
}

class Principles {
  readonly self: Predicate;
  readonly totalities: Theorem[];

  constructor(
    private readonly definition: Definition,
    private readonly parameters: readonly string[],
    private readonly constructors: readonly ConstructorSpec[],
  ) {
    this.self = predicate(['x'], defined(definition, [...parameters.map(typeNamed), individual(0)]));
    this.totalities = constructors.map((constructor, at) => this.totality(constructor, at));
  }

  /** `∀x : T. ∀X. … → X(x)`, with X of each part in the type too if `isInduction`. */
  principle(name: string, isInduction: boolean): Theorem {
    const { self, constructors } = this;
    const x = individual(uniqueName(variableNameFor(self)));
    const subject = [{ name: `${x.head}`, types: [membershipIn(self, x)] }];
    const assume = (motive: Predicate, part: Individual) => [
      membershipIn(self, part),
      ...(isInduction ? [membershipIn(motive, part)] : []),
    ];
    const formula = elimination(constructors, x, assume, self, true);
    const isRecursive = constructors.some(({ fields }) => fields.includes(undefined));
    const proof = abstracted(subject, (proofs) => {
      const membership = present(proofs[0]?.[0]).term;
      return isRecursive
        ? byElimination(formula, (motive, premises) => this.iteration(membership, x, motive, premises, isInduction))
        : membership;
    });
    return provedSchema(name, telescope(subject, formula), proof, this.parameters);
  }

  /** Iterates on pairs, whose first half rebuilds the value. Each half is projected where it is needed, so by name nothing else is computed. */
  private iteration(
    membership: Term,
    x: Individual,
    motive: Predicate,
    premises: readonly Typed[],
    isInduction: boolean,
  ): Term {
    const both = predicate(['x'], and(this.self.body, motive.body));
    const steps = this.constructors.map((constructor, at) => {
      const fields = this.fields(constructor);
      const { variables } = caseOf(constructor.name, fields, ({ type, isRecursive }, part) => [
        membershipIn(isRecursive ? both : type, part),
      ]);
      return abstracted(variables, (proofs) => {
        const halves = (sides: readonly Side[]) =>
          fields.map(({ isRecursive }, position) => {
            const part = present(proofs[position]?.[0]);
            return isRecursive ? sides.map((side) => projected(part, side).term) : [part.term];
          });
        const totality = present(this.totalities[at]);
        const rebuilt = appliedAlong(
          make.lemma(
            totality,
            totality.parameters.map(({ name }) => typeNamed(name)),
          ),
          variables,
          halves(['left']),
        );
        return make.pair(
          rebuilt,
          appliedAlong(present(premises[at]).term, variables, halves(isInduction ? ['left', 'right'] : ['left'])),
        );
      });
    });
    return projected(
      { term: make.applyAll(make.instantiate(membership, both), steps), type: membershipIn(both, x) },
      'right',
    ).term;
  }

  private fields = ({ fields }: ConstructorSpec): Field[] =>
    fields.map((type) => ({ type: type ?? this.self, isRecursive: !type }));

  private totality(constructor: ConstructorSpec, position: number): Theorem {
    const fields = this.fields(constructor);
    const { variables, value } = caseOf(constructor.name, fields, ({ type }, part) => [membershipIn(type, part)]);
    const proof = abstracted(variables, (proofs) =>
      byElimination(membershipIn(this.self, value), (motive, premises) => {
        const iterated = (part: Term) =>
          make.applyAll(
            make.instantiate(part, motive),
            premises.map(({ term }) => term),
          );
        const parts = proofs.map((each, at) =>
          each.map(({ term }) => (fields[at]?.isRecursive ? iterated(term) : term)),
        );
        return appliedAlong(present(premises[position]).term, variables, parts);
      }),
    );
    return provedSchema(
      `${this.definition.name}_${constructor.name}`,
      telescope(variables, membershipIn(this.self, value)),
      proof,
      this.parameters,
    );
  }
}

/** The type, and a declaration for each constructor. */
export function declareData(
  name: string,
  parameters: readonly string[],
  specs: readonly ConstructorSpec[],
  origin: Origin,
): { data: DataDeclaration; symbols: Map<string, ConstructorDeclaration> } {
  const type = new DataType(
    name,
    specs.map((spec) => ({ name: spec.name, arity: spec.fields.length })),
  );
  const definition = definitionOf(name, parameters, specs);
  const principles = new Principles(definition, parameters, specs);
  const { self, totalities } = principles;
  const constructors = specs.map(({ name, fields }) => ({
    name,
    arity: fields.length,
    arguments: fields.map((field) => field ?? self),
    result: self,
  }));
  const data = {
    definition,
    type,
    parameters,
    constructors,
    cases: principles.principle(`${name}_cases`, false),
    induction: principles.principle(`${name}_induction`, true),
  };
  // The laws come in order: injectivity by constructor and argument, then distinctness by pairs.
  const laws = Theorem.lawsOf(type);
  const injectivities = constructors.map(({ arity }) => laws.splice(0, arity));
  const symbols = constructors.map((constructor, at): [string, ConstructorDeclaration] => [
    constructor.name,
    {
      kind: 'constructor',
      origin,
      data,
      arguments: constructor.arguments,
      result: self,
      totality: present(totalities[at]),
      injectivity: present(injectivities[at]),
      distinctness: new Map(constructors.slice(at + 1).map((later) => [later.name, present(laws.shift())])),
    },
  ]);
  return { data, symbols: new Map(symbols) };
}
