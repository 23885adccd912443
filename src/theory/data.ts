// What `data` and `function` have declared.
import { DataType, type Constructor } from '../kernel/data.js';
import { RecursiveFunction, type SymbolDefinition } from '../kernel/recursion.js';
import { Theorem } from '../kernel/theorem.js';
import type { Definition, Predicate } from '../logic/formula.js';

/** The types of a constructor or a function. A type parameter is a free predicate of that name. */
export interface TypeSignature {
  readonly arguments: readonly Predicate[];
  readonly result: Predicate;
}

export interface DataDeclaration {
  readonly definition: Definition;
  readonly type: DataType;
  /** The names of its type parameters. */
  readonly parameters: readonly string[];
  readonly constructors: readonly (Constructor & TypeSignature)[];
  /** `∀x : T. ∀X. … → X(x)`, with a premise for each constructor. That of induction has X of the parts too. */
  readonly cases: Theorem;
  readonly induction: Theorem;
}

interface Total extends TypeSignature {
  readonly origin: Origin;
  /** `∀x… : T…. R(f(x…))`. */
  readonly totality: Theorem;
}

export interface ConstructorDeclaration extends Total {
  readonly kind: 'constructor';
  readonly data: DataDeclaration;
  /** One for each argument. */
  readonly injectivity: readonly Theorem[];
  /** `c(x…) ≠ d(y…)`, for each later constructor d. */
  readonly distinctness: ReadonlyMap<string, Theorem>;
}

export interface FunctionDeclaration extends Total {
  readonly kind: 'function';
  readonly definition: RecursiveFunction;
  readonly equations: readonly Theorem[];
}

export type SymbolDeclaration = ConstructorDeclaration | FunctionDeclaration;

export const kernelDefinitionOf = (declared: SymbolDeclaration): SymbolDefinition =>
  declared.kind === 'function' ? declared.definition : declared.data.type;

export interface Origin {
  readonly file: string;
  readonly line: number;
}
