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
export function firstColumns(text: string, width: number): string {
  const guess = text.slice(0, Math.max(0, width + 1));
  if (NARROW.test(guess)) return guess.slice(0, Math.max(0, width));
  return fitting(charactersOf(text.slice(0, UNITS * (width + 1))), width).join('');
}

export function lastColumns(text: string, width: number): string {
  if (width <= 0) return '';
  if (NARROW.test(text.slice(-width))) return text.slice(-width);
  const characters = charactersOf(text.slice(-UNITS * (width + 1)));
  return fitting(characters.reverse(), width).reverse().join('');
}

export const fitsIn = (text: string, width: number): boolean => text.length <= UNITS * width && widthOf(text) <= width;

/** A text with its middle left out, if it does not fit. */
export function elided(text: string, width: number, ellipsis = '…'): string {
  if (fitsIn(text, width)) return text;
  const start = firstColumns(text, Math.floor((width - ellipsis.length) / 3));
  return start + ellipsis + lastColumns(text, width - ellipsis.length - widthOf(start));
}
