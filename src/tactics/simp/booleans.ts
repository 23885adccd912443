import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import { replaceSymbols } from '../../calculi/substitution.js';
import { asEquality, formOf } from '../../logic/conversion.js';
import { equals, implies, individual, not, predicate } from '../../logic/formula.js';
import type { System } from '../../logic/sequent.js';
import { lambdaOver, type Typed } from '../../proofs/derived.js';
import { symbolDeclaration, type Library } from '../../theory/library.js';
import { membershipIn, principleAt } from '../data/types.js';
import { GuardProver } from '../elaboration/guards.js';
import { Unifier } from '../elaboration/unifier.js';

/** In a type of two constants, `t ≠ true` says `t = false`, which can rewrite. */
export function asOtherValue(
  { term, type }: Typed,
  hypotheses: readonly Typed[],
  library: Library,
  system: System,
): Typed | undefined {
  const denied = type.kind === 'not' ? asEquality(type.body) : undefined;
  const constant = denied && symbolDeclaration(library, denied.right);
  const constructors = constant?.kind === 'constructor' ? constant.data.constructors : [];
  if (
    !denied ||
    constant?.kind !== 'constructor' ||
    constructors.length !== 2 ||
    constructors.some(({ arity }) => arity > 0) ||
    constant.data.parameters.length > 0
  )
    return undefined;
  const unifier = new Unifier();
  const guard = new GuardProver(unifier, library, system).prove(membershipIn(constant.result, denied.left), hypotheses);
  const other = individual(present(constructors.find(({ name }) => name !== denied.right.head)).name);
  const motive = predicate(['z'], implies(not(equals(individual(0), denied.right)), equals(individual(0), other)));
  const branches = constructors.map(({ name }) => {
    const { left, right } = formOf(membershipIn(motive, individual(name)), 'implies');
    return lambdaOver('n', left, (n) =>
      name === other.head ? reflexivity(other) : make.abort(make.apply(n, reflexivity(denied.right)), right),
    );
  });
  const cases = make.instantiate(
    principleAt({ data: constant.data, parameters: [] }, constant.data.cases, system),
    denied.left,
  );
  return (
    guard && {
      term: make.applyAll(
        make.instantiate(make.apply(cases, replaceSymbols(guard, unifier.substitution(true))), motive),
        [...branches, term],
      ),
      type: equals(denied.left, other),
    }
  );
}
