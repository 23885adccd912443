// Styled text. The engine writes lines of any length; the screen makes them safe and wraps them into rows.
import { charactersOf, firstColumns, lastColumns, widthOf } from '../base/columns.js';
import { printable, toAscii } from '../base/notation.js';

/** What a piece of text is. No tone is the only sign of its meaning: `mark` is also underlined with carets. */
export type Tone = 'dim' | 'strong' | 'accent' | 'code' | 'fresh' | 'good' | 'bad' | 'warning' | 'mark';

export interface Span {
  readonly text: string;
  readonly tone?: Tone;
  /** A pane scrolls so that the stretch from its first pinned span to its last is in sight. */
  readonly isPinned?: boolean;
  /** When its line wraps, the later rows begin where this span ends. */
  readonly endsMargin?: boolean;
}

export type Line = readonly Span[];

export const span = (text: string, tone?: Tone): Span => ({ text, tone });
export const margin = (text: string, tone?: Tone): Span => ({ text, tone, endsMargin: true });
export const pinned = (line: Line): Line => line.map((part) => ({ ...part, isPinned: true }));
export const plainText = (line: Line): string => line.map(({ text }) => text).join('');
export const lineWidth = (line: Line): number => line.reduce((sum, { text }) => sum + widthOf(text), 0);

export const toLines = (text: string, tone?: Tone): Line[] => text.split('\n').map((line) => [span(line, tone)]);

/** A line in which the matches of `pattern`, which has one group, stand out. */
export const picking = (text: string, pattern: RegExp, style: (match: string) => Span, tone?: Tone): Line =>
  text.split(pattern).map((part, at) => (at % 2 === 1 ? style(part) : span(part, tone)));

/** Sentences, with `code` in backquotes. */
export const prose = (text: string, tone?: Tone): Line[] =>
  text.split('\n').map((line) => picking(line, /(`[^`]+`)/, (code) => span(code, 'code'), tone));

/** Rows of two columns. */
export function table(rows: readonly (readonly [string, string])[], tone: Tone = 'code'): Line[] {
  const width = rows.reduce((most, [left]) => Math.max(most, widthOf(left)), 0);
  return rows.map(([left, right]) => [span(left, tone), margin(' '.repeat(width - widthOf(left) + 2)), span(right)]);
}

const ORNAMENTS: Record<string, string> = { '›': '>', '▸': '>', '◂': '<', '•': '|', '▲': '^', '▼': 'v' };

/** Everything passes through here on its way to the terminal. */
export function displayed(text: string, ascii: boolean): string {
  if (/^[ -~]*$/.test(text)) return text;
  const safe = printable(text).replace(/[\t\n]/g, ' ');
  return ascii ? toAscii(safe).replace(/[›▸◂•▲▼]/g, (ornament) => ORNAMENTS[ornament] ?? '') : safe;
}

const shown = (line: Line, ascii: boolean): Line =>
  line.map((part) => {
    const text = displayed(part.text, ascii);
    return text === part.text ? part : { ...part, text };
  });

/** One row, cut off if it is too long. */
export function clipped(line: Line, width: number, ascii: boolean): Line {
  const parts = shown(line, ascii);
  if (lineWidth(parts) <= width) return parts;
  const ellipsis = displayed('…', ascii).slice(0, Math.max(0, width));
  let room = width - ellipsis.length;
  const kept = parts.map((part) => {
    const text = firstColumns(part.text, room);
    room = text === part.text ? room - widthOf(text) : 0;
    return { ...part, text };
  });
  return [...kept, span(ellipsis, 'dim')];
}

/** A row without its first columns. A wide character that is cut in two leaves a space. */
export function fromColumn(line: Line, column: number): Line {
  let skipped = 0;
  return line.map((part) => {
    if (skipped >= column) return part;
    const [width, wanted] = [widthOf(part.text), skipped + widthOf(part.text) - column];
    skipped += width;
    const text = lastColumns(part.text, wanted);
    return { ...part, text: ' '.repeat(Math.max(0, wanted - widthOf(text))) + text };
  });
}

/** Later rows hang under the text of the first: after its indentation, and its sign or its first column. */
function marginOf(line: Line, width: number): number {
  const end = line.findIndex(({ endsMargin }) => endsMargin);
  if (end >= 0) return lineWidth(line.slice(0, end + 1));
  return widthOf(/^ *(?:\S+(?: \S+)? {2,}|[^\p{L}\p{N}(⟨`] )?/u.exec(plainText(line).slice(0, width))?.[0] ?? '');
}

/** A short piece of code counts as one word. */
const wordsOf = ({ text, tone }: Span, width: number): string[] =>
  tone === 'code' && text.length <= width / 2 ? [text] : (text.match(/ +|[^ ]+/g) ?? []);

function broken(line: Line, width: number): Line[] {
  const wanted = marginOf(line, width);
  const indent = wanted <= width / 2 ? wanted : 0;
  let row: Span[] = [];
  const rows = [row];
  let used = 0;
  let last: Span | undefined;
  function put(part: Span, text: string): void {
    const size = widthOf(text);
    if (used + size > width) {
      rows.push((row = [span(' '.repeat(indent))]));
      [used, last] = [indent, undefined];
      if (text.trim() === '') return;
    }
    row.push({ ...part, text: (last === part ? (row.pop()?.text ?? '') : '') + text });
    [used, last] = [used + size, part];
  }
  for (const part of line)
    for (const word of wordsOf(part, width - indent))
      for (const piece of widthOf(word) > width - indent ? charactersOf(word) : [word]) put(part, piece);
  return rows;
}

function underlined(row: Line): Line[] {
  if (!row.some(({ tone }) => tone === 'mark')) return [row];
  const below = row.map(({ text, tone, isPinned }): Span => {
    return { text: (tone === 'mark' ? '^' : ' ').repeat(widthOf(text)), tone: 'warning', isPinned };
  });
  return [row, below];
}

/** The rows that a line takes. */
export function wrapped(line: Line, width: number, ascii: boolean): Line[] {
  const parts = shown(line, ascii);
  return (lineWidth(parts) <= width ? [parts] : broken(parts, Math.max(2, width))).flatMap(underlined);
}
