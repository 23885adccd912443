// Replacing a part of a formula by an equivalent, under any connective or binder.
import { tick } from '../../base/limits.js';
import { scopeOver } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Side, Term } from '../../calculi/term.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import {
  binary,
  FALSE,
  iff,
  mapFormula,
  symbolArgument,
  type Connective,
  type Formula,
  type Quantified,
} from '../../logic/formula.js';
import { isGuarded } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import { instanceOf, quantifyOver } from '../../logic/substitution.js';
import { matchOver, projected, type Typed } from '../../proofs/derived.js';

/** Two formulas, with the way from a proof of each to a proof of the other. */
export interface Conversion {
  readonly from: Formula;
  readonly to: Formula;
  forward(proof: Term): Term;
  back(proof: Term): Term;
}

export const unchanged = (from: Formula, to = from): Conversion => ({
  from,
  to,
  forward: (proof) => proof,
  back: (proof) => proof,
});

export const reversed = ({ from, to, forward, back }: Conversion): Conversion => ({
  from: to,
  to: from,
  forward: back,
  back: forward,
});

export function followedBy(first: Conversion | undefined, next: Conversion | undefined): Conversion | undefined {
  if (!first || !next) return first ?? next;
  return {
    from: first.from,
    to: next.to,
    forward: (proof) => next.forward(first.forward(proof)),
    back: (proof) => first.back(next.back(proof)),
  };
}

/** What a proof of `left ↔ right` gives. */
export function byEquivalence(term: Term, left: Formula, right: Formula): Conversion {
  const half = (side: Side) => (proof: Term) =>
    make.apply(projected({ term, type: iff(left, right) }, side).term, proof);
  return { from: left, to: right, forward: half('left'), back: half('right') };
}

/** Converts a part, if it changes. `guards` are those of the quantifiers around it. */
export type Converter = (part: Formula, guards: readonly Typed[]) => Conversion | undefined;

/** From a proof of `left.from ∘ right.from` to one of `to`. `guard` names the left part, for the right one's conversion. */
function carried(kind: Connective, to: Formula, left: Conversion, right: Conversion, guard: string, proof: Term): Term {
  const known = make.free(guard);
  switch (kind) {
    case 'implies':
      return make.lambda(make.bind([guard], right.forward(make.apply(proof, left.back(known)))), left.to);
    case 'and': {
      const y = uniqueName('y');
      return make.match(proof, make.bind([guard, y], make.pair(left.forward(known), right.forward(make.free(y)))), to);
    }
    case 'or': {
      const branch = (side: Side, part: Conversion) => scopeOver('x', (x) => make.inject(side, part.forward(x), to));
      return make.cases(proof, branch('left', left), branch('right', right), to);
    }
    case 'iff': {
      const half = (a: Conversion, b: Conversion, part: Term) => carried('implies', to, a, b, uniqueName('x'), part);
      return matchOver(proof, to, (there, back) => make.pair(half(left, right, there), half(right, left, back)));
    }
    case 'minus': {
      const [k, b] = [uniqueName('k'), uniqueName('b')];
      const packed = (x: Term) => make.pack(left.forward(x), make.free(b), scopeOver('y', right.back), to);
      const body = scopeOver('x', (x) => make.mu(make.bind([b], make.named(make.free(k), packed(x))), right.from));
      return make.catchAs(k, make.resume(proof, body, to), to);
    }
  }
}

function underQuantifier(formula: Quantified, convert: Converter, guards: readonly Typed[]): Conversion | undefined {
  const symbol = { name: uniqueName(formula.binder.name), sort: formula.binder.sort };
  const argument = symbolArgument(symbol.name, symbol.sort);
  const inner = convert(instanceOf(formula, argument), guards);
  if (!inner) return undefined;
  const to = quantifyOver(formula.kind, symbol, inner.to);
  function carry(way: Conversion['forward'], target: Formula, proof: Term): Term {
    if (formula.kind === 'forall')
      return make.generalize(make.bindSymbol(symbol, [], way(make.instantiate(proof, argument))));
    const { names, body } = scopeOver('h', (h) => make.witness(argument, way(h), target));
    return make.unpack(proof, make.bindSymbol(symbol, names, body), target);
  }
  return {
    from: formula,
    to,
    forward: (proof) => carry(inner.forward, to, proof),
    back: (proof) => carry(inner.back, formula, proof),
  };
}

/** Converts the formulas directly inside a formula. A guard stays as it is. */
export function inParts(formula: Formula, convert: Converter, guards: readonly Typed[] = []): Conversion | undefined {
  tick();
  if (formula.kind === 'forall' || formula.kind === 'exists') return underQuantifier(formula, convert, guards);
  if (formula.kind !== 'not' && !('isBound' in formula)) return undefined;
  const form = formula.kind === 'not' ? binary('implies', formula.body, FALSE) : formula;
  const guard = uniqueName('x');
  const hasGuard = formula.kind !== 'not' && isGuarded(form);
  const first = hasGuard ? undefined : convert(form.left, guards);
  const second =
    formula.kind === 'not'
      ? undefined
      : convert(form.right, hasGuard ? [...guards, { term: make.free(guard), type: form.left }] : guards);
  if (!first && !second) return undefined;
  const [left, right] = [first ?? unchanged(form.left), second ?? unchanged(form.right)];
  const to =
    formula.kind === 'not' ? mapFormula(formula, () => left.to) : binary(form.kind, left.to, right.to, form.isBound);
  return {
    from: formula,
    to,
    forward: (proof) => carried(form.kind, to, left, right, guard, proof),
    back: (proof) => carried(form.kind, formula, reversed(left), reversed(right), guard, proof),
  };
}

/** A pattern is not matched inside notation, where `¬A` would be an implication and `t = u` a quantifier. */
export const isAlike = (pattern: Formula, formula: Formula): boolean =>
  exposeDefinitions(pattern).kind === exposeDefinitions(formula).kind;
