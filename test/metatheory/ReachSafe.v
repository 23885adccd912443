(* What the kernel's algorithm accepts is safe.

   Each routine has a reach. If a routine uses a source, then [visit] has met that source with all of that reach. *)
From Coq Require Import Arith Bool Lia List.
From SND Require Import SND Usage Soundness Reach.
Import ListNotations.

Lemma member_spec x X : member x X = true <-> In x X.
Proof. unfold member. rewrite existsb_exists. setoid_rewrite Nat.eqb_eq. firstorder congruence. Qed.

Lemma distinct_app X Y :
  distinct (X ++ Y) = true -> distinct X = true /\ distinct Y = true /\ forall m, In m X -> ~ In m Y.
Proof.
  induction X as [| x X IH]; simpl; [tauto |].
  rewrite !andb_true_iff, !negb_true_iff, <- !not_true_iff_false, !member_spec, in_app_iff.
  intros [? (? & ? & ?)%IH]. intuition (subst; eauto).
Qed.

Lemma in_jumping c level depth : In c (jumping level depth) <-> exists l, c = Jump l /\ level < l < depth.
Proof.
  unfold jumping. rewrite in_map_iff. setoid_rewrite in_seq. split; intros (l & ? & ?); exists l; split; auto; lia.
Qed.

Lemma in_widen x c Q : In c Q -> level_of c < x -> In (Widen x c) (widen x Q).
Proof. intros. apply in_map, filter_In. now rewrite Nat.ltb_lt. Qed.

Lemma in_reach_of X depth E x c : In x X -> In (Widen x c) E -> level_of c < depth -> In c (reach_of X depth E).
Proof.
  intros is_member%member_spec ? ?. apply filter_In. rewrite Nat.ltb_lt, in_flat_map. split; [| assumption].
  exists (Widen x c). rewrite is_member. auto using in_eq.
Qed.

(* Takes apart the conditions of [levelled], and membership of the sets that [uses] is made of. *)
Ltac invert :=
  unfold put in *;
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_true_iff in H as []
  | H : (_ =? _) = true |- _ => apply Nat.eqb_eq in H; subst
  | H : (_ <? _) = true |- _ => apply Nat.ltb_lt in H
  | H : member _ _ = true |- _ => apply member_spec in H
  | H : negb (member _ _) = true |- _ => rewrite negb_true_iff, <- not_true_iff_false, member_spec in H
  | H : In (_, _) [] |- _ => destruct H
  | H : In (_, _) (_ :: _) |- _ => destruct H as [[=] | H]; subst
  | H : In (_, _) (_ ++ _) |- _ => apply in_app_or in H as [H | H]
  | H : In (_, _) (others _) |- _ => apply others_inv in H as []
  | H : In (_, _) (without _ _) |- _ => apply without_inv in H as []
  | H : In (_, _) (move _ _ _) |- _ => apply move_inv in H as (? & -> & H)
  | H : In (_, _) (list_prod _ _) |- _ => apply in_prod_iff in H as [?%in_current (? & ? & ?)%users_inv]
  end.

Lemma V_eq x y : V x = V y <-> x = y.
Proof. intuition congruence. Qed.

Lemma in_scope t : forall names depth s r, levelled names depth t = true -> In (s, r) (uses t) ->
  match s with V x => x < depth /\ ~ In x names | Mark m => In m (marks t) end /\
  match r with Co d => In d names | Current => True end.
Proof.
  induction t; cbn [levelled uses marks]; intros names depth z r is_levelled used; invert.
  all: repeat match goal with
       | IH : context [uses ?t], L : levelled _ _ ?t = true, H : In _ (uses ?t) |- _ => apply (IH _ _ _ _ L) in H as []
       end.
  all: split; [try destruct z as [z |] | unfold redirect; repeat destruct routine_eq_dec; subst; auto].
  all: rewrite ?in_app_iff; simpl in *; rewrite ?V_eq in *; try solve [intuition lia].
  all: try match goal with |- match ?r with _ => _ end => destruct r end; intuition congruence.
Qed.

(** * What the effects must hold *)

(* P says which crossings each source makes, and X holds the marks among those sources. *)
Definition covers locals X E (P : source -> crossing -> Prop) :=
  (forall x c, P (V x) c -> breaks_rule locals x c = false /\ (level_of c < x -> In (Widen x c) E)) /\
  (forall m c, P (Mark m) c -> In m X /\ forall l, P (Mark m) (Result l) -> level_of c < l -> In (Widen l c) E).

Lemma covers_less locals X E (P R : source -> crossing -> Prop) :
  covers locals X E P -> (forall s c, R s c -> P s c) -> covers locals X E R.
Proof. intros [variables marked] less. split; intros ? ? made%less; [auto |]. destruct (marked _ _ made). auto. Qed.

Lemma covers_app locals X Y E F P R :
  distinct (X ++ Y) = true -> covers locals X E P -> covers locals Y F R ->
  covers locals (X ++ Y) (E ++ F) (fun s c => P s c \/ R s c).
Proof.
  intros (_ & _ & apart)%distinct_app [Pv Pm] [Rv Rm]. split; setoid_rewrite in_app_iff.
  - intros x c [?%Pv | ?%Rv]; tauto.
  - intros m c [[? ?]%Pm | [? ?]%Rm]; (split; [auto |]); intros l [made | made]; auto.
    + now destruct (apart m); [| apply Rm in made].
    + now destruct (apart m); [apply Pm in made |].
Qed.

Definition reach_for names depth Q r := match r with Current => Q | Co d => sent_to names depth d end.
Definition crosses names depth Q (U : usage) s c :=
  level_of c < depth /\ exists r, In (s, r) U /\ In c (reach_for names depth Q r).

Lemma sent_deeper names depth more d c :
  In c (sent_to names depth d) -> depth <= more -> In c (sent_to names more d).
Proof.
  unfold sent_to. rewrite !in_app_iff, !in_jumping. intros [| (l & ? & ?)]; auto. right. exists l. split; auto; lia.
Qed.

Lemma crosses_deeper names depth more Q U s r c :
  depth <= more -> level_of c < depth -> In (s, r) U -> In c (reach_for names depth Q r) -> crosses names more Q U s c.
Proof. split; [lia |]. exists r. destruct r; simpl in *; eauto using sent_deeper. Qed.

Lemma covers_mark locals names depth Q m : covers locals [m] (mark Q) (crosses names depth Q [(Mark m, Current)]).
Proof.
  split; intros x c (_ & r & [[=] | []] & ?); subst. split; [apply in_eq |]. intros l (_ & r & [[= <-] | []] & ?) ?.
  apply in_flat_map. exists (Result l). auto using in_widen.
Qed.

(* The crossings of a variable of the body are in the reach of its subject. *)
Lemma bound_crosses locals X E P xs depth x c :
  covers locals X E P -> In x xs -> depth <= x -> P (V x) c -> level_of c < depth -> In c (reach_of xs depth E).
Proof. intros [variables _] ? ? [_ widened]%variables ?. apply in_reach_of with x; auto. apply widened. lia. Qed.

Definition silent E := forallb (fun e => match e with Invisible _ => false | _ => true end) E = true.

Lemma silent_app E F : silent (E ++ F) -> silent E /\ silent F.
Proof. unfold silent. now rewrite forallb_app, andb_true_iff. Qed.

Definition invariant t := forall scope locals names depth Q,
  (forall d, In d scope -> d < depth) -> levelled scope depth t = true -> distinct (marks t) = true ->
  silent (visit locals names depth Q t) ->
  safe t = true /\ covers locals (marks t) (visit locals names depth Q t) (crosses names depth Q (uses t)).

(* Uses the hypothesis of induction for each part of a term that stays under the same names. *)
Ltac visit_parts scope :=
  repeat match goal with
  | H : silent (_ ++ _) |- _ => apply silent_app in H as []
  | H : distinct (?X ++ ?Y) = true |- _ =>
      lazymatch goal with _ : distinct X = true |- _ => fail | _ => destruct (distinct_app X Y H) as (? & ? & _) end
  | IH : invariant ?t, H : silent (visit _ _ _ _ ?t) |- _ =>
      apply (IH scope) in H as [-> ?]; [clear IH | intros ? ?; auto using Nat.lt_lt_succ_r | assumption ..]
  end.

(* Leaves one goal for each way in which a source can be used. *)
Ltac by_parts :=
  eapply covers_less; [repeat (eassumption || apply covers_app) | intros z c (? & r & used & crossed); invert].

Ltac deeper := eapply crosses_deeper; [| eassumption ..]; lia.

(* The subject's routine r uses the source. It remains that the crossing is in the reach of r. *)
Ltac in_subject r := split; [assumption | exists r; split; [assumption |]].

Ltac subject r := in_subject r; destruct r; simpl; auto using in_or_app.

(* The crossing is made by a variable of a body, so it is in the reach of those variables. *)
Ltac bound :=
  repeat match goal with H : In _ (_ :: _) |- _ => destruct H as [<- | H] | H : In _ [] |- _ => destruct H end;
  match goal with _ : In (V ?y, _) _ |- _ =>
    eapply bound_crosses with (x := y); [eassumption | simpl; auto | lia | solve [deeper | eauto] | assumption]
  end.

Lemma visit_invariant t : invariant t.
Proof.
  induction t; intros scope locals names depth Q outer; cbn [levelled marks visit safe uses];
    try now apply IHt.
  all: intros is_levelled is_distinct is_silent; invert.
  - (* A variable *)
    split; [reflexivity |]. destruct (existsb _ Q) eqn:unbroken; [discriminate |].
    split; intros y c (_ & r & [[=] | []] & ?); subst. split; [| now apply in_widen].
    apply not_true_iff_false. intro. enough (existsb (breaks_rule locals y) Q = true) by congruence.
    apply existsb_exists. eauto.
  - auto using covers_mark.
  - split; [reflexivity |]. split; now intros ? ? (_ & ? & [] & _).
  - split; [reflexivity |]. split; now intros ? ? (_ & ? & [] & _).
  - (* λx. u: a jump to any name in scope crosses the level of x. *)
    visit_parts scope. match goal with H : covers _ _ _ _ |- _ => rename H into body end. split.
    + apply forallb_forall. intros [| d] (? & [<- | []] & used)%users_inv; [reflexivity |].
      destruct (proj1 body depth (Jump depth)) as [unbroken _];
        [| simpl in unbroken; now rewrite Nat.eqb_refl in unbroken].
      split; [auto |]. exists (Co d). split; [assumption |]. apply in_or_app. right. apply in_jumping. exists depth.
      eapply in_scope in used as [_ ?%outer]; eauto.
    + apply covers_less with (crosses names (S depth) Q (uses t)); [| intros z c (? & r & ? & ?); invert; deeper].
      split; [| apply body]. intros y c [unbroken ?]%body. split; [| assumption]. destruct c; simpl in *; auto.
      destruct (_ =? y); [| reflexivity]. now apply orb_false_iff in unbroken.
  - visit_parts scope. split; [reflexivity |]. by_parts; [left | right]; deeper.
  - (* let *)
    visit_parts scope. split; [reflexivity |]. by_parts; [left | right; deeper | left].
    + in_subject r. now destruct r.
    + in_subject Current. now bound.
  - visit_parts scope. split; [reflexivity |]. by_parts; [left | right]; deeper.
  - (* match *)
    visit_parts scope. split; [reflexivity |]. by_parts; [left; subject r | right; deeper | left].
    in_subject Current. apply in_or_app. right. bound.
  - (* cases *)
    visit_parts scope. split; [reflexivity |].
    by_parts; [left; subject r | right; left; deeper | left | right; right; deeper | left].
    all: in_subject Current; simpl; rewrite !in_app_iff; right; solve [left; bound | right; bound].
  - (* μa. [b] t *)
    edestruct (IHt (depth :: scope)) as [? body]; [| eassumption .. |]; [intros d [<- | ?%outer]; lia |].
    split; [assumption |]. apply (covers_less _ _ _ _ _ body). intros z c (? & r & ? & crossed). invert.
    split; [lia |]. eexists. split; [eassumption |].
    assert (renamed : forall r, In c (reach_for names depth Q (redirect (Co depth) Current r)) -> r <> Current ->
      In c (reach_for (fun d => if d =? depth then Q else names d) (S depth) Q r)).
    { intros [| d] is_crossed ?; [easy |]. unfold redirect in is_crossed. destruct routine_eq_dec as [[= ->] |]; simpl.
      - unfold sent_to. rewrite Nat.eqb_refl. auto using in_or_app.
      - apply sent_deeper with depth; auto. unfold sent_to.
        destruct (Nat.eqb_spec d depth); [congruence | assumption]. }
    match goal with |- In _ (reach_for _ _ _ ?r) => destruct r end; now apply renamed in crossed.
  - (* pack *)
    visit_parts scope. split; [reflexivity |].
    assert (sent : forall s r c, level_of c < depth -> In (s, r) (uses t2) ->
      In c (reach_for names depth Q (redirect Current (Co b) r)) ->
      crosses names (S depth) (sent_to names depth b) (uses t2) s c).
    { intros s r c ? ? ?. apply crosses_deeper with depth r; auto. now destruct r. }
    match goal with |- context [mark ?Q] => pose proof (covers_mark locals names depth Q m) end.
    by_parts; [left; left | left; right; subject r | right; eauto | left; left | left; right].
    all: split; [assumption |]; exists Current; split; auto using in_eq; apply in_or_app.
    all: solve [auto | right; bound].
  - (* resume: the current routine of the body crosses its level, and the others do what they did. *)
    pose proof (fun s r => in_scope t2 scope (S depth) s r ltac:(assumption)) as scoped.
    visit_parts scope. match goal with H : covers _ (marks t2) _ _ |- _ => rename H into body end.
    assert (returned : forall s, In (s, Current) (uses t2) ->
      crosses names (S depth) [Result depth] (uses t2) s (Result depth))
      by (split; [auto | exists Current; simpl; auto]).
    assert (jumped : forall s d c, level_of c < depth -> In (s, Co d) (uses t2) -> In c (sent_to names depth d) ->
      crosses names (S depth) [Result depth] (uses t2) s c)
      by (intros; now apply crosses_deeper with depth (Co d); auto).
    assert (only : forall y, In (V y, Current) (uses t2) -> y = depth).
    { intros y used. destruct (scoped _ _ used) as [[? _] _]. apply returned, body in used as [?%Nat.ltb_ge _]. lia. }
    split; [apply forallb_forall; intros [] ?%in_current; [apply Nat.eqb_eq |]; auto |].
    by_parts; [left; subject r | right; destruct r; [easy | eauto] | left].
    in_subject Current. apply in_or_app. destruct r as [| d]; [auto | right].
    match goal with B : In ?s (V depth :: _), U : In (?s, Co d) _ |- _ =>
      rename s into decider, B into deciding, U into sent
    end.
    apply (jumped _ _ c) in sent; auto. apply in_reach_of with depth; auto using in_eq.
    destruct decider as [y | m].
    + replace y with depth in sent; [now apply body |].
      destruct deciding as [[=] | ?%in_current]; [| symmetry]; auto.
    + destruct deciding as [[=] | ?%in_current]. apply (proj2 body m c sent); auto.
  - (* ∃E *)
    visit_parts scope. split; [reflexivity |]. by_parts; [left; subject r | right; deeper | left].
    in_subject Current. apply in_or_app. right. bound.
Qed.

Theorem accepts_safe Γ t : well_formed Γ t = true -> accepts Γ t = true -> safe t = true.
Proof.
  intros [? ?]%andb_true_iff ?. apply (visit_invariant t (conclusions Γ) [] (fun _ => []) (labels Γ) []); auto.
  now intros d [?%in_seq _]%filter_In.
Qed.

Corollary kernel_sound Γ t A : well_formed Γ t = true -> Γ ⊢ t : A -> accepts Γ t = true -> valid Γ A.
Proof. intros. apply (safe_sound Γ t); eauto using accepts_safe. Qed.
