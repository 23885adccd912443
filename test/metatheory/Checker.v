(* Type inference, so that Coq can confirm by computation a theorem that the kernel has accepted. *)
From Coq Require Import Arith Bool List.
From SND Require Import SND Soundness.
Import ListNotations.

Fixpoint individual_eq_dec (i j : individual) : {i = j} + {i <> j}.
Proof. decide equality; [apply Nat.eq_dec | now apply list_eq_dec | apply Nat.eq_dec]. Defined.

Scheme Equality for sort.

Definition formula_eq_dec (A B : formula) : {A = B} + {A <> B}.
Proof. decide equality; try apply (list_eq_dec individual_eq_dec); decide equality. Defined.

Fixpoint is_equation A :=
  match A with
  | Quantified All Individual A => is_equation A
  | Quantified All Predicate (Binary Implies (Atom 0 [_]) (Atom 0 [_])) => true
  | _ => false
  end.

Notation "'do' p <- e ; k" := (match e with Some p => k | _ => None end) (at level 200, p pattern, e at level 100).
Definition expect (found : option formula) A (result : formula) :=
  do B <- found; if formula_eq_dec B A then Some result else None.

Fixpoint infer Γ t : option formula :=
  match t with
  | Var x => lookup Γ (Hyp x)
  | Cite _ n => lookup Γ (Fact n)
  | Equation n => do A <- lookup Γ (Fact n); if is_equation A then Some A else None
  | Unit => Some Top
  | Lam x A u => do B <- infer ((Hyp x, A) :: Γ) u; Some (Binary Implies A B)
  | App t u => do Binary Implies A B <- infer Γ t; expect (infer Γ u) A B
  | LetIn x t u => do A <- infer Γ t; infer ((Hyp x, A) :: Γ) u
  | Pair t u => do A <- infer Γ t; do B <- infer Γ u; Some (Binary And A B)
  | Match t x y u => do Binary And A B <- infer Γ t; infer ((Hyp y, B) :: (Hyp x, A) :: Γ) u
  | Inl B t => do A <- infer Γ t; Some (Binary Or A B)
  | Inr A t => do B <- infer Γ t; Some (Binary Or A B)
  | Cases t x u y v =>
      do Binary Or A B <- infer Γ t; do C <- infer ((Hyp x, A) :: Γ) u; expect (infer ((Hyp y, B) :: Γ) v) C C
  | Abort C t => expect (infer Γ t) Bottom C
  | Mu a A b t => do B <- lookup ((Con a, A) :: Γ) (Con b); expect (infer ((Con a, A) :: Γ) t) B A
  | Pack _ t b y B u =>
      do A <- infer Γ t; do C <- lookup Γ (Con b); expect (infer ((Hyp y, B) :: Γ) u) C (Binary Minus A B)
  | Resume C t x u => do Binary Minus A B <- infer Γ t; expect (infer ((Hyp x, A) :: Γ) u) B C
  | Generalize s t => do A <- infer (under s Γ) t; Some (Quantified All s A)
  | Instantiate t e =>
      do Quantified All s A <- infer Γ t; if sort_eq_dec s (sort_of e) then Some (instance A e) else None
  | Witness A e t => expect (infer Γ t) (instance A e) (Quantified Ex (sort_of e) A)
  | Unpack C t x u => do Quantified Ex s A <- infer Γ t; expect (infer ((Hyp x, A) :: under s Γ) u) (shift s C) C
  end.

(* Follows the one way in which a computation can have succeeded. *)
Ltac succeed :=
  repeat match goal with
  | H : Some _ = Some _ |- _ => injection H as H
  | H : match ?e with _ => _ end = _ |- _ => destruct e eqn:?; try discriminate
  end; subst.

Lemma is_equation_spec A : is_equation A = true -> equation A.
Proof. induction A; try discriminate. simpl. intro. succeed; auto using equation. Qed.

Lemma infer_typed t : forall Γ A, infer Γ t = Some A -> Γ ⊢ t : A.
Proof. induction t; cbn [infer]; unfold expect; intros; succeed; econstructor; eauto using is_equation_spec. Qed.

Definition has_type Γ t A := if expect (infer Γ t) A A then true else false.

Lemma has_type_spec Γ t A : has_type Γ t A = true -> Γ ⊢ t : A.
Proof. unfold has_type, expect. intro. succeed. now apply infer_typed. Qed.

Corollary confirm Γ t A : has_type Γ t A && safe t = true -> valid Γ A.
Proof. intros [?%has_type_spec ?]%andb_true_iff. now apply (safe_sound Γ t). Qed.
