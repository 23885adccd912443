// JSON and the library are read by programs, so their text never changes. Screens and exports are for readers, who get
// a textbook's brackets, as in `A ∨ (B ∧ C)`, and see a proof by contradiction under the label that they gave it.
let isReaders = false;

export const isForReaders = (): boolean => isReaders;

/** The audience is ambient, like the budget, since formulas are printed in messages at every layer. */
export function forReaders<T>(work: () => T, isWanted = true): T {
  const outer = isReaders;
  isReaders = isWanted;
  try {
    return work();
  } finally {
    isReaders = outer;
  }
}
