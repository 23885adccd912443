// Measuring and cutting text by terminal columns.
import stringWidth from 'string-width';

/** Latin, Greek, arrows, mathematics and box drawing: one column each. `stringWidth` is slow to find that out. */
const NARROW = /^[ -~¡-¬®-˿Ͱ-Ͽ‐-‧←-⋿─-╿▲▸▼◂›✓✗⟨⟩]*$/;

export const widthOf = (text: string): number => (NARROW.test(text) ? text.length : stringWidth(text));

/** Each character with the marks that combine with it, so that μ̃ is never parted from its tilde. */
export const charactersOf = (text: string): string[] => text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];

function fitting(characters: readonly string[], width: number): string[] {
  const end = characters.findIndex((character) => (width -= widthOf(character)) < 0);
  return characters.slice(0, end < 0 ? undefined : end);
}

/** No character of a text that is worth showing takes more code units than this. */
const UNITS = 4;

/** The longest start of a text that fits. */
export const firstColumns = (text: string, width: number): string =>
  fitting(charactersOf(text.slice(0, UNITS * Math.max(0, width + 1))), width).join('');

export const lastColumns = (text: string, width: number): string =>
  fitting(charactersOf(text.slice(-UNITS * Math.max(1, width + 1))).reverse(), width)
    .reverse()
    .join('');

export const fitsIn = (text: string, width: number): boolean => text.length <= UNITS * width && widthOf(text) <= width;

/** A text with its middle left out, if it does not fit. */
export function elided(text: string, width: number, ellipsis = '…'): string {
  if (fitsIn(text, width)) return text;
  const start = firstColumns(text, Math.floor((width - ellipsis.length) / 3));
  return start + ellipsis + lastColumns(text, width - ellipsis.length - widthOf(start));
}
