// The rules of one-sided LK, derived in LC, for terms that `bindNames` will finish.
//
// LK may prove the parts of a positive formula in the body, but LC needs them in the stoup. So a positive part is not
// given a name. It is given a function that builds the rest of the proof around whatever reaches the stoup for it.
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Side, Term, TermOf } from '../../calculi/term.js';
import { FALSE, not, type Argument, type Binder, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { lemmaType } from '../lemmas.js';
import { bodyMu, bodyMutilde, hasPositiveForm, isBodyMu, isTheorem, takingApart } from './terms.js';

/** A formula of the body. It need not be in normal form. */
export interface Slot {
  readonly formula: Formula;
  /** For a negative formula, the proof of its negation in the stoup. For a positive one, its name, if it has one. */
  readonly term?: Term;
  /** For a positive formula, the command that follows from a proof of it in the stoup. */
  readonly receive?: (value: Term) => Term;
  /** For a disjunction that is already taken apart, its parts. */
  readonly parts?: readonly [Slot, Slot];
}

/** A command that has one more formula in its body. */
export type SlotProof = (slot: Slot) => Term;

/** A formula that a label, a binder or a fact stands for. */
export const slotOf = (formula: Formula, term: Term): Slot =>
  hasPositiveForm(formula) ? { formula, term, receive: (value) => make.cut(value, term) } : { formula, term };

/** A positive ⊥ needs no name: `tp` takes its proofs. */
export const FALSEHOOD = slotOf(FALSE, make.TOP);

export const slotTerm = ({ term }: Slot): Term => present(term, 'the term for a formula');
export const send = (value: Term, { receive }: Slot): Term => present(receive, 'a positive formula')(value);

/** ⊢ Γ, A, ¬A ; */
export const axiom = (a: Slot, b: Slot): Term => (a.receive ? send(slotTerm(b), a) : send(slotTerm(a), b));

/** The proof of ⊢ Γ, N ; as a context. */
function negative(formula: Formula, prove: SlotProof, hint = 'x'): Term {
  const name = uniqueName(hint);
  return bodyMutilde(name, prove({ formula, term: make.free(name) }));
}

/** A positive formula as a context for its proofs. */
export const contextFor = (slot: Slot): Term =>
  slot.term ?? negative(not(slot.formula), (value) => send(slotTerm(value), slot));

/**
 * The proof of ⊢ Γ, P ; as a `term`. If its last rule is the only one on P, `value` is its premise ⊢ Γ ; P.
 * If it has no rule on P, `without` is the same proof of ⊢ Γ ;.
 */
function positive(formula: Formula, prove: SlotProof, hint = 'a') {
  const name = make.free(uniqueName(hint)) as TermOf<'free'>;
  let uses = 0;
  const use = () => (uses++, name);
  const command = prove({
    formula,
    get term() {
      return use();
    },
    receive: (value) => make.cut(value, use()),
  });
  const last = uses === 1 && command.kind === 'cut' && command.context === name ? command.value : undefined;
  const value = last && !isBodyMu(last) && !isTheorem(last) ? last : undefined;
  return { term: bodyMu(name.name, formula, command), value, without: uses === 0 ? command : undefined };
}

/** From ⊢ Γ, A and ⊢ Γ, ¬A. */
export function derivedCut(formula: Formula, prove: SlotProof, refute: SlotProof, hints: readonly string[] = []): Term {
  if (!hasPositiveForm(formula)) return derivedCut(not(formula), refute, prove, hints.toReversed());
  const { term, value } = positive(formula, prove, hints[0]);
  // A p-cut shows its formula only in the annotation of its first premise.
  return make.cut(value && 'type' in value ? value : term, negative(not(formula), refute, hints[1]));
}

/** Puts the negation of a theorem or an axiom in the body. */
export function fact(use: TermOf<'lemma'>, prove: SlotProof): Term {
  const formula = not(lemmaType(use));
  const needsCut = isTheorem(use) && !hasPositiveForm(formula);
  return needsCut ? make.cut(use, negative(formula, prove, 'l')) : prove(slotOf(formula, use));
}

/** ⊢ Γ, ∀x. A, where `formula` is A at the eigenvariable. */
export function universal(slot: Slot, symbol: Binder, formula: Formula, prove: SlotProof, hint = 'h'): Term {
  const name = uniqueName(hint);
  const command = prove(slotOf(formula, make.free(name)));
  return make.cut(slotTerm(slot), make.mutildeWitness(make.bindSymbol(symbol, [name], command)));
}

export type Part = readonly [formula: Formula, prove: SlotProof];

/** The rules that may have a positive part. */
export class PositiveRules {
  /**
   * With `onCopy`, what follows a positive part is built again at each use of that part, so no cut is made.
   * Without it, a part that has several uses gets an n-cut, so nothing is built twice.
   */
  constructor(private readonly onCopy?: () => void) {}

  disjunction(
    slot: Slot,
    [left, right]: readonly [Formula, Formula],
    prove: (left: Slot, right: Slot) => Term,
    hints: readonly string[] = [],
  ): Term {
    if (slot.parts) return prove(...slot.parts);
    if (slot.receive) {
      const into = (side: Side) => (value: Term) => send(make.inject(side, value, slot.formula), slot);
      const withLeft: SlotProof = (first) => this.then([right, (second) => prove(first, second)], into('right'));
      return this.then([left, withLeft], into('left'));
    }
    const [x, y] = [uniqueName(hints[0] ?? 'x'), uniqueName(hints[1] ?? 'y')];
    const command = prove(slotOf(left, make.free(x)), slotOf(right, make.free(y)));
    return make.cut(slotTerm(slot), takingApart([x, left], [y, right], command));
  }

  conjunction(slot: Slot, left: Part, right: Part): Term {
    if (!slot.receive) return make.cut(slotTerm(slot), make.either(negative(...left), negative(...right)));
    const [first, second] = hasPositiveForm(left[0]) ? [left, right] : [right, left];
    return this.then(first, (value) =>
      hasPositiveForm(second[0])
        ? this.then(second, (other) => send(make.pair(value, other), slot))
        : send(make.suspend(value, negative(...second), slot.formula), slot),
    );
  }

  existential(slot: Slot, argument: Argument, part: Part): Term {
    const finish = (proof: Term) => send(make.witness(argument, proof, slot.formula), slot);
    return hasPositiveForm(part[0]) ? this.then(part, finish) : finish(negative(...part));
  }

  /** Proves a positive part, and goes on with `receive`. */
  private then([formula, prove]: Part, receive: (value: Term) => Term): Term {
    const { onCopy } = this;
    if (onCopy) return prove({ formula, receive: (value) => (onCopy(), receive(value)) });
    const { term, value, without } = positive(formula, prove);
    return without ?? (value ? receive(value) : make.cut(term, contextFor({ formula, receive })));
  }
}
