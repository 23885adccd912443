// The rules that NK and LK share: the axiom, μ, and the introductions (right rules).
import type { NaturalKind, SequentKind, Term } from '../calculi/term.js';
import { and, implies, quantified, TRUE, type Formula } from '../logic/formula.js';
import { expectForm, expectSame, name, variable, type Context } from './context.js';
import { refuse } from './refusal.js';

/** The two judgements of a calculus: `Γ ⊢ t : A | Δ` and `c : (Γ ⊢ Δ)`. */
export interface Judgements {
  readonly context: Context;
  readonly infer: (term: Term) => Formula;
  readonly command: (command: Term) => void;
}

export function inferIntroduction(term: Term, { context, infer, command }: Judgements): Formula {
  switch (term.kind) {
    //  Γ, x: A ⊢ x : A | Δ
    case 'bound':
    case 'free':
      return context.typeOf(term, 'variable');

    case 'lemma':
      return context.lemma(term);

    //  c : (Γ ⊢ a: A, Δ)
    //  ───────────────── μ
    //  Γ ⊢ μa. c : A | Δ
    case 'mu': {
      const type = context.annotation(term.type);
      context.within(term.scope, [name(type)], command);
      return type;
    }

    //  x: A ⊢ t : B
    //  ─────────────── →I
    //  ⊢ λx. t : A → B
    case 'lambda': {
      const domain = context.annotation(term.domain);
      return implies(domain, context.within(term.scope, [variable(domain)], infer));
    }

    case 'unit':
      return TRUE;

    //  ⊢ t : A    ⊢ u : B
    //  ────────────────── ∧I
    //  ⊢ (t, u) : A ∧ B
    case 'pair':
      return and(infer(term.left), infer(term.right));

    //  ⊢ t : A
    //  ─────────────── ∨I, and likewise inr
    //  ⊢ inl t : A ∨ B
    case 'inject': {
      const type = context.annotation(term.type);
      expectSame(infer(term.value), expectForm(type, 'or')[term.side]);
      return type;
    }

    //  ⊢ t : A
    //  ─────────────── ∀I
    //  ⊢ ∀x. t : ∀x. A
    case 'generalize': {
      const { symbol } = term.scope;
      return quantified('forall', symbol, context.within(term.scope, [], infer, symbol.sort));
    }

    //  ⊢ t : A[u/x]
    //  ────────────────── ∃I
    //  ⊢ ({u}, t) : ∃x. A
    case 'witness': {
      const type = context.annotation(term.type);
      expectSame(infer(term.value), context.instance(expectForm(type, 'exists'), term.argument));
      return type;
    }

    default:
      term.kind satisfies 'top' | 'hole' | SequentKind | NaturalKind;
      return refuse(term.kind === 'hole' ? 'a goal is still open' : `"${term.kind}" is not a term of this system`);
  }
}
