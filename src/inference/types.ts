// Simple types with unknowns, and their unification.
import { tick } from '../base/limits.js';
import { expose, sameFormula } from '../logic/conversion.js';
import { atom, binary, type Formula } from '../logic/formula.js';
import { ELLIPSIS, type Room } from '../syntax/abridge.js';

export type Former = 'implies' | 'and' | 'or' | 'minus';

/** `same` leads to the type that this one has been unified with. */
export type Type = { same?: Type } & (
  | { readonly kind: 'unknown' }
  | { readonly kind: 'constant'; readonly formula: Formula }
  | { readonly kind: Former; readonly left: Type; readonly right: Type }
);

export const unknown = (): Type => ({ kind: 'unknown' });
export const constant = (formula: Formula): Type => ({ kind: 'constant', formula });
export const former = (kind: Former, left: Type, right: Type): Type => ({ kind, left, right });

export function resolve(type: Type): Type {
  let end = type;
  while (end.same) end = end.same;
  for (let next; (next = type.same); type = next) type.same = end;
  return end;
}

/** A formula as a type. Programs do not show quantifiers, so a quantified part is left unknown. */
export function typeOfFormula(formula: Formula): Type {
  tick();
  const form = expose(formula);
  if ('binder' in form) return unknown();
  return 'left' in form ? former(form.kind, typeOfFormula(form.left), typeOfFormula(form.right)) : constant(form);
}

function contains(whole: Type, part: Type, seen = new Set<Type>()): boolean {
  tick();
  const type = resolve(whole);
  if (type === part) return true;
  if (!('left' in type) || seen.has(type)) return false;
  seen.add(type);
  return contains(type.left, part, seen) || contains(type.right, part, seen);
}

/** Whether some of these types contain themselves. */
export function hasCycle(types: Iterable<Type>): boolean {
  const finished = new Map<Type, boolean>();
  function visit(whole: Type): boolean {
    tick();
    const type = resolve(whole);
    if (!('left' in type)) return false;
    if (finished.has(type)) return !finished.get(type);
    finished.set(type, false);
    if (visit(type.left) || visit(type.right)) return true;
    finished.set(type, true);
    return false;
  }
  for (const type of types) if (visit(type)) return true;
  return false;
}

/** The two parts that cannot be made equal. If the first is unknown, it occurs in the second. */
export type Clash = readonly [Type, Type];

/**
 * Makes two types equal. Without the occurs check this takes almost linear time, but may tie a cycle,
 * and after a clash leaves the two types joined.
 */
export function unify(first: Type, second: Type, occursCheck: boolean): Clash | undefined {
  tick();
  const [a, b] = [resolve(first), resolve(second)];
  if (a === b) return undefined;
  if (a.kind === 'unknown') {
    if (occursCheck && contains(b, a)) return [a, b];
    a.same = b;
    return undefined;
  }
  if (b.kind === 'unknown') return unify(b, a, occursCheck);
  if (a.kind === 'constant' && b.kind === 'constant') return sameFormula(a.formula, b.formula) ? undefined : [a, b];
  if (a.kind === 'constant' || b.kind === 'constant' || a.kind !== b.kind) return [a, b];
  if (!occursCheck) a.same = b;
  const clash = unify(a.left, b.left, occursCheck) ?? unify(a.right, b.right, occursCheck);
  if (!clash && occursCheck) a.same = b;
  return clash;
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Writes types as formulas. The unknowns become A, B, …, Z, A1, … as they are met. */
export class TypeNames {
  private readonly known = new Map<Type, Formula>();
  private count = 0;

  constructor(private readonly reserved: ReadonlySet<string> = new Set()) {}

  /** The formula shares its parts as the type does. With `room`, it is cut short instead. */
  formulaOf(whole: Type, room?: Room, depth = 0): Formula {
    tick();
    const type = resolve(whole);
    if (room && (!room.take() || depth > room.deepest)) return atom(ELLIPSIS);
    if (type.kind === 'constant') return type.formula;
    if (room && type.kind !== 'unknown')
      return binary(type.kind, this.formulaOf(type.left, room, depth + 1), this.formulaOf(type.right, room, depth));
    const formula =
      this.known.get(type) ??
      (type.kind === 'unknown'
        ? atom(this.nextName())
        : binary(type.kind, this.formulaOf(type.left), this.formulaOf(type.right)));
    this.known.set(type, formula);
    return formula;
  }

  private nextName(): string {
    const round = Math.floor(this.count / LETTERS.length);
    const name = `${LETTERS[this.count++ % LETTERS.length]}${round || ''}`;
    return this.reserved.has(name) ? this.nextName() : name;
  }
}
