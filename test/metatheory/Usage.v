(* What belongs to each of the sets that [uses] is made of. *)
From Coq Require Import Bool List.
From SND Require Import SND.
Import ListNotations.

Lemma among_spec X s : reflect (In s X) (among X s).
Proof. unfold among. destruct in_dec; now constructor. Qed.

Lemma in_current s U : In s (current U) <-> In (s, Current) U.
Proof.
  unfold current. rewrite nodup_In, in_map_iff. setoid_rewrite filter_In. split.
  - now intros ([? []] & <- & ? & ?).
  - now exists (s, Current).
Qed.

Lemma in_others s d U : In (s, Co d) U -> In (s, Co d) (others U).
Proof. intro. now apply filter_In. Qed.

Lemma in_users X s r U : In s X -> In (s, r) U -> In r (users X U).
Proof.
  intros. apply nodup_In, in_map_iff. exists (s, r). rewrite filter_In. simpl. now destruct (among_spec X s).
Qed.

Lemma in_without X s r U : ~ In s X -> In (s, r) U -> In (s, r) (without X U).
Proof. intros. apply filter_In. simpl. now destruct (among_spec X s). Qed.

Lemma in_move from to s r U : In (s, r) U -> In (s, redirect from to r) (move from to U).
Proof. apply (in_map (fun e => (fst e, redirect from to (snd e))) U (s, r)). Qed.

Lemma others_inv s r U : In (s, r) (others U) -> In (s, r) U /\ r <> Current.
Proof. intros [? ?]%filter_In. now destruct r. Qed.

Lemma users_inv X r U : In r (users X U) -> exists s, In s X /\ In (s, r) U.
Proof.
  intros ([s q] & <- & [? is_among]%filter_In)%nodup_In%in_map_iff. simpl in *. destruct (among_spec X s); now eauto.
Qed.

Lemma without_inv X s r U : In (s, r) (without X U) -> ~ In s X /\ In (s, r) U.
Proof. intros [? other]%filter_In. simpl in other. now destruct (among_spec X s). Qed.

Lemma move_inv from to s r U : In (s, r) (move from to U) -> exists q, r = redirect from to q /\ In (s, q) U.
Proof. intros ([? q] & [= <- <-] & ?)%in_map_iff. eauto. Qed.

Lemma local_spec x U r : local x U = true -> In (V x, r) U -> r = Current.
Proof.
  unfold local. rewrite forallb_forall. intros H used.
  specialize (H r (in_users [V x] _ _ _ (in_eq _ _) used)). now destruct r.
Qed.

Lemma alone_spec x U y : alone x U = true -> In (V y) (current U) -> y = x.
Proof. unfold alone. rewrite forallb_forall. intros H used. apply PeanoNat.Nat.eqb_eq, (H _ used). Qed.
