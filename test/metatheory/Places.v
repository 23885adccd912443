(* Places: the worlds of a model, each with the zigzag by which it was reached.

   A value that goes to two coroutines must be computed at a world that is before both of theirs, and after those of its
   variables. A model may have no such world. But zigzags form a forest, in which two places with a common past have a
   latest one. With the root, any two places have a meet. *)
From Coq Require Import Classical List.
From SND Require Import SND Root.
Import ListNotations.

Section Places.
Context {M : model}.

(** * Zigzags from one world, with the first step first *)

Inductive step := Up (w : world M) | Down (w : world M).
Definition target s := match s with Up w | Down w => w end.
Fixpoint ending w p := match p with [] => w | s :: p => ending (target s) p end.
Fixpoint legal w p :=
  match p with [] => True | Up v :: p => before M w v /\ legal v p | Down v :: p => before M v w /\ legal v p end.
Fixpoint rises p := match p with [] => True | Up _ :: p => rises p | Down _ :: _ => False end.
Fixpoint falls p := match p with [] => True | Down _ :: p => falls p | Up _ :: _ => False end.

(* After their common part, p only falls and q only rises. *)
Inductive lower : list step -> list step -> Prop :=
  | fork p q : falls p -> rises q -> lower p q
  | common s p q : lower p q -> lower (s :: p) (s :: q).
Hint Constructors lower : core.

Lemma lower_refl p : lower p p.
Proof. induction p; auto. now apply fork. Qed.

Lemma lower_rises p q : lower p q -> rises p -> rises q.
Proof. induction 1 as [| []]; simpl; auto. Qed.

Lemma lower_falls p q : lower p q -> falls q -> falls p.
Proof. induction 1 as [| []]; simpl; auto. Qed.

Lemma lower_trans p q r : lower p q -> lower q r -> lower p r.
Proof.
  intro H. revert r. induction H; intros r next; [eauto using lower_rises |].
  inversion next; subst; eauto using lower_falls.
Qed.

Lemma lower_before p q : lower p q -> forall w, legal w p -> legal w q -> before M (ending w p) (ending w q).
Proof.
  induction 1 as [p q falling rising | []]; simpl; try now intuition.
  intros w Hp Hq. apply before_trans with w.
  - clear Hq. revert w Hp. induction p as [| []]; simpl in *; intuition eauto using before_refl, before_trans.
  - clear Hp. revert w Hq. induction q as [| []]; simpl in *; intuition eauto using before_refl, before_trans.
Qed.

Definition is_meet a b m :=
  lower m a /\ lower m b /\ (forall x, lower x a -> lower x b -> lower x m) /\
  forall w, legal w a -> legal w b -> legal w m.

Fixpoint descent p := match p with Down w :: p => Down w :: descent p | _ => [] end.

(* If two zigzags part at once and one of them rises, they meet where the other stops falling. *)
Lemma meet_apart a b x :
  (forall y, lower y a -> lower y b -> falls y) -> rises a -> lower x b -> falls x -> is_meet a b (descent b).
Proof.
  intros apart rising below falling. repeat split.
  - apply fork; auto. clear. induction b as [| []]; simpl; auto.
  - clear apart. induction below as [p [| []] | []]; simpl in *; auto; try tauto; now apply fork.
  - intros y Ha Hb. specialize (apart y Ha Hb). clear - apart Hb.
    induction Hb as [p [| []] | []]; simpl in *; auto; try tauto; now apply fork.
  - intros w _. clear. revert w. induction b as [| []]; simpl; intuition.
Qed.

Lemma zigzag_meet a : forall b x, lower x a -> lower x b -> exists m, is_meet a b m.
Proof.
  induction a as [a IH] using (Wf_nat.induction_ltof1 _ (@length step)). intros b x Ha Hb.
  destruct (classic (exists s a' b', a = s :: a' /\ b = s :: b')) as [(s & a' & b' & -> & ->) | parted].
  - assert (tails : forall y, lower y (s :: a') -> lower y (s :: b') ->
      (exists y', y = s :: y' /\ lower y' a' /\ lower y' b') \/ falls y /\ rises (s :: a') /\ rises (s :: b')).
    { intros y A B. inversion A; inversion B; subst; try (destruct s; simpl in *; tauto).
      left. eexists. intuition congruence. }
    assert (exists y, lower y a' /\ lower y b') as (y & A & B).
    { destruct (tails x Ha Hb) as [(y & _ & ?) | ?]; [eauto |].
      exists []. destruct s; simpl in *; split; now apply fork. }
    destruct (IH a' (le_n _) b' y A B) as (m & ma & mb & greatest & is_legal).
    exists (s :: m). repeat split; auto.
    + intros z za zb. destruct (tails z za zb) as [(z' & -> & ? & ?) | (? & ? & ?)]; auto.
      apply fork; auto. destruct s; simpl in *; auto.
      apply (lower_rises []); [apply greatest; now apply fork | exact I].
    + destruct s; simpl; intuition.
  - assert (apart : forall y, lower y a -> lower y b -> falls y /\ (rises a \/ rises b)).
    { intros y A B. inversion A; subst; [tauto |]. inversion B; subst; [tauto |]. destruct parted. eauto. }
    destruct (apart x Ha Hb) as [falling [rising | rising]].
    + eexists. apply meet_apart with x; auto. intros. now apply apart.
    + destruct (meet_apart b a x) as (? & ? & ? & ?); auto; [intros; now apply apart |].
      exists (descent a). repeat split; auto.
Qed.

Lemma one_more s p : forall w,
  ending w (p ++ [s]) = target s /\ (legal w p -> legal (ending w p) [s] -> legal w (p ++ [s])).
Proof. induction p as [| [v | v] p IH]; intro w; [tauto | ..]; specialize (IH v); simpl in *; tauto. Qed.

(** * Places *)

Inductive place := Root | At w p (is_legal : legal w p).
Definition world_of p := match p with Root => None | At w p _ => Some (ending w p) end.
Definition start w := At w [] I.
Definition below p q :=
  match p, q with Root, _ => True | At v p _, At w q _ => v = w /\ lower p q | At _ _ _, Root => False end.

Lemma below_refl p : below p p.
Proof. destruct p; simpl; auto using lower_refl. Qed.

Lemma below_trans p q r : below p q -> below q r -> below p r.
Proof. destruct p, q, r; simpl; intuition (subst; eauto using lower_trans). Qed.

Lemma below_earlier p q : below p q -> earlier (world_of p) (world_of q).
Proof. destruct p, q; simpl; intuition (subst; auto using lower_before). Qed.

Lemma go_up p v : earlier (world_of p) v -> exists q, below p q /\ world_of q = v.
Proof.
  destruct p as [| w p H], v as [v |]; simpl; try tauto; intro later; [now exists (start v) | now exists Root |].
  destruct (one_more (Up v) p w) as [ends is_legal]. exists (At w _ (is_legal H (conj later I))).
  simpl. rewrite ends. repeat split. clear. induction p; simpl; auto. now apply fork.
Qed.

Lemma go_down p v : earlier (Some v) (world_of p) -> exists q, below q p /\ world_of q = Some v.
Proof.
  destruct p as [| w p H]; simpl; try tauto; intro sooner.
  destruct (one_more (Down v) p w) as [ends is_legal]. exists (At w _ (is_legal H (conj sooner I))).
  simpl. rewrite ends. repeat split. clear. induction p; simpl; auto. now apply fork.
Qed.

Lemma meet a b : exists m, below m a /\ below m b /\ forall x, below x a -> below x b -> below x m.
Proof.
  destruct (classic (exists w p H, below (At w p H) a /\ below (At w p H) b)) as [(w & x & H & Ha & Hb) | none].
  - destruct a as [| u a A], b as [| v b B]; simpl in *; try tauto. destruct Ha as [<- Ha], Hb as [<- Hb].
    destruct (zigzag_meet a b x Ha Hb) as (m & ? & ? & ? & is_legal).
    exists (At w m (is_legal w A B)). simpl. repeat split; auto. intros []; simpl; intuition.
  - exists Root. repeat split. intros [] ? ?; [exact I | destruct none; eauto].
Qed.

End Places.
