// Computing with the equations of `function`.
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { RecursiveFunction } from '../../kernel/recursion.js';
import { individual, type Head, type Individual } from '../../logic/formula.js';
import { partsOfIndividual } from '../../logic/symbols.js';
import { instantiated } from '../../proofs/derived.js';
import { symbolDeclaration, type Library } from '../../theory/library.js';
import { isConstructed } from './constructors.js';

/** Matches a linear pattern of constructors, and gathers the values of its variables from left to right. */
function matches(library: Library, pattern: Individual, term: Individual, values: Map<Head, Individual>): boolean {
  if (!isConstructed(library, pattern)) return values.set(pattern.head, term).size > 0;
  return (
    pattern.head === term.head &&
    pattern.args.length === term.args.length &&
    pattern.args.every((part, at) => matches(library, part, term.args[at] as Individual, values))
  );
}

/** The instance of an equation that has this term on its left. */
export function equationFor(library: Library, term: Individual): { proof: Term; result: Individual } | undefined {
  const declared = symbolDeclaration(library, term);
  if (declared?.kind !== 'function') return undefined;
  for (const [at, { left, right }] of declared.definition.equations.entries()) {
    const values = new Map<Head, Individual>();
    if (!left.args.every((pattern, position) => matches(library, pattern, term.args[position] as Individual, values)))
      continue;
    const filled = (part: Individual): Individual =>
      values.get(part.head) ?? individual(part.head, part.args.map(filled));
    return {
      proof: instantiated(make.lemma(present(declared.equations[at])), [...values.values()]),
      result: filled(right),
    };
  }
  return undefined;
}

const delayed = new WeakMap<RecursiveFunction, ReadonlySet<number>>();

/** The arguments that a function only passes on, at most once, as `if` does its branches. They are computed only if needed. */
export function delayedArguments(library: Library, definition: RecursiveFunction): ReadonlySet<number> {
  let positions = delayed.get(definition);
  if (positions) return positions;
  const isPassedOn = (at: number) =>
    definition.equations.every(({ left, right }) => {
      const pattern = present(left.args[at]);
      return (
        !isConstructed(library, pattern) &&
        [...partsOfIndividual(right)].filter(({ head }) => head === pattern.head).length <= 1
      );
    });
  positions = new Set(
    definition.decreasing === undefined ? [...Array(definition.arity).keys()].filter(isPassedOn) : [],
  );
  delayed.set(definition, positions);
  return positions;
}
