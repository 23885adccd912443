(* A safe, typed term proves a valid sequent.

   Give a place to each routine, and suppose that the formula of each coroutine fails at its place. Suppose too that
   whatever a term uses is available at a place below all the routines that use it: a variable where its formula holds,
   a mark at any place but the root. Then the term's formula holds at the place of the current routine. *)
From Coq Require Import Bool Classical List.
From SND Require Import SND Usage Root Places.
Import ListNotations.

Section Invariant.
Context {M : model} (some_world : world M).
Notation place := (@place M).
Notation "p ≤ q" := (below p q) (at level 70).
Implicit Types (p q : place) (ω : routine -> place) (G H : source -> place -> Prop).

Definition running p ω r := match r with Current => p | Co _ => ω r end.

(** * Supplying the sources of a term *)

(* G says where a source is available. *)
Definition supplied G ω (U : usage) s := exists p, G s p /\ forall r, In (s, r) U -> p ≤ ω r.
Definition supplies G ω (U : usage) := forall s r, In (s, r) U -> supplied G ω U s.

Lemma supplies_weaken G H ω U W :
  supplies G ω U -> incl W U -> (forall s p, G s p -> H s p) -> supplies H ω W.
Proof. intros all part weaker s r used. destruct (all s r) as (p & ? & ?); auto. exists p. auto. Qed.

Lemma supplies_part G ω U W : supplies G ω U -> incl W U -> supplies G ω W.
Proof. eauto using supplies_weaken. Qed.

Lemma supplies_move G ω from to U : supplies G ω (move from to U) -> supplies G (fun r => ω (redirect from to r)) U.
Proof.
  intros all s r used. destruct (all s _ (in_move from to _ _ _ used)) as (p & ? & ?). exists p. auto using in_move.
Qed.

Lemma meet_all ω r0 R : exists m,
  (forall r, In r (r0 :: R) -> m ≤ ω r) /\ forall p, (forall r, In r (r0 :: R) -> p ≤ ω r) -> p ≤ m.
Proof.
  induction R as [| r1 R (m & lower & greatest)].
  - exists (ω r0). simpl. intuition (subst; auto using below_refl).
  - destruct (meet m (ω r1)) as (n & nm & ? & best). exists n. simpl in *. split.
    + intros r [? | [<- | ?]]; eauto using below_trans.
    + intros p all. apply best; auto. apply greatest. intros r []; auto.
Qed.

(* A term whose value goes to the routines r0 :: R runs at the meet of their places. *)
Lemma supplies_subject G ω U T r0 R :
  supplies G ω U -> incl (others T) U -> incl (list_prod (current T) (r0 :: R)) U ->
  exists m, (forall r, In r (r0 :: R) -> m ≤ ω r) /\ supplies G (running m ω) T.
Proof.
  intros all jumps value. destruct (meet_all ω r0 R) as (m & lower & greatest). exists m. split; [assumption |].
  assert (sent : forall s r, In (s, Current) T -> In r (r0 :: R) -> In (s, r) U)
    by (intros; apply value, in_prod; [apply in_current |]; assumption).
  intros s r used.
  assert (supplied G ω U s) as (p & ? & ?) by (destruct r; eauto using in_eq, in_others).
  exists p. split; [assumption |]. intros [] ?; simpl; auto using in_others.
Qed.

(* The same, when the current routine is one of them. *)
Lemma supplies_choice G ω U T R :
  supplies G ω U -> incl T U -> incl (list_prod (current T) R) U ->
  exists m, m ≤ ω Current /\ (forall r, In r R -> m ≤ ω r) /\ supplies G (running m ω) T.
Proof.
  intros all part value. destruct (supplies_subject G ω U T Current R all) as (m & lower & ?).
  - eapply incl_tran; [apply incl_filter | assumption].
  - intros [s r] [? [<- | ?]]%in_prod_iff; [now apply part, in_current | now apply value, in_prod].
  - exists m. simpl in lower. auto.
Qed.

(* The sources X are available at m, and the others as they were outside. *)
Lemma supplies_body G H ω ω' U X W m :
  supplies G ω U ->
  (forall s r, ~ In s X -> In (s, r) W -> In (s, r) U /\ ω r ≤ ω' r) ->
  (forall s p, ~ In s X -> G s p -> H s p) ->
  (forall s r, In s X -> In (s, r) W -> H s m /\ m ≤ ω' r) ->
  supplies H ω' W.
Proof.
  intros all outer same inner s r used. destruct (among_spec X s) as [bound | free].
  - exists m. split; intros; eapply inner; eauto.
  - destruct (all s r) as (p & ? & lower); [now apply outer |]. exists p. split; auto.
    intros r' used'. destruct (outer s r'); eauto using below_trans.
Qed.

Lemma supplies_branch G H ω U X W m :
  supplies G ω U -> incl (without X W) U -> (forall r, In r (users X W) -> m ≤ ω r) ->
  (forall s p, ~ In s X -> G s p -> H s p) -> (forall s, In s X -> H s m) -> supplies H ω W.
Proof. intros. eapply supplies_body with (X := X) (m := m); eauto 6 using in_without, in_users, below_refl. Qed.

(** * The invariant *)

Definition available Γ ε ξ s p :=
  match s with
  | V x => forall B, lookup Γ (Hyp x) = Some B -> holds ε ξ (world_of p) B
  | Mark _ => world_of p <> None
  end.

(* The facts hold at every real world, and each conclusion fails at its place. *)
Definition refutes Γ ε ξ ω :=
  (forall n B w, lookup Γ (Fact n) = Some B -> holds ε ξ (Some w) B) /\
  (forall a B, lookup Γ (Con a) = Some B -> ~ holds ε ξ (world_of (ω (Co a))) B).

Lemma holds_above ε ξ p q A : p ≤ q -> holds ε ξ (world_of p) A -> holds ε ξ (world_of q) A.
Proof. intro. now apply holds_later, below_earlier. Qed.

Lemma available_other Γ ε ξ x A s p : s <> V x -> available Γ ε ξ s p -> available ((Hyp x, A) :: Γ) ε ξ s p.
Proof. destruct s; auto. unfold available. cbn [lookup]. destruct label_eq_dec; auto. congruence. Qed.

Lemma available_bound Γ ε ξ x A p : holds ε ξ (world_of p) A -> available ((Hyp x, A) :: Γ) ε ξ (V x) p.
Proof. unfold available. cbn [lookup]. destruct label_eq_dec; congruence. Qed.

Lemma lookup_under s Γ l B : lookup (under s Γ) l = Some B -> exists A, lookup Γ l = Some A /\ B = shift s A.
Proof.
  induction Γ as [| [k A]]; cbn [under map lookup]; [easy |]. destruct label_eq_dec; auto. intros [= <-]. eauto.
Qed.

Lemma available_under Γ ε ξ s ε' ξ' x p :
  extends ε ξ s ε' ξ' -> available Γ ε ξ x p -> available (under s Γ) ε' ξ' x p.
Proof. intros more ?. destruct x; auto. intros B (A & ? & ->)%lookup_under. apply (holds_shift more). auto. Qed.

Lemma refutes_under Γ ε ξ s ε' ξ' ω : extends ε ξ s ε' ξ' -> refutes Γ ε ξ ω -> refutes (under s Γ) ε' ξ' ω.
Proof.
  intros more []. split; intros until 1; edestruct lookup_under as (A & ? & ->); eauto.
  all: rewrite (holds_shift more); eauto.
Qed.

(* The branch of a binder whose variable holds at m. *)
Lemma supplies_variable Γ ε ξ ω U x A W m :
  supplies (available Γ ε ξ) ω U -> incl (without [V x] W) U -> (forall r, In r (users [V x] W) -> m ≤ ω r) ->
  holds ε ξ (world_of m) A -> supplies (available ((Hyp x, A) :: Γ) ε ξ) ω W.
Proof.
  intros. eapply supplies_branch; eauto.
  - intros s p other. apply available_other. simpl in other. intuition.
  - intros s [<- | []]. now apply available_bound.
Qed.

Lemma mark_is_real Γ ε ξ ω m U :
  supplies (available Γ ε ξ) ω ((Mark m, Current) :: U) -> exists w, world_of (ω Current) = Some w.
Proof.
  intro all. destruct (all _ _ (in_eq _ _)) as (p & real & lower). specialize (lower _ (in_eq _ _)).
  apply below_earlier in lower. simpl in real. destruct (world_of p), (world_of (ω Current)); eauto; easy.
Qed.

(* Solves an inclusion between unions. *)
Ltac part := unfold put; intros [? ?]; rewrite ?in_app_iff, ?in_prod_iff, ?in_app_iff; tauto.

Lemma invariant Γ t A : Γ ⊢ t : A -> safe t = true ->
  forall ε ξ ω, refutes Γ ε ξ ω -> supplies (available Γ ε ξ) ω (uses t) -> holds ε ξ (world_of (ω Current)) A.
Proof.
  induction 1 as [Γ x A found | Γ m n A found | Γ n A found is_equation | Γ | Γ x A u B _ IHu
    | Γ t u A B _ IHt _ IHu | Γ x t u A C _ IHt _ IHu | Γ t u A B _ IHt _ IHu | Γ t x y u A B C _ IHt _ IHu
    | Γ t A B _ IHt | Γ t A B _ IHt | Γ t x u y v A B C _ IHt _ IHu _ IHv | Γ t C _ IHt | Γ a A b t B found _ IHt
    | Γ m t b y u A B C _ IHt found _ IHu | Γ t x u A B C _ IHt _ IHu
    | Γ s t A _ IHt | Γ t e A _ IHt | Γ t e A _ IHt | Γ s t x u A C _ IHt _ IHu];
    cbn [safe uses]; rewrite ?andb_true_iff; intros is_safe ε ξ ω refuted all;
    try specialize (IHt ltac:(tauto)); try specialize (IHu ltac:(tauto)); try specialize (IHv ltac:(tauto)).
  - (* A variable *)
    destruct (all _ _ (in_eq _ _)) as (p & ? & ?). apply holds_above with p; auto using in_eq.
  - (* A lemma: its mark keeps it from the root. *)
    destruct (mark_is_real _ _ _ _ _ _ all) as [w ->]. eapply refuted, found.
  - (* An equation *)
    apply equation_everywhere with (Some some_world); [assumption | eapply refuted, found].
  - exact I.
  - (* λx. u: go up. By rule 1, only the current routine has to follow. *)
    intros v later HA. destruct (go_up _ _ later) as (q & ? & <-). apply (IHu ε ξ (running q ω) refuted).
    eapply supplies_body with (X := [V x]) (m := q); [exact all | ..].
    + intros s [] ? ?; simpl running; auto using in_without, below_refl.
    + intros s p other. apply available_other. simpl in other. intuition.
    + intros s r [<- | []] used. rewrite (local_spec x (uses u) r) by tauto.
      split; [now apply available_bound | apply below_refl].
  - (* t u *)
    apply (IHt ε ξ ω refuted); [| apply earlier_refl | apply (IHu ε ξ ω refuted)].
    all: eapply supplies_part; eauto; part.
  - (* let x = t in u: t runs only if some routine uses x. *)
    apply (IHu ε ξ ω refuted). destruct (users [V x] (uses u)) as [| r0 R] eqn:used_by.
    + eapply supplies_body with (X := [V x]) (m := Root); [exact all | ..].
      * intros. unfold put. rewrite !in_app_iff. auto using in_without, below_refl.
      * intros s p other. apply available_other. simpl in other. intuition.
      * intros s r bound used. pose proof (in_users _ _ _ _ bound used) as user. now rewrite used_by in user.
    + destruct (supplies_subject _ ω _ (uses t) r0 R all) as (m & lower & subject); rewrite <- ?used_by in *; try part.
      eapply supplies_variable; eauto; [part | exact (IHt ε ξ (running m ω) refuted subject)].
  - (* (t, u) *)
    split; [apply (IHt ε ξ ω refuted) | apply (IHu ε ξ ω refuted)]; eapply supplies_part; eauto; part.
  - (* match t with (x, y) => u *)
    destruct (supplies_choice _ ω _ (uses t) (users [V x; V y] (uses u)) all) as (m & _ & lower & subject); try part.
    destruct (IHt ε ξ (running m ω) refuted subject). apply (IHu ε ξ ω refuted).
    eapply supplies_branch; eauto; [part | ..].
    + intros s p other ?. simpl in other. repeat apply available_other; intuition.
    + intros s bound. destruct (source_eq_dec s (V y)) as [-> | other]; [now apply available_bound |].
      apply available_other; auto. destruct bound as [<- | [<- | []]]; [now apply available_bound | easy].
  - left. auto.
  - right. auto.
  - (* cases t of inl x => u | inr y => v *)
    destruct (supplies_choice _ ω _ (uses t) (users [V x] (uses u) ++ users [V y] (uses v)) all)
      as (m & _ & lower & subject); try part.
    destruct (IHt ε ξ (running m ω) refuted subject); [apply (IHu ε ξ ω refuted) | apply (IHv ε ξ ω refuted)].
    all: eapply supplies_variable with (m := m); eauto using in_or_app; part.
  - destruct (IHt ε ξ ω refuted all).
  - (* μa. [b] t: a has the present place, and t runs at the place of b. *)
    apply NNPP. intro fails. set (named r := ω (redirect (Co a) Current r)).
    assert (inner : refutes ((Con a, A) :: Γ) ε ξ named).
    { split; [apply refuted |]. intros d D. unfold named, redirect. cbn [lookup].
      destruct label_eq_dec, routine_eq_dec; try congruence. apply refuted. }
    apply (proj2 inner b B found), (IHt ε ξ (fun r => named (redirect Current (Co b) r)) inner).
    now apply (supplies_move _ named), supplies_move.
  - (* pack(t, b, y => u): t runs at a real world, thanks to the mark. If B held there, so would the formula of b. *)
    set (W := move Current (Co b) (uses u)) in *.
    destruct (supplies_choice _ ω _ ((Mark m, Current) :: uses t) (users [V y] W) all) as (p & ? & lower & subject);
      try part.
    destruct (mark_is_real _ _ _ _ _ _ subject) as [w real]. simpl in real.
    exists w. rewrite <- real. split; [now apply below_earlier | split].
    + apply (IHt ε ξ (running p ω) refuted). eauto using supplies_part, incl_tl, incl_refl.
    + intro HB. apply (proj2 refuted b C found), (IHu ε ξ (fun r => ω (redirect Current (Co b) r)) refuted).
      apply supplies_move. eapply supplies_variable; eauto. part.
  - (* resume t with x => u: go down to the witness of A − B. By rule 2, only x and marks have to follow. *)
    set (X := V x :: current (uses u)) in *.
    destruct (supplies_choice _ ω _ (uses t) (users X (uses u)) all) as (p & _ & lower & subject); try part.
    destruct (IHt ε ξ (running p ω) refuted subject) as (w & sooner & HA & HB).
    destruct (go_down p w sooner) as (q & ? & real). rewrite <- real in HA, HB.
    destruct HB. apply (IHu ε ξ (running q ω) refuted).
    eapply supplies_body with (X := X) (m := q); [exact all | ..].
    + intros s [] other used; [destruct other; right; now apply in_current |].
      split; [| apply below_refl]. rewrite !in_app_iff. right. left.
      apply in_without; [simpl in *; tauto | now apply in_others].
    + intros s ? other. apply available_other. simpl in other. intuition.
    + intros s r bound used. split.
      * destruct s as [y |]; [| simpl; congruence].
        replace y with x; [now apply available_bound |].
        destruct bound; [congruence | symmetry; now apply alone_spec with (uses u)].
      * destruct r; simpl; eauto using below_refl, below_trans, in_users.
  - (* ∀I: the domain is constant, so nothing moves. *)
    apply holds_all. intros ε' ξ' more. apply IHt; [now apply (refutes_under Γ ε ξ) |].
    apply (supplies_weaken _ _ _ _ _ all (incl_refl _)). intros ? ?. now apply available_under.
  - (* ∀E *)
    destruct (holds_instance ε ξ e) as (ε' & ξ' & more & ->). revert ε' ξ' more. apply holds_all. auto.
  - (* ∃I *)
    destruct (holds_instance ε ξ e) as (ε' & ξ' & more & same). apply holds_ex. exists ε', ξ'. rewrite <- same. auto.
  - (* ∃E *)
    destruct (supplies_choice _ ω _ (uses t) (users [V x] (uses u)) all) as (m & _ & lower & subject); try part.
    destruct (proj1 (holds_ex _ _ _ _ _) (IHt ε ξ (running m ω) refuted subject)) as (ε' & ξ' & more & HA).
    apply (holds_shift more), IHu; [now apply (refutes_under Γ ε ξ) |].
    eapply supplies_variable with (m := m); [| apply incl_refl | assumption ..].
    apply (supplies_weaken _ _ _ _ _ all); [part |]. intros ? ?. now apply available_under.
Qed.

End Invariant.

Theorem safe_sound : soundness.
Proof.
  intros Γ t A typing is_safe M ε ζ w facts hypotheses. apply NNPP. intro fails.
  set (ξ p := extended (ζ p)).
  assert (same : forall v B, holds ε ξ (Some v) B <-> forces M ε ζ v B) by (intros; now apply holds_forces).
  apply fails. left. apply same, (invariant w Γ t A typing is_safe ε ξ (fun _ => start w)).
  - split; simpl; intros; rewrite same; [eauto | intro; apply fails; eauto].
  - intros s r _. exists (start w). split; [| intros; apply below_refl].
    destruct s; simpl; [intros; apply same; eauto | easy].
Qed.
