(* SND and the statement that it is sound. The meaning of [safe_sound] depends on this file alone.
   For propositional logic, pass over whatever mentions individuals, predicates or [Quantified]. *)
From Coq Require Import Arith Bool List.
Import ListNotations.

(** * Formulas. Symbols are de Bruijn indices, with one count for individuals and one for predicates. *)

Inductive individual := Symbol (n : nat) | Function (f : nat) (args : list individual).
Inductive connective := And | Or | Implies | Minus.
Inductive quantifier := All | Ex.
Inductive sort := Individual | Predicate.
Inductive formula :=
  | Atom (p : nat) (args : list individual) | Top | Bottom
  | Binary (c : connective) (A B : formula) | Quantified (q : quantifier) (s : sort) (A : formula).

Definition push {X} (x : X) (f : nat -> X) n := match n with 0 => x | S n => f n end.

Fixpoint replace (σ : nat -> individual) i :=
  match i with Symbol n => σ n | Function f args => Function f (map (replace σ) args) end.

(* Replaces the individuals by σ, and renames the predicates by π. *)
Fixpoint subst σ π A :=
  match A with
  | Atom p args => Atom (π p) (map (replace σ) args)
  | Top | Bottom => A
  | Binary c A B => Binary c (subst σ π A) (subst σ π B)
  | Quantified q Individual A =>
      Quantified q Individual (subst (push (Symbol 0) (fun n => replace (fun m => Symbol (S m)) (σ n))) π A)
  | Quantified q Predicate A => Quantified q Predicate (subst σ (push 0 (fun p => S (π p))) A)
  end.

(* Replaces predicate 0 by F, under i individual and k predicate binders. F's first individuals are its parameters. *)
Fixpoint plug F i k A :=
  match A with
  | Atom p args =>
      match p ?= k with
      | Lt => A
      | Eq => subst (fold_right push (fun n => Symbol (i + n)) args) (fun p => k + p) F
      | Gt => Atom (pred p) args
      end
  | Top | Bottom => A
  | Binary c A B => Binary c (plug F i k A) (plug F i k B)
  | Quantified q Individual A => Quantified q Individual (plug F (S i) k A)
  | Quantified q Predicate A => Quantified q Predicate (plug F i (S k) A)
  end.

Inductive argument := Ind (i : individual) | Pred (F : formula).
Definition sort_of e := match e with Ind _ => Individual | Pred _ => Predicate end.
Definition instance A e := match e with Ind i => subst (push i Symbol) id A | Pred F => plug F 0 0 A end.
Definition shift s := match s with Individual => subst (fun n => Symbol (S n)) id | Predicate => subst Symbol S end.

(* ∀x … ∀y. l = r, where l = r is ∀X. X(l) → X(r). *)
Inductive equation : formula -> Prop :=
  | leibniz l r : equation (Quantified All Predicate (Binary Implies (Atom 0 [l]) (Atom 0 [r])))
  | for_all A : equation A -> equation (Quantified All Individual A).

(** * Terms. x and y are variables, a and b names, and m a mark. The kernel gives each occurrence its own mark. *)

Inductive term :=
  | Var (x : nat) | Cite (m n : nat) | Equation (n : nat) | Unit
  | Lam (x : nat) (A : formula) (u : term) | App (t u : term) | LetIn (x : nat) (t u : term)
  | Pair (t u : term) | Match (t : term) (x y : nat) (u : term)
  | Inl (B : formula) (t : term) | Inr (A : formula) (t : term)
  | Cases (t : term) (x : nat) (u : term) (y : nat) (v : term) | Abort (C : formula) (t : term)
  | Mu (a : nat) (A : formula) (b : nat) (t : term) (* μa. [b] t: catch if a is b, throw if a is unused *)
  | Pack (m : nat) (t : term) (b y : nat) (B : formula) (u : term) (* pack(t, b, y => u) *)
  | Resume (C : formula) (t : term) (x : nat) (u : term)
  | Generalize (s : sort) (t : term) | Instantiate (t : term) (e : argument)
  | Witness (A : formula) (e : argument) (t : term) | Unpack (C : formula) (t : term) (x : nat) (u : term).

(** * Typing. A fact is a lemma, an assumption or an equation. tp is a conclusion whose formula is ⊥. *)

Inductive label := Hyp (x : nat) | Con (a : nat) | Fact (n : nat).
Scheme Equality for label.
Definition context := list (label * formula).
Fixpoint lookup (Γ : context) l :=
  match Γ with [] => None | (k, A) :: Γ => if label_eq_dec k l then Some A else lookup Γ l end.
Definition under s (Γ : context) := map (fun '(l, A) => (l, shift s A)) Γ.

Reserved Notation "Γ ⊢ t : A" (at level 70, t at next level).
Inductive typed (Γ : context) : term -> formula -> Prop :=
  | t_var x A : lookup Γ (Hyp x) = Some A -> Γ ⊢ Var x : A
  | t_cite m n A : lookup Γ (Fact n) = Some A -> Γ ⊢ Cite m n : A
  | t_equation n A : lookup Γ (Fact n) = Some A -> equation A -> Γ ⊢ Equation n : A
  | t_unit : Γ ⊢ Unit : Top
  | t_lam x A u B : (Hyp x, A) :: Γ ⊢ u : B -> Γ ⊢ Lam x A u : Binary Implies A B
  | t_app t u A B : Γ ⊢ t : Binary Implies A B -> Γ ⊢ u : A -> Γ ⊢ App t u : B
  | t_let x t u A C : Γ ⊢ t : A -> (Hyp x, A) :: Γ ⊢ u : C -> Γ ⊢ LetIn x t u : C
  | t_pair t u A B : Γ ⊢ t : A -> Γ ⊢ u : B -> Γ ⊢ Pair t u : Binary And A B
  | t_match t x y u A B C : Γ ⊢ t : Binary And A B -> (Hyp y, B) :: (Hyp x, A) :: Γ ⊢ u : C -> Γ ⊢ Match t x y u : C
  | t_inl t A B : Γ ⊢ t : A -> Γ ⊢ Inl B t : Binary Or A B
  | t_inr t A B : Γ ⊢ t : B -> Γ ⊢ Inr A t : Binary Or A B
  | t_cases t x u y v A B C :
      Γ ⊢ t : Binary Or A B -> (Hyp x, A) :: Γ ⊢ u : C -> (Hyp y, B) :: Γ ⊢ v : C -> Γ ⊢ Cases t x u y v : C
  | t_abort t C : Γ ⊢ t : Bottom -> Γ ⊢ Abort C t : C
  | t_mu a A b t B : lookup ((Con a, A) :: Γ) (Con b) = Some B -> (Con a, A) :: Γ ⊢ t : B -> Γ ⊢ Mu a A b t : A
  | t_pack m t b y u A B C :
      Γ ⊢ t : A -> lookup Γ (Con b) = Some C -> (Hyp y, B) :: Γ ⊢ u : C -> Γ ⊢ Pack m t b y B u : Binary Minus A B
  | t_resume t x u A B C : Γ ⊢ t : Binary Minus A B -> (Hyp x, A) :: Γ ⊢ u : B -> Γ ⊢ Resume C t x u : C
  | t_generalize s t A : under s Γ ⊢ t : A -> Γ ⊢ Generalize s t : Quantified All s A
  | t_instantiate t e A : Γ ⊢ t : Quantified All (sort_of e) A -> Γ ⊢ Instantiate t e : instance A e
  | t_witness t e A : Γ ⊢ t : instance A e -> Γ ⊢ Witness A e t : Quantified Ex (sort_of e) A
  | t_unpack s t x u A C :
      Γ ⊢ t : Quantified Ex s A -> (Hyp x, A) :: under s Γ ⊢ u : shift s C -> Γ ⊢ Unpack C t x u : C
where "Γ ⊢ t : A" := (typed Γ t A).

(** * Safety. In Crolard's notation, (s, Current) in [uses t] is s ∈ S(t), and (s, Co d) is s ∈ S_d(t). *)

Inductive source := V (x : nat) | Mark (m : nat).
Inductive routine := Current | Co (d : nat).
Scheme Equality for source.
Scheme Equality for routine.
Definition usage := list (source * routine).

Definition among X s := if in_dec source_eq_dec s X then true else false.
Definition is_current r := match r with Current => true | Co _ => false end.
Definition current (U : usage) := nodup source_eq_dec (map fst (filter (fun e => is_current (snd e)) U)).
Definition others (U : usage) := filter (fun e => negb (is_current (snd e))) U.
Definition users X (U : usage) := nodup routine_eq_dec (map snd (filter (fun e => among X (fst e)) U)).
Definition without X (U : usage) := filter (fun e => negb (among X (fst e))) U.
Definition redirect from to r := if routine_eq_dec r from then to else r.
Definition move from to (U : usage) := map (fun e => (fst e, redirect from to (snd e))) U.
(* U, with what the current routine of T uses in place of the variables X. *)
Definition put T X U := without X U ++ list_prod (current T) (users X U).

Fixpoint uses t : usage :=
  match t with
  | Var x => [(V x, Current)]
  | Cite m _ => [(Mark m, Current)]
  | Equation _ | Unit => []
  | Inl _ t | Inr _ t | Abort _ t | Generalize _ t | Instantiate t _ | Witness _ _ t => uses t
  | App t u | Pair t u => uses t ++ uses u
  | Lam x _ u => without [V x] (uses u)
  | Mu a _ b t => move (Co a) Current (move Current (Co b) (uses t))
  | LetIn x t u => let T := uses t in others T ++ put T [V x] (uses u)
  | Match t x y u => let T := uses t in T ++ put T [V x; V y] (uses u)
  | Unpack _ t x u => let T := uses t in T ++ put T [V x] (uses u)
  | Cases t x u y v => let T := uses t in T ++ put T [V x] (uses u) ++ put T [V y] (uses v)
  | Pack m t b y _ u => let T := (Mark m, Current) :: uses t in T ++ put T [V y] (move Current (Co b) (uses u))
  | Resume _ t x u =>
      let (T, U) := (uses t, uses u) in
      T ++ without [V x] (others U) ++ list_prod (current T) (users (V x :: current U) U)
  end.

(* Rule 1: in λx. u, no coroutine of u uses x.
   Rule 2: in resume t with x => u, the current routine of u uses no variable but x. *)
Definition local x U := forallb is_current (users [V x] U).
Definition alone x U := forallb (fun s => match s with V y => y =? x | Mark _ => true end) (current U).

Fixpoint safe t :=
  match t with
  | Var _ | Cite _ _ | Equation _ | Unit => true
  | Inl _ t | Inr _ t | Abort _ t | Generalize _ t | Instantiate t _ | Witness _ _ t | Mu _ _ _ t => safe t
  | App t u | Pair t u | LetIn _ t u | Match t _ _ u | Unpack _ t _ u | Pack _ t _ _ _ u => safe t && safe u
  | Cases t _ u _ v => safe t && safe u && safe v
  | Lam x _ u => safe u && local x (uses u)
  | Resume _ t x u => safe t && safe u && alone x (uses u)
  end.

(** * Kripke models with a constant domain. Predicates range over all the persistent relations. *)

Record model := {
  world : Type; before : world -> world -> Prop;
  before_refl w : before w w; before_trans u v w : before u v -> before v w -> before u w;
  domain : Type; function : nat -> list domain -> domain }.

Record predicate M := {
  true_of :> list (domain M) -> world M -> Prop;
  persistent args v w : before M v w -> true_of args v -> true_of args w }.

Fixpoint value M (ε : nat -> domain M) i :=
  match i with Symbol n => ε n | Function f args => function M f (map (value M ε) args) end.

Fixpoint forces M ε (ξ : nat -> predicate M) w A : Prop :=
  match A with
  | Atom p args => ξ p (map (value M ε) args) w
  | Top => True
  | Bottom => False
  | Binary And A B => forces M ε ξ w A /\ forces M ε ξ w B
  | Binary Or A B => forces M ε ξ w A \/ forces M ε ξ w B
  | Binary Implies A B => forall v, before M w v -> forces M ε ξ v A -> forces M ε ξ v B
  | Binary Minus A B => exists v, before M v w /\ forces M ε ξ v A /\ ~ forces M ε ξ v B
  | Quantified All Individual A => forall d, forces M (push d ε) ξ w A
  | Quantified Ex Individual A => exists d, forces M (push d ε) ξ w A
  | Quantified All Predicate A => forall P, forces M ε (push P ξ) w A
  | Quantified Ex Predicate A => exists P, forces M ε (push P ξ) w A
  end.

(* If the facts hold at every world, and the hypotheses at w, then A or a named conclusion holds at w. *)
Definition valid Γ A := forall M ε ξ w,
  (forall n B v, lookup Γ (Fact n) = Some B -> forces M ε ξ v B) ->
  (forall x B, lookup Γ (Hyp x) = Some B -> forces M ε ξ w B) ->
  forces M ε ξ w A \/ exists a B, lookup Γ (Con a) = Some B /\ forces M ε ξ w B.

(** * The statement, which Soundness.v proves as [safe_sound] *)

Definition soundness := forall Γ t A, Γ ⊢ t : A -> safe t = true -> valid Γ A.
