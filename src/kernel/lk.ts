// LK, as the typed λ̄μμ̃-calculus of Curien and Herbelin. Terms are right rules and contexts are left rules.
// Weakening and contraction are implicit: a variable or a name may be used any number of times.
import { tick } from '../base/limits.js';
import type { ContextKind, LeafKind, NaturalKind, SequentKind, SharedKind, Term } from '../calculi/term.js';
import type { Formula } from '../logic/formula.js';
import type { Sequent } from '../logic/sequent.js';
import { expectForm, expectSame, name, variable, type Context } from './context.js';
import { inferIntroduction } from './introductions.js';
import { refuse } from './refusal.js';

export function checkLK(context: Context, sequent: Sequent, proof: Term): void {
  const judgements = { context, infer, command };
  if (sequent.current) expectSame(infer(proof), sequent.current);
  else command(proof);

  //  ⊢ t : A    e : A ⊢
  //  ────────────────── cut
  //  ⟨t | e⟩
  function command(term: Term): void {
    if (term.kind !== 'cut') refuse(term.kind === 'hole' ? 'a goal is still open' : 'a command is needed');
    consume(term.context, infer(term.value));
  }

  function infer(term: Term): Formula {
    tick();
    switch (term.kind) {
      //  c : (⊢ a: A, b: B)
      //  ──────────────────── ∨R
      //  ⊢ μ[a, b]. c : A ∨ B
      case 'muEither': {
        const type = context.annotation(term.type);
        const { left, right } = expectForm(type, 'or');
        context.within(term.scope, [name(left), name(right)], command);
        return type;
      }

      //  ⊢ t : A    e : B ⊢
      //  ──────────────────── −R
      //  ⊢ pack(t, e) : A − B
      case 'suspend': {
        const type = context.annotation(term.type);
        const { left, right } = expectForm(type, 'minus');
        expectSame(infer(term.value), left);
        consume(term.context, right);
        return type;
      }

      default:
        term.kind satisfies 'cut' | ContextKind | NaturalKind | SharedKind | LeafKind;
        return inferIntroduction(term, judgements);
    }
  }

  /** Γ | e : type ⊢ Δ */
  function consume(term: Term, type: Formula): void {
    tick();
    switch (term.kind) {
      //  c : (x: A ⊢)
      //  ──────────── μ̃
      //  μ̃x. c : A ⊢
      case 'mutilde':
        return context.within(term.scope, [variable(type)], command);

      //  ⊢ t : A    e : B ⊢
      //  ────────────────── →L
      //  t · e : A → B ⊢
      case 'push': {
        const { left, right } = expectForm(type, 'implies');
        expectSame(infer(term.value), left);
        return consume(term.context, right);
      }

      //  e : A[u/x] ⊢
      //  ───────────────── ∀L
      //  {u} · e : ∀x. A ⊢
      case 'pushArgument':
        return consume(term.context, context.instance(expectForm(type, 'forall'), term.argument));

      //  e : A ⊢    f : B ⊢
      //  ────────────────── ∨L
      //  [e, f] : A ∨ B ⊢
      case 'either': {
        const { left, right } = expectForm(type, 'or');
        consume(term.left, left);
        return consume(term.right, right);
      }

      //  c : (x: A, y: B ⊢)
      //  ──────────────────── ∧L
      //  μ̃(x, y). c : A ∧ B ⊢
      case 'mutildePair': {
        const { left, right } = expectForm(type, 'and');
        return context.within(term.scope, [variable(left), variable(right)], command);
      }

      //  c : (x: A ⊢ b: B)
      //  ──────────────────────── −L
      //  μ̃pack(x, b). c : A − B ⊢
      case 'mutildePack': {
        const { left, right } = expectForm(type, 'minus');
        return context.within(term.scope, [variable(left), name(right)], command);
      }

      //  c : (h: A ⊢)
      //  ────────────────────── ∃L
      //  μ̃({x}, h). c : ∃x. A ⊢
      case 'mutildeWitness': {
        const { binder, body } = expectForm(type, 'exists');
        return context.within(term.scope, [variable(body)], command, binder.sort);
      }

      //  a : A ⊢ a: A        tp : ⊥ ⊢
      default:
        term.kind satisfies NaturalKind | SharedKind | LeafKind | SequentKind;
        return expectSame(type, context.typeOf(term, 'name'));
    }
  }
}
