// The clauses of resolution. Each records the clauses and the first-order facts that it was derived from. From the empty
// clause, these give a finite set of ground instances, whose contradiction propositional logic can then prove.
import type { Quantified } from '../../../logic/formula.js';
import type { Effort } from '../effort.js';
import { clauseVariable, type Bindings, type ClauseTerm, type Valuation } from './terms.js';

export interface Literal {
  readonly isPositive: boolean;
  readonly atom: ClauseTerm;
}

/** A premise of the inference that made a clause. Its terms use that clause's variables. */
export type Reason =
  /** An instance of another clause: a term for each of its variables. Without `values`, the clause as it is. */
  | { readonly kind: 'clause'; readonly clause: Clause; readonly values?: readonly (ClauseTerm | undefined)[] }
  /** The body of a quantified formula at `term`: ∀x. A gives A[t/x], and A[t/x] gives ∃x. A. */
  | { readonly kind: 'instance'; readonly formula: Quantified; readonly scope: Valuation; readonly term: ClauseTerm }
  /** The axiom of the Skolem term c: ∃x. A gives A[c/x], or A[c/x] gives ∀x. A. */
  | { readonly kind: 'witness'; readonly term: ClauseTerm }
  /** Leibniz's law: from = to and P(from) give P(to). `context` is the atom P, with REWRITTEN for its argument. */
  | { readonly kind: 'leibniz'; readonly context: ClauseTerm; readonly from: ClauseTerm; readonly to: ClauseTerm };

export interface Clause {
  readonly literals: readonly Literal[];
  /** How many variables it has. Any others in its reasons may take any value. */
  readonly variables: number;
  readonly reasons: readonly Reason[];
  /** Whether it descends from a conclusion of the sequent. */
  readonly isFromGoal: boolean;
}

/** Derives the empty clause, pausing now and then. It gives nothing when it has nothing left to try. */
export type Refuter = (clauses: readonly Clause[], effort: Effort) => Generator<void, Clause | undefined, void>;

export const clauseSize = ({ literals }: Clause): number => literals.reduce((size, { atom }) => size + atom.size, 0);

/** Rewriting in a negative literal uses the equation from right to left. */
export const rewriting = ({ isPositive }: Literal, context: ClauseTerm, from: ClauseTerm, to: ClauseTerm): Reason =>
  isPositive ? { kind: 'leibniz', context, from, to } : { kind: 'leibniz', context, from: to, to: from };

/** A clause's variables have even numbers. Parity 1 gives odd ones, which rename a second premise apart. */
export const ownVariables = ({ variables }: Clause, parity = 0): ClauseTerm[] =>
  Array.from({ length: variables }, (_, at) => clauseVariable(2 * at + parity));

function mapReason(reason: Reason, change: (term: ClauseTerm) => ClauseTerm): Reason {
  switch (reason.kind) {
    case 'clause':
      return { ...reason, values: reason.values?.map((value) => value && change(value)) };
    case 'instance':
      return { ...reason, scope: reason.scope.map(change), term: change(reason.term) };
    case 'witness':
      return { ...reason, term: change(reason.term) };
    case 'leibniz':
      return { ...reason, context: change(reason.context), from: change(reason.from), to: change(reason.to) };
  }
}

/** Applies a unifier to the parts of a new clause, and numbers its variables in order. */
export function conclude(unifier: Bindings, { literals, reasons, isFromGoal }: Omit<Clause, 'variables'>): Clause {
  const renamed = new Map<ClauseTerm, ClauseTerm>();
  const rename = (one: ClauseTerm): ClauseTerm => {
    let result = renamed.get(one);
    if (!result) renamed.set(one, (result = clauseVariable(2 * renamed.size)));
    return result;
  };
  const change = (term: ClauseTerm) => unifier.unified(term, rename);
  return {
    literals: literals.map(({ isPositive, atom }) => ({ isPositive, atom: change(atom) })),
    variables: renamed.size,
    reasons: reasons.map((reason) => mapReason(reason, change)),
    isFromGoal,
  };
}
