// The laws of ⊤ and ⊥, and of equalities between constructors.
import { scopeOver } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Side, Term } from '../../calculi/term.js';
import { formOf, sameFormula, sameIndividual, unfoldOnce } from '../../logic/conversion.js';
import {
  and,
  equals,
  FALSE,
  individual,
  predicate,
  TRUE,
  type Binary,
  type Equality,
  type Formula,
} from '../../logic/formula.js';
import { lambdaOver, matchOver, projected, transported, type Typed } from '../../proofs/derived.js';
import type { Library } from '../../theory/library.js';
import { clashOf, injected } from '../data/constructors.js';
import { unchanged, type Conversion } from '../elaboration/congruence.js';

export const byProof = (from: Formula, proof: Term): Conversion => ({
  from,
  to: TRUE,
  forward: () => make.UNIT,
  back: () => proof,
});

export const byRefutation = (from: Formula, refute: (proof: Term) => Term): Conversion => ({
  from,
  to: FALSE,
  forward: refute,
  back: (proof) => make.abort(proof, from),
});

const OTHER = { left: 'right', right: 'left' } as const;

function inConjunction(from: Binary, side: Side): Conversion | undefined {
  const part = (which: Side) => (term: Term) => projected({ term, type: from }, which).term;
  if (from[side].kind === 'false') return byRefutation(from, part(side));
  if (from[side].kind !== 'true' || from.isBound) return undefined;
  const back = (proof: Term) => (side === 'left' ? make.pair(make.UNIT, proof) : make.pair(proof, make.UNIT));
  return { from, to: from[OTHER[side]], forward: part(OTHER[side]), back };
}

function inDisjunction(from: Binary, side: Side): Conversion | undefined {
  if (from[side].kind === 'true') return byProof(from, make.inject(side, make.UNIT, from));
  if (from[side].kind !== 'false') return undefined;
  const to = from[OTHER[side]];
  const branch = (which: Side) => scopeOver('x', (x) => (which === side ? make.abort(x, to) : x));
  return {
    from,
    to,
    forward: (proof) => make.cases(proof, branch('left'), branch('right'), to),
    back: (proof) => make.inject(OTHER[side], proof, from),
  };
}

function inImplication(from: Formula, left: Formula, right: Formula): Conversion | undefined {
  if (right.kind === 'true')
    return byProof(
      from,
      lambdaOver('x', left, () => make.UNIT),
    );
  if (left.kind === 'false')
    return byProof(
      from,
      lambdaOver('x', left, (x) => (right.kind === 'false' ? x : make.abort(x, right))),
    );
  if (sameFormula(left, right))
    return byProof(
      from,
      lambdaOver('x', left, (x) => x),
    );
  if (left.kind !== 'true') return undefined;
  return {
    from,
    to: right,
    forward: (proof) => make.apply(proof, make.UNIT),
    back: (proof) => lambdaOver('x', left, () => proof),
  };
}

function ofEquality(from: Equality, library: Library): Conversion | undefined {
  const { left, right } = from;
  if (sameIndividual(left, right)) return byProof(from, reflexivity(left));
  const clash = clashOf(library, from);
  if (clash) return byRefutation(from, clash);
  const parts = injected(library, from);
  if (!parts) return undefined;
  const to = parts.map(({ equality }): Formula => equality).reduceRight((rest, equality) => and(equality, rest));
  const forward = (proof: Term) =>
    parts.map((part) => part.from(proof)).reduceRight((rest, part) => make.pair(part, rest));
  /** Replaces the arguments one by one, in a proof of `left = left`. */
  function back(proofs: Typed, done: Term, at = 0): Term {
    const motive = predicate(
      ['z'],
      equals(left, individual(left.head, [...right.args.slice(0, at), individual(0), ...left.args.slice(at + 1)])),
    );
    if (at === left.args.length - 1) return transported(proofs.term, motive, done);
    return matchOver(proofs.term, from, (first, term) =>
      back({ term, type: formOf(proofs.type, 'and').right }, transported(first, motive, done), at + 1),
    );
  }
  return {
    from,
    to,
    forward: (proof) => (parts.length === 1 ? forward(proof) : make.letIn(proof, scopeOver('e', forward))),
    back: (term) => back({ term, type: to }, reflexivity(left)),
  };
}

/** One step at the outermost form, if its parts are simplified. */
export function byConstants(from: Formula, library: Library): Conversion | undefined {
  switch (from.kind) {
    case 'and':
      return inConjunction(from, 'left') ?? inConjunction(from, 'right');
    case 'or':
      return inDisjunction(from, 'left') ?? inDisjunction(from, 'right');
    case 'implies':
      return inImplication(from, from.left, from.right);
    case 'not':
      return inImplication(from, from.body, FALSE);
    case 'iff': {
      const isOpen =
        sameFormula(from.left, from.right) ||
        [from.left, from.right].some(({ kind }) => kind === 'true' || kind === 'false');
      return isOpen ? unchanged(from, unfoldOnce(from)) : undefined;
    }
    case 'forall':
      return from.body.kind === 'true'
        ? byProof(from, make.generalize(make.bindSymbol(from.binder, [], make.UNIT)))
        : undefined;
    case 'exists':
      if (from.body.kind !== 'false') return undefined;
      return byRefutation(from, (proof) =>
        make.unpack(proof, make.bindSymbol(from.binder, ['h'], make.bound(0)), FALSE),
      );
    case 'equals':
      return ofEquality(from, library);
    default:
      from.kind satisfies 'atom' | 'defined' | 'true' | 'false' | 'minus';
      return undefined;
  }
}
