// A type is a predicate of one individual. A guard is a premise that only puts a term in a type.
import {
  atom,
  defined,
  individual,
  predicate,
  type Definition,
  type Formula,
  type Head,
  type Individual,
  type Predicate,
  type Quantified,
} from './formula.js';
import { shift } from './substitution.js';

export interface Membership {
  readonly type: Predicate;
  readonly member: Individual;
}

/** An atom or a defined formula, as a claim about its last argument. */
export function asMembership(formula: Formula): Membership | undefined {
  const member = formula.kind === 'atom' || formula.kind === 'defined' ? formula.args.at(-1) : undefined;
  if (member?.kind !== 'individual') return undefined;
  const inside = shift(formula, 1);
  const body =
    inside.kind === 'atom'
      ? atom(inside.head, inside.args.with(-1, individual(0)))
      : inside.kind === 'defined' && defined(inside.definition, inside.args.with(-1, individual(0)));
  return body ? { type: predicate(['x'], body), member } : undefined;
}

/** The `data` type that a formula puts a term in. */
export const dataOf = (formula: Formula): Definition | undefined =>
  formula.kind === 'defined' && formula.definition.isData ? formula.definition : undefined;

/** Whether it only puts a term in a `data` type, perhaps under bounded quantifiers. */
export function isGuard(formula: Formula): boolean {
  if (formula.kind === 'forall') return formula.binder.sort === 'individual' && isGuard(formula.body);
  return formula.kind === 'implies' ? isGuarded(formula) && isGuard(formula.right) : dataOf(formula) !== undefined;
}

/** Whether it is an implication or a conjunction whose first part is a guard, or the bound of a quantifier. */
export const isGuarded = (formula: Formula): boolean =>
  (formula.kind === 'implies' || formula.kind === 'and') && (formula.isBound || isGuard(formula.left));

/** Whether the formula says only that this symbol, or the bound one of this index, has some type. */
export function isAbout(formula: Formula, head: Head): boolean {
  const member = 'args' in formula ? formula.args.at(-1) : undefined;
  return member?.kind === 'individual' && member.head === head && member.args.length === 0;
}

/** Whether a quantifier's body begins with a guard on its variable. */
export const isBounded = ({ kind, body }: Quantified): boolean =>
  body.kind === (kind === 'forall' ? 'implies' : 'and') && 'left' in body && isGuarded(body) && isAbout(body.left, 0);
