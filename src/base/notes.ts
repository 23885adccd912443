// Remarks on input that keeps its meaning, but may not say what its author meant. Any layer may make one.

let taken: Set<string> | undefined;

export function note(text: string): void {
  taken?.add(text);
}

export function takingNotes<T>(work: () => T): [T, string[]] {
  const [outer, notes] = [taken, new Set<string>()];
  taken = notes;
  try {
    return [work(), [...notes]];
  } finally {
    taken = outer;
  }
}
