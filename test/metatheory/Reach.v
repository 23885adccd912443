(* The kernel's algorithm, src/kernel/safety.ts, case by case and under the same names.

   Lists stand for the sets of levels.ts. Where the kernel updates a binder or records a fault, [visit] returns an
   effect. A variable or a name is its level, and the labels of the sequent have the first levels. *)
From Coq Require Import Arith Bool List.
From SND Require Import SND.
Import ListNotations.

(* A member of the kernel's `jumps`, or of its `resumes`. *)
Inductive crossing := Jump (level : nat) | Result (level : nat).
Definition level_of c := match c with Jump l | Result l => l end.
Definition reach := list crossing.
Inductive effect := Widen (binder : nat) (c : crossing) | Invisible (x : nat).

Definition member x X := existsb (Nat.eqb x) X.
Definition below level (Q : reach) := filter (fun c => level_of c <? level) Q.
Definition jumping level depth := map Jump (seq (S level) (depth - S level)).
Definition widen level Q := map (Widen level) (below level Q).
Definition mark Q := flat_map (fun c => match c with Result level => widen level Q | Jump _ => [] end) Q.
Definition breaks_rule locals x c := match c with Jump l => (l =? x) && member x locals | Result l => x <? l end.

(* [names] gives the reach of each name's μ. *)
Definition sent_to (names : nat -> reach) depth b := names b ++ jumping b depth.

(* What `under` returns: the reach of the variables X, from the effects of their body. *)
Definition reach_of X depth E :=
  below depth (flat_map (fun e => match e with Widen x c => if member x X then [c] else [] | _ => [] end) E).

Fixpoint visit locals names depth (Q : reach) t : list effect :=
  let here := visit locals names depth in
  let inside := visit locals names (S depth) in
  match t with
  | Var x => (if existsb (breaks_rule locals x) Q then [Invisible x] else []) ++ widen x Q
  | Cite _ _ => mark Q
  | Equation _ | Unit => []
  | Inl _ t | Inr _ t | Abort _ t | Generalize _ t | Instantiate t _ | Witness _ _ t => here Q t
  | App t u | Pair t u => here Q t ++ here Q u
  | Lam x _ u => visit (x :: locals) names (S depth) Q u
  | Mu a _ b t =>
      let names d := if d =? a then Q else names d in
      visit locals names (S depth) (sent_to names (S depth) b) t
  | LetIn x t u => let E := inside Q u in here (reach_of [x] depth E) t ++ E
  | Match t x y u => let E := visit locals names (S (S depth)) Q u in here (Q ++ reach_of [x; y] depth E) t ++ E
  | Unpack _ t x u => let E := inside Q u in here (Q ++ reach_of [x] depth E) t ++ E
  | Cases t x u y v =>
      let (E, F) := (inside Q u, inside Q v) in here (Q ++ reach_of [x] depth E ++ reach_of [y] depth F) t ++ E ++ F
  | Pack _ t b y _ u =>
      let E := inside (sent_to names depth b) u in
      let Q := Q ++ reach_of [y] depth E in (mark Q ++ here Q t) ++ E
  | Resume _ t x u => let E := inside [Result depth] u in here (Q ++ reach_of [x] depth E) t ++ E
  end.

Definition labels (Γ : context) := length (filter (fun '(l, _) => match l with Fact _ => false | _ => true end) Γ).
Definition accepts Γ t :=
  forallb (fun e => match e with Invisible _ => false | _ => true end) (visit [] (fun _ => []) (labels Γ) [] t).

(** * The terms that stand for the kernel's: each binder is its level, and no mark occurs twice *)

Fixpoint levelled names depth t :=
  let here := levelled names depth in
  let binds x := fun u => (x =? depth) && levelled names (S depth) u in
  match t with
  | Var x => (x <? depth) && negb (member x names)
  | Cite _ _ | Equation _ | Unit => true
  | Inl _ t | Inr _ t | Abort _ t | Generalize _ t | Instantiate t _ | Witness _ _ t => here t
  | App t u | Pair t u => here t && here u
  | Lam x _ u => binds x u
  | Mu a _ b t => (a =? depth) && member b (a :: names) && levelled (a :: names) (S depth) t
  | LetIn x t u | Unpack _ t x u | Resume _ t x u => here t && binds x u
  | Match t x y u => here t && (x =? depth) && (y =? S depth) && levelled names (S (S depth)) u
  | Cases t x u y v => here t && binds x u && binds y v
  | Pack _ t b y _ u => here t && member b names && binds y u
  end.

Fixpoint marks t :=
  match t with
  | Var _ | Equation _ | Unit => []
  | Cite m _ => [m]
  | Inl _ t | Inr _ t | Abort _ t | Generalize _ t | Instantiate t _ | Witness _ _ t | Lam _ _ t | Mu _ _ _ t => marks t
  | App t u | Pair t u | LetIn _ t u | Match t _ _ u | Unpack _ t _ u | Resume _ t _ u => marks t ++ marks u
  | Cases t _ u _ v => marks t ++ marks u ++ marks v
  | Pack m t _ _ _ u => ([m] ++ marks t) ++ marks u
  end.

Fixpoint distinct X := match X with [] => true | x :: X => negb (member x X) && distinct X end.
Definition conclusions Γ := filter (fun a => if lookup Γ (Con a) then true else false) (seq 0 (labels Γ)).
Definition well_formed Γ t := levelled (conclusions Γ) (labels Γ) t && distinct (marks t).
