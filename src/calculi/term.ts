// The terms of λμ and λ̄μμ̃. The two calculi share variables, μ and most introduction forms, so they share one type.
//
// Variables and names are de Bruijn indices in one count, from 0. Symbols (individuals and predicates) have a count
// of their own, which the formulas inside a term use. `loose` and `looseSymbols` say how many enclosing binders of
// each count a node reaches. A proof has every annotation; a program has none.
//
// The constructors are in build.ts. To build a term without counting, give each binder a `uniqueName`,
// refer to it with `free`, and call `bindNames`.
import type { Argument, Binder, Formula } from '../logic/formula.js';
import type { Sequent, System } from '../logic/sequent.js';

export type Annotation = Formula | undefined;

/** A body under binders. The last name is index 0. */
export interface Scope<Names extends readonly string[] = readonly string[]> {
  readonly symbol: Binder | undefined;
  readonly names: Names;
  readonly body: Term;
}

export type Scope1 = Scope<readonly [string]>;
export type Scope2 = Scope<readonly [string, string]>;
export type SymbolScope<Names extends readonly string[]> = Scope<Names> & { readonly symbol: Binder };

/** What a term may know of a theorem or an axiom. The kernel accepts only the ones that it made. */
export interface Fact {
  readonly name: string;
  /** `data` gives the last two, and `function` gives equations. */
  readonly origin: 'theorem' | 'assumption' | 'equation' | 'injectivity' | 'distinctness';
  readonly system: System;
  readonly sequent: Sequent;
  /** The schematic symbols, which each use replaces, in order. */
  readonly parameters: readonly Binder[];
  /** An axiom has none. An admitted theorem's has holes. */
  readonly proof: Term | undefined;
  /** For an equation, the same one read from right to left. */
  readonly mirror: Fact | undefined;
  readonly isMirror: boolean;
}

/** The forms that have no subterm, in both calculi. */
interface LeafForms {
  // A variable or a name is `bound` or `free`; its position tells which of the two it is.
  bound: { index: number };
  free: { name: string };
  /** `tp`: the name of the conclusion ⊥, and the context of ⊥L. */
  top: unknown;
  /** A fact at an instance of its parameters. Its type is `asFormula` of its sequent. */
  lemma: { fact: Fact; instance: readonly Argument[] };
  /** An open goal. Without a type, it stands for a command. */
  hole: { id: number; type: Annotation };
}

/** μ and the introductions that both calculi have. */
interface SharedForms {
  lambda: { domain: Annotation; scope: Scope1 };
  /** `μa. c`, where c is `named` in λμ and `cut` in λ̄μμ̃. */
  mu: { type: Annotation; scope: Scope1 };
  unit: unknown;
  pair: { left: Term; right: Term };
  /** `inl t` or `inr t`; `type` is the whole disjunction. */
  inject: { side: Side; value: Term; type: Annotation };
  /** `∀x. t`: ∀-introduction. */
  generalize: { scope: SymbolScope<readonly []> };
  /** `({u}, t)`: ∃-introduction; `type` is the whole existential. */
  witness: { argument: Argument; value: Term; type: Annotation };
}

/** λμ. An elimination takes its `subject` apart, and its `type` is that of the result. */
interface NaturalForms {
  /** The command `[a] t`. */
  named: { target: Term; value: Term };
  let: { value: Term; scope: Scope1 };
  apply: { subject: Term; operand: Term };
  /** `t {u}`: ∀-elimination. */
  instantiate: { subject: Term; argument: Argument };
  match: { subject: Term; scope: Scope2; type: Annotation };
  cases: { subject: Term; left: Scope1; right: Scope1; type: Annotation };
  /** `match t with ({x}, h) => u`: ∃-elimination. */
  unpack: { subject: Term; scope: SymbolScope<readonly [string]>; type: Annotation };
  abort: { subject: Term; type: Annotation };
  resume: { subject: Term; scope: Scope1; type: Annotation };
  /** `pack(t, a, x => C)`; `type` is the whole difference. In `pack(t, a)`, C is x. */
  pack: { value: Term; target: Term; scope: Scope1; type: Annotation };
}

/** The right rules and the command of λ̄μμ̃. */
interface SequentForms {
  /** The command `⟨t | e⟩`. */
  cut: { value: Term; context: Term };
  /** `μ[a, b]. c`: ∨R; `type` is the whole disjunction. */
  muEither: { scope: Scope2; type: Annotation };
  /** `pack(t, e)`: −R; `type` is the whole difference. */
  suspend: { value: Term; context: Term; type: Annotation };
}

/** The contexts of λ̄μμ̃. The type of one comes from the term that it meets, so they have no annotations. */
interface ContextForms {
  /** `μ̃x. c`. */
  mutilde: { scope: Scope1 };
  /** `t · e`: →L. */
  push: { value: Term; context: Term };
  /** `{u} · e`: ∀L. */
  pushArgument: { argument: Argument; context: Term };
  /** `[e, f]`: ∨L. */
  either: { left: Term; right: Term };
  /** `μ̃(x, y). c`: ∧L. */
  mutildePair: { scope: Scope2 };
  /** `μ̃pack(x, b). c`: −L. */
  mutildePack: { scope: Scope2 };
  /** `μ̃({x}, h). c`: ∃L. */
  mutildeWitness: { scope: SymbolScope<readonly [string]> };
}

export type Side = 'left' | 'right';
type Forms = LeafForms & SharedForms & NaturalForms & SequentForms & ContextForms;
export type Kind = keyof Forms;

// A `default` names the families that it covers, so the compiler finds each switch that a new form concerns.
export type LeafKind = keyof LeafForms;
export type SharedKind = keyof SharedForms;
export type NaturalKind = keyof NaturalForms;
export type ContextKind = keyof ContextForms;
export type SequentKind = keyof SequentForms | ContextKind;
/** The forms of λμ that go on in a branch for each way to make their subject. */
export type BranchingKind = 'match' | 'cases' | 'unpack' | 'abort';
/** The introductions that hold their parts as they are. */
export type DataKind = 'unit' | 'pair' | 'inject' | 'witness';

export type TermOf<K extends Kind> = K extends Kind
  ? Readonly<{ kind: K; loose: number; looseSymbols: number } & Forms[K]>
  : never;
export type Term = TermOf<Kind>;
export type Elimination = Extract<Term, { subject: unknown }>;
