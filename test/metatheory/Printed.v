(* Crolard's rules as they are printed are not sound. *)
From Coq Require Import Bool List.
From SND Require Import SND Checker.
Import ListNotations.

(* Definition 3.4.1. It has no marks, and the subject of an elimination counts only where its parts are used.
   Lemmas and quantifiers, which it leaves out, use nothing of their own. *)
Fixpoint printed_uses t : usage :=
  match t with
  | Var x => [(V x, Current)]
  | Cite _ _ | Equation _ | Unit => []
  | Inl _ t | Inr _ t | Abort _ t | Generalize _ t | Instantiate t _ | Witness _ _ t => printed_uses t
  | App t u | Pair t u => printed_uses t ++ printed_uses u
  | Lam x _ u => without [V x] (printed_uses u)
  | Mu a _ b t => move (Co a) Current (move Current (Co b) (printed_uses t))
  | LetIn x t u | Unpack _ t x u => let T := printed_uses t in others T ++ put T [V x] (printed_uses u)
  | Match t x y u => let T := printed_uses t in others T ++ put T [V x; V y] (printed_uses u)
  | Cases t x u y v =>
      let T := printed_uses t in others T ++ put T [V x] (printed_uses u) ++ put T [V y] (printed_uses v)
  | Pack _ t b y _ u => let T := printed_uses t in T ++ move Current (Co b) (T ++ without [V y] (printed_uses u))
  | Resume _ t x u => let T := printed_uses t in T ++ put T [V x] (printed_uses u)
  end.

(* Definition 3.4.2 *)
Fixpoint printed_safe t :=
  match t with
  | Var _ | Cite _ _ | Equation _ | Unit => true
  | Inl _ t | Inr _ t | Abort _ t | Generalize _ t | Instantiate t _ | Witness _ _ t | Mu _ _ _ t => printed_safe t
  | App t u | Pair t u | LetIn _ t u | Match t _ _ u | Unpack _ t _ u | Pack _ t _ _ _ u =>
      printed_safe t && printed_safe u
  | Cases t _ u _ v => printed_safe t && printed_safe u && printed_safe v
  | Lam x _ u => printed_safe u && local x (printed_uses u)
  | Resume _ t x u => printed_safe t && printed_safe u && alone x (printed_uses u)
  end.

(** * A ∨ ¬(⊤ − (⊤ − A)), by catch k. inl μd. [k] inr λc. resume c with x => pack((), d) *)

Definition A := Atom 0 [].
Definition doubted := Binary Minus Top (Binary Minus Top A).
Definition denial := Binary Implies doubted Bottom.
Definition claim := Binary Or A denial.
Definition counterexample :=
  let '(k, d, c, x, y) := (0, 1, 0, 1, 2) in
  Mu k claim k (Inl denial (Mu d A k (Inr A (Lam c doubted (Resume Bottom (Var c) x (Pack 0 Unit d y A (Var y))))))).

(** * The model u ≤ w ≥ v, with A at v and w *)

Inductive three := u | v | w.

Program Definition peak : model :=
  {| world := three; before x y := x = y \/ y = w; domain := unit; function _ _ := tt |}.
Next Obligation. intuition congruence. Qed.

Program Definition not_u : predicate peak := {| true_of _ x := x <> u |}.
Next Obligation. intuition congruence. Qed.

Lemma claim_fails : ~ valid [] claim.
Proof.
  intro is_valid. destruct (is_valid peak (fun _ => tt) (fun _ => not_u) u) as [[holds | denied] | (? & ? & ? & _)];
    try easy.
  apply (denied w); simpl; auto. exists v. repeat split; auto.
  intros (x & [-> | ?] & _ & fails); [now apply fails | easy].
Qed.

Theorem printed_unsound : [] ⊢ counterexample : claim /\ printed_safe counterexample = true /\ ~ valid [] claim.
Proof. split; [now apply has_type_spec | split; [reflexivity | exact claim_fails]]. Qed.
