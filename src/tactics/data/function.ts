// What `function` gives: the equations, which the kernel accepts or refuses, and the theorem of totality.
import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { RecursiveFunction } from '../../kernel/recursion.js';
import { Refusal } from '../../kernel/refusal.js';
import { Theorem } from '../../kernel/theorem.js';
import type { Equality, Formula, Individual, Predicate } from '../../logic/formula.js';
import { asMembership } from '../../logic/guards.js';
import { wordFor } from '../../logic/names.js';
import { freeSymbols } from '../../logic/symbols.js';
import { describeRefusal } from '../../proofs/refusal.js';
import { printExpression, printType } from '../../syntax/print-formula.js';
import type { Word } from '../../syntax/raw.js';
import { kernelDefinitionOf, type FunctionDeclaration, type Origin, type TypeSignature } from '../../theory/data.js';
import { symbolDeclaration, type Library } from '../../theory/library.js';
import { GuardProver } from '../elaboration/guards.js';
import { Unifier } from '../elaboration/unifier.js';
import { provedSchema } from './declaration.js';
import { Totality } from './totality.js';
import { caseOf, fieldsOf, instanceOfType, membershipIn, telescope } from './types.js';

/** An equation, and where its sides were written. */
export interface WrittenEquation {
  readonly equality: Equality;
  readonly at: number;
}

/** The types of a pattern's variables, as hypotheses. */
function variablesOf(library: Library, pattern: Individual, type: Predicate, at: number): Formula[] {
  const declared = symbolDeclaration(library, pattern);
  if (declared?.kind !== 'constructor') return [membershipIn(type, pattern)];
  const instance = instanceOfType(library, type);
  if (!instance || instance.data !== declared.data)
    throw new Problem(
      `The pattern ${printExpression(pattern)} is of type ${declared.data.definition.name}, but ${printType(type)} is needed.`,
      { at },
    );
  return fieldsOf(instance, declared).flatMap((field, position) =>
    variablesOf(library, present(pattern.args[position]), field.type, at),
  );
}

/** A type error is reported in the user's own variables, before any proof is built. */
function checkRightSide(
  library: Library,
  name: string,
  signature: TypeSignature,
  { equality, at }: WrittenEquation,
  known: readonly Formula[],
): void {
  const fields = signature.arguments.map((type) => ({ type, isRecursive: false }));
  const { variables, value } = caseOf(name, fields, ({ type }, variable) => [membershipIn(type, variable)]);
  const hypotheses = [...known, telescope(variables, membershipIn(signature.result, value))].map((type) => ({
    term: make.UNIT,
    type,
  }));
  const prover = new GuardProver(new Unifier(), library, 'NK');
  if (prover.prove(membershipIn(signature.result, equality.right), hypotheses)) return;
  const { member, type } = present(asMembership(present(prover.failure)));
  throw new Problem(
    `In the equation for ${printExpression(equality.left)}, ${printExpression(member)} is not of type ${printType(type)}.`,
    { at },
  );
}

export function declareFunction(
  library: Library,
  name: Word,
  signature: TypeSignature,
  equations: readonly WrittenEquation[],
  origin: Origin,
): FunctionDeclaration {
  const arity = signature.arguments.length;
  const known = equations.map(({ equality: { left }, at }) =>
    left.head === name.text && left.args.length === arity
      ? left.args.flatMap((pattern, position) =>
          variablesOf(library, pattern, present(signature.arguments[position]), at),
        )
      : [],
  );
  let definition;
  try {
    definition = new RecursiveFunction(
      name.text,
      arity,
      equations.map(({ equality }) => equality),
      (symbol) => {
        const declared = library.symbols.get(symbol);
        return declared && kernelDefinitionOf(declared);
      },
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const culprit = equations.findLast(({ equality }) => error.parts.includes(equality.left));

    throw new Problem(`${name.text} cannot be defined: ${describeRefusal(error)}.`, { at: (culprit ?? name).at });
  }
  equations.forEach((equation, at) => checkRightSide(library, name.text, signature, equation, present(known[at])));
  const laws = Theorem.lawsOf(definition);
  const { formula, proof } = new Totality(library, definition, signature, laws);
  const parameters = [...freeSymbols([formula]).values()]
    .filter(({ role }) => role === 'predicate')
    .map((symbol) => symbol.name);
  return {
    kind: 'function',
    origin,
    ...signature,
    definition,
    equations: laws,
    totality: provedSchema(wordFor(name.text), formula, proof, parameters),
  };
}
