// The released answers that were wrong, each with its right value.

/** `source` is the command as it was written, and `was` its wrong answer. `now` holds the fields that change. */
const CORRECTIONS: { source: string; was: string; why: string; now: object }[] = [];

export const corrected = (event) => ({
  ...event,
  ...CORRECTIONS.find(({ source, was }) => source === event.source && was === event.text)?.now,
});
