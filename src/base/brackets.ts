// Formulas print with the fewest brackets that parse back, which is what programs get in JSON and from the library.
// What people read also has the brackets of a textbook: `A ∨ (B ∧ C)` and `∃x. (D(x) → B)`. Both parse alike.
let isTextbook = false;

export const hasTextbookBrackets = (): boolean => isTextbook;

/** The choice is ambient, like the budget, since formulas are printed in messages at every layer. */
export function withTextbookBrackets<T>(work: () => T, isWanted = true): T {
  const outer = isTextbook;
  isTextbook = isWanted;
  try {
    return work();
  } finally {
    isTextbook = outer;
  }
}
