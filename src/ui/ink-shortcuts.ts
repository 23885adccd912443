// Ink measures, splits and restyles every cell of every frame, which takes most of the time between a key and its
// frame. The bundle gives Ink these in the place of the functions that it does that with. The results are the same.
import { stripVTControlCharacters } from 'node:util';
import * as plain from '@alcalzone/ansi-tokenize';
import { widthOf } from '../base/columns.js';

/** How many rows are remembered: those of a few frames. */
const REMEMBERED = 1000;

const cells = new Map<string, plain.StyledChar[]>();

export default function stringWidth(text: string): number {
  return widthOf(text.includes('\x1b') ? stripVTControlCharacters(text) : text);
}

/** Ink only passes the tokens on to the next function, so the row itself can stand for them. */
export const tokenize = (row: string): string => row;

export function styledCharsFromTokens(row: string): plain.StyledChar[] {
  if (cells.size > REMEMBERED) cells.clear();
  const known = cells.get(row) ?? plain.styledCharsFromTokens(plain.tokenize(row));
  cells.set(row, known);
  return known;
}

const sameStyles = ({ styles: a }: plain.StyledChar, { styles: b }: plain.StyledChar) =>
  a.length === b.length && (a.length === 0 || a.every(({ code }, at) => code === b[at]?.code));

/** A run of cells in one style is written as if it were one cell. */
export function styledCharsToString(row: readonly plain.StyledChar[]): string {
  const runs: plain.StyledChar[] = [];
  for (const cell of row) {
    const last = runs.at(-1);
    if (last && sameStyles(last, cell)) last.value += cell.value;
    else runs.push({ ...cell });
  }
  return plain.styledCharsToString(runs);
}
