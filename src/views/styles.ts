/** The ways to draw a proof: a tree of sequents, numbered lines with scope bars, or a tree of formulas. */
export const PROOF_STYLES = ['gentzen', 'fitch', 'prawitz'] as const;

export type ProofStyle = (typeof PROOF_STYLES)[number];
