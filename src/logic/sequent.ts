import { FALSE, implies, or, type Formula } from './formula.js';

export const SYSTEMS = ['NK', 'LK', 'LC', 'SND'] as const;
export type System = (typeof SYSTEMS)[number];

/** NK and SND proofs are λμ-terms. LK and LC proofs are λ̄μμ̃-terms. */
export const isNaturalDeduction = (system: System): boolean => system === 'NK' || system === 'SND';

/** SND does not prove A ∨ ¬A, so its countermodels are Kripke models. */
export const hasExcludedMiddle = (system: System): boolean => system !== 'SND';
/** LC sorts formulas into positive and negative, and keeps a positive one in its stoup. */
export const hasPolarities = (system: System): boolean => system === 'LC';

export interface Labelled {
  readonly label: string;
  readonly formula: Formula;
}

/** Labels are distinct, and are the free variables and names of a proof. */
export interface Sequent {
  readonly hypotheses: readonly Labelled[];
  /** The type of the proof term. Without one, it is ⊥ in NK and SND, and the proof is a command in LK and LC. */
  readonly current: Formula | undefined;
  readonly conclusions: readonly Labelled[];
  /** Only in LC: the current formula stands in the stoup, so the proof builds a value of it. */
  readonly hasStoup?: boolean;
}

const NONE: readonly Labelled[] = [];

export const sequentOf = (formula: Formula): Sequent => ({ hypotheses: NONE, current: formula, conclusions: NONE });

/** The current formula, if any, then the named conclusions. */
export const rightSide = ({ current, conclusions }: Sequent): Formula[] =>
  formulasOf({ hypotheses: [], current, conclusions });

export function formulasOf({ hypotheses, current, conclusions }: Sequent): Formula[] {
  const formulas: Formula[] = [];
  for (const { formula } of hypotheses) formulas.push(formula);
  if (current) formulas.push(current);
  for (const { formula } of conclusions) formulas.push(formula);
  return formulas;
}

export const disjunctionOf = (formulas: readonly Formula[]): Formula =>
  formulas.length === 0 ? FALSE : formulas.reduceRight((rest, formula) => or(formula, rest));

/** `A, B ⊢ C, D` as `A → B → C ∨ D`: what a theorem says when it is used as a lemma. */
export const asFormula = (sequent: Sequent): Formula =>
  sequent.hypotheses.reduceRight((rest, { formula }) => implies(formula, rest), disjunctionOf(rightSide(sequent)));

export function mapSequent(sequent: Sequent, change: (formula: Formula) => Formula): Sequent {
  const side = (entries: readonly Labelled[]) =>
    entries.map(({ label, formula }) => ({ label, formula: change(formula) }));
  return {
    hypotheses: side(sequent.hypotheses),
    current: sequent.current && change(sequent.current),
    conclusions: side(sequent.conclusions),
  };
}
