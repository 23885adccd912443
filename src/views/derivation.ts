// A derivation is a view of a proof term. It is plain data, so it can cross threads.
export interface Derivation {
  /** The sequent that this node concludes, in Unicode. */
  readonly sequent: string;
  /** Such as `→I`, `∧L` or `cut`. An open leaf has `?1`, `?2`, … after its goal. */
  readonly rule: string;
  readonly premises: readonly Derivation[];
  /** Whether it is a goal that is not proved yet. */
  readonly isOpen?: boolean;
  /** Whether it is a formula with no bar above it, as at the top of a tree in Prawitz's style. */
  readonly isAssumption?: boolean;
  /** Whether this inference is a cut, in the sense of `isCut`. */
  readonly isCut?: boolean;
  /** Whether it is the cut that the stepper is about to reduce. */
  readonly isChosen?: boolean;
}
