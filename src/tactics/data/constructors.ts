// What injectivity and distinctness say of an equality.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { equals, type Equality, type Individual } from '../../logic/formula.js';
import { instantiated, symmetric } from '../../proofs/derived.js';
import { symbolDeclaration, type Library } from '../../theory/library.js';

const constructorOf = (library: Library, term: Individual) => {
  const declared = symbolDeclaration(library, term);
  return declared?.kind === 'constructor' ? declared : undefined;
};

export const isConstructed = (library: Library, term: Individual): boolean =>
  constructorOf(library, term) !== undefined;

export interface PartEquality {
  readonly equality: Equality;
  /** From a proof of the whole equality. */
  readonly from: (proof: Term) => Term;
}

/** The equalities of the arguments, if both sides have the same constructor. */
export function injected(library: Library, { left, right }: Equality): PartEquality[] | undefined {
  const constructor = left.head === right.head ? constructorOf(library, left) : undefined;
  return constructor?.injectivity.map((law, at) => ({
    equality: equals(present(left.args[at]), present(right.args[at])),
    from: (proof) => make.apply(instantiated(make.lemma(law), [...left.args, ...right.args]), proof),
  }));
}

/** The way from a proof of the equality to ⊥, if its sides have different constructors at some place. */
export function clashOf(library: Library, equality: Equality): ((proof: Term) => Term) | undefined {
  tick();
  const { left, right } = equality;
  const refute = (first: Individual, second: Individual) => {
    const law = constructorOf(library, second) && constructorOf(library, first)?.distinctness.get(`${second.head}`);
    return law && instantiated(make.lemma(law), [...first.args, ...second.args]);
  };
  const [direct, mirrored] = [refute(left, right), refute(right, left)];
  if (direct) return (proof) => make.apply(direct, proof);
  if (mirrored) return (proof) => make.apply(mirrored, symmetric(proof, left));
  for (const part of injected(library, equality) ?? []) {
    const inner = clashOf(library, part.equality);
    if (inner) return (proof) => inner(part.from(proof));
  }
  return undefined;
}
