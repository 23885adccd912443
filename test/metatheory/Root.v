(* A model with one more world, the root, below all others.

   A term that uses nothing can send its value to coroutines whose worlds have no common past. It is evaluated at the
   root. The root is no witness for A − B, so the real worlds force what they did before: this is Aczel's slash. *)
From Coq Require Import Arith List Lia.
From SND Require Import SND.
Import ListNotations.

Lemma individual_induction (P : individual -> Prop) :
  (forall n, P (Symbol n)) -> (forall f args, Forall P args -> P (Function f args)) -> forall i, P i.
Proof.
  intros symbol function. fix self 1. intros [n | f args]; [apply symbol | apply function].
  induction args; constructor; [apply self | assumption].
Qed.

Lemma all_iff {X} (P Q : X -> Prop) : (forall x, P x <-> Q x) -> (forall x, P x) <-> (forall x, Q x).
Proof. firstorder. Qed.

Lemma ex_iff {X} (P Q : X -> Prop) : (forall x, P x <-> Q x) -> (exists x, P x) <-> (exists x, Q x).
Proof. firstorder. Qed.

Section Root.
Context {M : model}.

(* None is the root. *)
Definition earlier (v w : option (world M)) :=
  match v, w with None, _ => True | Some v, Some w => before M v w | Some _, None => False end.

Lemma earlier_refl w : earlier w w.
Proof. destruct w; simpl; auto using before_refl. Qed.

Lemma earlier_trans u v w : earlier u v -> earlier v w -> earlier u w.
Proof. destruct u, v, w; simpl; eauto using before_trans; tauto. Qed.

Record relation := {
  related :> list (domain M) -> option (world M) -> Prop;
  related_later args v w : earlier v w -> related args v -> related args w }.

Fixpoint holds ε (ξ : nat -> relation) w A : Prop :=
  match A with
  | Atom p args => ξ p (map (value M ε) args) w
  | Top => True
  | Bottom => False
  | Binary And A B => holds ε ξ w A /\ holds ε ξ w B
  | Binary Or A B => holds ε ξ w A \/ holds ε ξ w B
  | Binary Implies A B => forall v, earlier w v -> holds ε ξ v A -> holds ε ξ v B
  | Binary Minus A B => exists v, earlier (Some v) w /\ holds ε ξ (Some v) A /\ ~ holds ε ξ (Some v) B
  | Quantified All Individual A => forall d, holds (push d ε) ξ w A
  | Quantified Ex Individual A => exists d, holds (push d ε) ξ w A
  | Quantified All Predicate A => forall P, holds ε (push P ξ) w A
  | Quantified Ex Predicate A => exists P, holds ε (push P ξ) w A
  end.

Lemma holds_later A : forall ε ξ v w, earlier v w -> holds ε ξ v A -> holds ε ξ w A.
Proof.
  induction A as [| | | [] | [] []]; cbn [holds]; intros ε ξ v w later H; eauto using related_later, earlier_trans.
  all: destruct H; intuition eauto 6 using earlier_trans.
Qed.

(** * The real worlds do not see the root *)

Program Definition restricted (P : relation) : predicate M := {| true_of args w := P args (Some w) |}.
Next Obligation. eapply related_later; [| eassumption]. assumption. Qed.

Program Definition extended (P : predicate M) : relation :=
  {| related args w := match w with Some w => P args w | None => False end |}.
Next Obligation. destruct v, w; simpl in *; eauto using persistent; tauto. Qed.

Lemma holds_forces A : forall ε (ξ : nat -> relation) (ζ : nat -> predicate M),
  (forall p args w, ξ p args (Some w) <-> ζ p args w) -> forall w, holds ε ξ (Some w) A <-> forces M ε ζ w A.
Proof.
  induction A as [| | | c A IHA B IHB | q [] A IH]; intros ε ξ ζ same w; try (simpl; auto; tauto).
  - specialize (IHA ε ξ ζ same). specialize (IHB ε ξ ζ same). destruct c; simpl.
    1, 2: now rewrite IHA, IHB.
    + split; [intros H v | intros H [v |]; [| tauto]]; rewrite ?IHA, ?IHB; auto.
      rewrite <- IHA, <- IHB. apply (H (Some v)).
    + apply ex_iff. intro. now rewrite IHA, IHB.
  - destruct q; [apply all_iff | apply ex_iff]; auto.
  - assert (down : forall P, holds ε (push P ξ) (Some w) A <-> forces M ε (push (restricted P) ζ) w A)
      by (intro; apply IH; intros []; simpl; auto; tauto).
    assert (up : forall P, holds ε (push (extended P) ξ) (Some w) A <-> forces M ε (push P ζ) w A)
      by (intro; apply IH; intros []; simpl; auto; tauto).
    destruct q; simpl; split.
    + intros H P. apply up, H.
    + intros H P. apply down, H.
    + intros [P H]. eexists. apply down, H.
    + intros [P H]. eexists. apply up, H.
Qed.

(* Leibniz's equality is identity, so an equation needs no mark: it holds at the root too. *)
Lemma equation_everywhere A : equation A -> forall ε ξ v w, holds ε ξ v A -> holds ε ξ w A.
Proof.
  induction 1 as [l r |]; simpl; intros ε ξ v w true_at_v; [| eauto].
  unshelve epose (same := {| related args _ := args = [value M ε l] |}); [auto |].
  rewrite (true_at_v same v (earlier_refl v) eq_refl). auto.
Qed.

(** * Substitution *)

Lemma value_replace ε ε' σ : (forall n, value M ε (σ n) = ε' n) -> forall i, value M ε (replace σ i) = value M ε' i.
Proof.
  intro same. induction i using individual_induction; simpl; auto.
  rewrite map_map. f_equal. now apply map_ext_Forall.
Qed.

Lemma holds_subst A : forall σ π ε ε' (ξ ξ' : nat -> relation),
  (forall n, value M ε (σ n) = ε' n) -> (forall p, ξ (π p) = ξ' p) ->
  forall w, holds ε ξ w (subst σ π A) <-> holds ε' ξ' w A.
Proof.
  induction A as [| | | c A IHA B IHB | q [] A IH]; intros σ π ε ε' ξ ξ' Hε Hξ w; try (simpl; tauto).
  - simpl. now rewrite Hξ, map_map, (map_ext _ _ (value_replace ε ε' σ Hε)).
  - specialize (IHA _ _ _ _ _ _ Hε Hξ). specialize (IHB _ _ _ _ _ _ Hε Hξ).
    destruct c; cbn [subst holds]; [| | apply all_iff; intro | apply ex_iff; intro]; now rewrite IHA, IHB.
  - destruct q; [apply all_iff | apply ex_iff]; intro d; apply IH; auto.
    all: intros []; simpl; auto; rewrite <- Hε; now apply value_replace.
  - destruct q; [apply all_iff | apply ex_iff]; intro P; apply IH; auto; intros []; simpl; auto.
Qed.

Lemma holds_plug F A : forall i k ε (ξ ξ' : nat -> relation),
  (forall p args w, ξ' p args w <->
     match p ?= k with
     | Lt => ξ p args w
     | Eq => holds (fold_right push (fun n => ε (i + n)) args) (fun p => ξ (k + p)) w F
     | Gt => ξ (pred p) args w
     end) ->
  forall w, holds ε ξ w (plug F i k A) <-> holds ε ξ' w A.
Proof.
  induction A as [p args | | | c A IHA B IHB | q [] A IH]; intros i k ε ξ ξ' Hξ w; try (simpl; tauto).
  - simpl. rewrite Hξ. destruct (p ?= k); try reflexivity. apply holds_subst; auto.
    induction args; simpl; auto. intros []; simpl; auto.
  - specialize (IHA _ _ _ _ _ Hξ). specialize (IHB _ _ _ _ _ Hξ).
    destruct c; cbn [plug holds]; [| | apply all_iff; intro | apply ex_iff; intro]; now rewrite IHA, IHB.
  - destruct q; [apply all_iff | apply ex_iff]; intro d; now apply IH.
  - destruct q; [apply all_iff | apply ex_iff]; intro P; apply IH.
    all: intros [| p] args v; simpl; [reflexivity |]; rewrite Hξ.
    all: destruct (Nat.compare_spec p k); try reflexivity; destruct p; [lia | reflexivity].
Qed.

(** * Quantifiers, of either sort *)

(* ε' and ξ' give a meaning to one more symbol. *)
Inductive extends ε (ξ : nat -> relation) : sort -> (nat -> domain M) -> (nat -> relation) -> Prop :=
  | by_individual d : extends ε ξ Individual (push d ε) ξ
  | by_predicate P : extends ε ξ Predicate ε (push P ξ).

Lemma holds_all ε ξ w s A :
  holds ε ξ w (Quantified All s A) <-> forall ε' ξ', extends ε ξ s ε' ξ' -> holds ε' ξ' w A.
Proof. split; [destruct 2; apply H | destruct s; simpl; auto using extends]. Qed.

Lemma holds_ex ε ξ w s A :
  holds ε ξ w (Quantified Ex s A) <-> exists ε' ξ', extends ε ξ s ε' ξ' /\ holds ε' ξ' w A.
Proof. split; [destruct s; intros []; eauto using extends | intros (? & ? & [] & ?); simpl; eauto]. Qed.

Lemma holds_shift {ε ξ s ε' ξ'} : extends ε ξ s ε' ξ' -> forall w A, holds ε' ξ' w (shift s A) <-> holds ε ξ w A.
Proof. intros [] w A; now apply holds_subst. Qed.

Lemma holds_instance ε ξ e :
  exists ε' ξ', extends ε ξ (sort_of e) ε' ξ' /\ forall w A, holds ε ξ w (instance A e) <-> holds ε' ξ' w A.
Proof.
  destruct e as [i | F].
  - exists (push (value M ε i) ε), ξ. split; [constructor |]. intros. apply holds_subst; auto. now intros [].
  - exists ε, (push {| related args w := holds (fold_right push ε args) ξ w F;
                       related_later args := holds_later F _ ξ |} ξ).
    split; [constructor |]. intros. apply holds_plug. now intros [].
Qed.

End Root.
