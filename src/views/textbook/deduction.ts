// Natural deduction as textbooks have it: one conclusion, with RAA. Fitch's lines and Prawitz's trees both draw this.
import type { Formula } from '../../logic/formula.js';

/** A formula that later steps may cite: an assumption, or a result with a name. */
export interface Known {
  readonly formula: Formula;
  /** What the script calls it. */
  readonly label: string | undefined;
  uses: number;
}

/** A premise of a rule, with what the rule discharges in it. */
export interface Subproof {
  /** The eigenvariables, each with the assumption that gives its type, if it has one. */
  readonly variables?: readonly { readonly name: string; readonly bound?: Known }[];
  readonly assumptions?: readonly Known[];
  readonly proof: Deduction;
}

export interface Citation {
  readonly kind: 'citation';
  readonly formula: Formula;
  readonly known: Known;
}

export interface DeductionStep {
  readonly kind: 'step';
  readonly formula: Formula;
  /** Such as `→I`, the name of a lemma, or `?1` for an open goal. */
  readonly rule: string;
  readonly premises: readonly Subproof[];
  readonly isOpen?: boolean;
}

/** A result that is proved first, so that `rest` can cite it. */
export interface Claim {
  readonly kind: 'claim';
  readonly formula: Formula;
  readonly known: Known;
  readonly proof: Deduction;
  readonly rest: Deduction;
}

export type Deduction = Citation | DeductionStep | Claim;

export interface TextbookProof {
  /** The hypotheses of the statement, then the negation of each conclusion but the first. */
  readonly premises: readonly Known[];
  readonly deduction: Deduction;
  readonly isFinished: boolean;
}

export function cite(known: Known): Citation {
  known.uses++;
  return { kind: 'citation', formula: known.formula, known };
}

export const byRule = (formula: Formula, rule: string, ...premises: (Deduction | Subproof)[]): DeductionStep => ({
  kind: 'step',
  formula,
  rule,
  premises: premises.map((premise) => ('kind' in premise ? { proof: premise } : premise)),
});

export const claim = (known: Known, proof: Deduction, rest: Deduction): Claim => ({
  kind: 'claim',
  formula: rest.formula,
  known,
  proof,
  rest,
});
