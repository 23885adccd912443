// The formulas of LC. They are in negation normal form: built from ∧, ∨, ∀ and ∃ over literals, where a literal is
// an atom, an equality, ⊤ or ⊥, with or without ¬. Every result is remembered, so shared parts stay shared:
// written out as a tree, the normal form of a chain of ↔ would double with each link.
import { tick } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { asEquality, sameFormula, unfoldOnce } from './conversion.js';
import { and, binary, mapFormula, not, or, quantified, type Formula } from './formula.js';
import { hintOf } from './names.js';
import type { Labelled, Sequent } from './sequent.js';

export class SecondOrder extends Problem {
  constructor(name: string) {
    super(`LC is first order, but a formula here quantifies over the predicate ${hintOf(name)}.`, {
      hint: 'NK and LK have second-order quantifiers.',
    });
  }
}

function remembering<T>(memory: WeakMap<Formula, T>, compute: (formula: Formula) => T): (formula: Formula) => T {
  return (formula) => {
    let result = memory.get(formula);
    if (result === undefined) memory.set(formula, (result = compute(formula)));
    return result;
  };
}

/** The negation normal form, with definitions unfolded. A → B is ¬A ∨ B, and A − B is A ∧ ¬B. */
export const polarise: (formula: Formula) => Formula = remembering(new WeakMap(), (formula) => {
  tick();
  switch (formula.kind) {
    case 'not':
      return negate(polarise(formula.body));
    case 'implies':
      return or(negate(polarise(formula.left)), polarise(formula.right));
    case 'minus':
      return and(polarise(formula.left), negate(polarise(formula.right)));
    case 'iff':
    case 'defined':
      return polarise(unfoldOnce(formula));
    case 'and':
    case 'or':
      return mapFormula(formula, polarise);
    case 'forall':
    case 'exists': {
      // `t = u` only abbreviates ∀X. X(t) → X(u), so that one second-order formula is the atom `t = u` too.
      const equality = asEquality(formula);
      if (equality) return equality;
      if (formula.binder.sort !== 'individual') throw new SecondOrder(formula.binder.name);
      return mapFormula(formula, polarise);
    }
    default:
      formula.kind satisfies 'atom' | 'true' | 'false' | 'equals';
      return formula;
  }
});

function deMorgan(formula: Formula): Formula {
  tick();
  switch (formula.kind) {
    case 'not':
      return formula.body;
    case 'and':
    case 'or':
      return binary(formula.kind === 'and' ? 'or' : 'and', negate(formula.left), negate(formula.right));
    case 'forall':
    case 'exists':
      return quantified(formula.kind === 'forall' ? 'exists' : 'forall', formula.binder, negate(formula.body));
    default:
      formula.kind satisfies 'atom' | 'true' | 'false' | 'implies' | 'minus' | 'iff' | 'equals' | 'defined';
      return not(formula);
  }
}

const negations = new WeakMap<Formula, Formula>();

/** The negation of a normal form. It is an involution, and flips polarity. */
export const negate: (formula: Formula) => Formula = remembering(negations, (formula) => {
  const negation = deMorgan(formula);
  if (!negations.has(negation)) negations.set(negation, formula);
  return negation;
});

/** The polarity of a normal form. ∧ is negative when both parts are, and ∨ is positive when both parts are. */
export const isPositive: (formula: Formula) => boolean = remembering(new WeakMap(), (formula) => {
  tick();
  if (formula.kind === 'and') return isPositive(formula.left) || isPositive(formula.right);
  if (formula.kind === 'or') return isPositive(formula.left) && isPositive(formula.right);
  return formula.kind !== 'not' && formula.kind !== 'forall';
});

const knownSame = remembering(new WeakMap(), () => new WeakSet<Formula>());

/** Whether two normal forms are the same. Unlike `sameFormula`, it compares shared parts once. */
export function samePolarised(a: Formula, b: Formula): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  if ('binder' in a && 'binder' in b) return samePolarised(a.body, b.body);
  if ((a.kind !== 'and' && a.kind !== 'or') || (b.kind !== 'and' && b.kind !== 'or')) return sameFormula(a, b);
  tick();
  if (!knownSame(a).has(b) && samePolarised(a.left, b.left) && samePolarised(a.right, b.right)) knownSame(a).add(b);
  return knownSame(a).has(b);
}

/** The labelled formulas of `Γ ⊢ Δ` as the body of `⊢ ¬Γ, Δ ;`. They are not polarised yet. */
export const oneSided = ({ hypotheses, conclusions }: Sequent): Labelled[] => [
  ...hypotheses.map(({ label, formula }) => ({ label, formula: not(formula) })),
  ...conclusions,
];
