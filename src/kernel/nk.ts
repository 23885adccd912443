// NK: Parigot's natural deduction with several conclusions, with Crolard's ∧, ∨ and −. Γ and Δ are left implicit.
import { tick } from '../base/limits.js';
import type { LeafKind, SequentKind, SharedKind, Term } from '../calculi/term.js';
import { FALSE, type Formula } from '../logic/formula.js';
import type { Sequent } from '../logic/sequent.js';
import { shift } from '../logic/substitution.js';
import { expectForm, expectSame, variable, type Context } from './context.js';
import { inferIntroduction } from './introductions.js';
import { refuse } from './refusal.js';

export function checkNK(context: Context, sequent: Sequent, proof: Term): void {
  const judgements = { context, infer, command };
  expectSame(infer(proof), sequent.current ?? FALSE);

  //  Γ ⊢ t : A | a: A, Δ
  //  ───────────────────── naming; tp names ⊥
  //  [a] t : (Γ ⊢ a: A, Δ)
  function command(term: Term): void {
    if (term.kind !== 'named') refuse('μ must be followed by a named term');
    expectSame(infer(term.value), context.typeOf(term.target, 'name'));
  }

  function infer(term: Term): Formula {
    tick();
    switch (term.kind) {
      //  ⊢ t : A    x: A ⊢ u : C
      //  ─────────────────────── cut
      //  ⊢ let x = t in u : C
      case 'let':
        return context.within(term.scope, [variable(infer(term.value))], infer);

      //  ⊢ t : A → B    ⊢ u : A
      //  ────────────────────── →E
      //  ⊢ t u : B
      case 'apply': {
        const { left, right } = expectForm(infer(term.subject), 'implies');
        expectSame(infer(term.operand), left);
        return right;
      }

      //  ⊢ t : ∀x. A
      //  ──────────────── ∀E
      //  ⊢ t {u} : A[u/x]
      case 'instantiate':
        return context.instance(expectForm(infer(term.subject), 'forall'), term.argument);

      //  ⊢ t : A ∧ B    x: A, y: B ⊢ u : C
      //  ───────────────────────────────── ∧E
      //  ⊢ match t with (x, y) => u : C
      case 'match': {
        const { left, right } = expectForm(infer(term.subject), 'and');
        const type = context.annotation(term.type);
        expectSame(context.within(term.scope, [variable(left), variable(right)], infer), type);
        return type;
      }

      //  ⊢ t : A ∨ B    x: A ⊢ u : C    y: B ⊢ v : C
      //  ─────────────────────────────────────────── ∨E
      //  ⊢ cases t of inl x => u | inr y => v : C
      case 'cases': {
        const { left, right } = expectForm(infer(term.subject), 'or');
        const type = context.annotation(term.type);
        expectSame(context.within(term.left, [variable(left)], infer), type);
        expectSame(context.within(term.right, [variable(right)], infer), type);
        return type;
      }

      //  ⊢ t : ∃x. A    h: A ⊢ u : C
      //  ──────────────────────────────── ∃E; C is made outside the binder of x
      //  ⊢ match t with ({x}, h) => u : C
      case 'unpack': {
        const { binder, body } = expectForm(infer(term.subject), 'exists');
        const type = context.annotation(term.type);
        expectSame(context.within(term.scope, [variable(body)], infer, binder.sort), shift(type, 1));
        return type;
      }

      //  ⊢ t : ⊥
      //  ───────────── ⊥E
      //  ⊢ abort t : C
      case 'abort':
        expectSame(infer(term.subject), FALSE);
        return context.annotation(term.type);

      //  ⊢ t : A    x: B ⊢ u : C
      //  ─────────────────────────────────── −I
      //  ⊢ pack(t, g, x => u) : A − B | g: C
      case 'pack': {
        const type = context.annotation(term.type);
        const { left, right } = expectForm(type, 'minus');
        expectSame(infer(term.value), left);
        expectSame(context.within(term.scope, [variable(right)], infer), context.typeOf(term.target, 'name'));
        return type;
      }

      //  ⊢ t : A − B    x: A ⊢ u : B
      //  ─────────────────────────── −E
      //  ⊢ resume t with x => u : C
      case 'resume': {
        const { left, right } = expectForm(infer(term.subject), 'minus');
        expectSame(context.within(term.scope, [variable(left)], infer), right);
        return context.annotation(term.type);
      }

      default:
        term.kind satisfies 'named' | SequentKind | SharedKind | LeafKind;
        return inferIntroduction(term, judgements);
    }
  }
}
