// `data` and `function`, as the blocks of an article.
import { present } from '../base/problem.js';
import { individual, type Formula, type Individual, type Predicate } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { instanceOf } from '../logic/substitution.js';
import { printFormula, printType } from '../syntax/print-formula.js';
import { isInfixFunction } from '../syntax/raw.js';
import type { DataDeclaration, FunctionDeclaration } from '../theory/data.js';
import type { Block } from './blocks.js';

const applied = (name: string, args: readonly string[]) => (args.length > 0 ? `${name}(${args.join(', ')})` : name);

const atTypes = (name: string, types: readonly Predicate[]) =>
  isInfixFunction(name) ? types.map(printType).join(` ${name} `) : applied(name, types.map(printType));

export function dataBlock({ definition: { name }, parameters, constructors }: DataDeclaration): Block {
  const cases = constructors.map((constructor) => atTypes(constructor.name, constructor.arguments));
  return {
    kind: 'declaration',
    noun: 'Data type',
    name,
    lines: [`${applied(name, parameters)} := ${cases.join(' | ')}`],
  };
}

/** The variables of `∀x…. A`, made free, and A. */
export function withoutQuantifiers(formula: Formula): { variables: Individual[]; body: Formula } {
  const variables: Individual[] = [];
  while (formula.kind === 'forall') {
    const variable = individual(uniqueName(formula.binder.name));
    variables.push(variable);
    formula = instanceOf(formula, variable);
  }
  return { variables, body: formula };
}

export function functionBlock(name: string, { arguments: types, result, equations }: FunctionDeclaration): Block {
  const lines = equations.map(({ sequent }) => printFormula(withoutQuantifiers(present(sequent.current)).body));
  return {
    kind: 'declaration',
    noun: 'Function',
    name,
    lines: [`${atTypes(name, types)} : ${printType(result)}`, ...lines],
  };
}
