// Remarks on input that keeps its meaning, but may not say what its author meant. Any layer may make one.

let taken: string[] | undefined;

export function note(text: string): void {
  if (!taken?.includes(text)) taken?.push(text);
}

/** Does `work`, and adds its notes to `notes`. */
export function takingNotes<T>(notes: string[], work: () => T): T {
  const outer = taken;
  taken = notes;
  try {
    return work();
  } finally {
    taken = outer;
  }
}
