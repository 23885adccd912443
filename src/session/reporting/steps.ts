// The steps of `trace` and `run`, as an answer holds them and as a reader sees them.
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { LimitReached } from '../../base/limits.js';
import { counted } from '../../base/wording.js';

export interface ReportedStep {
  readonly rule: string;
  /** The term or the state after it. */
  readonly text: string;
  /** A machine's state, by column. */
  readonly cells?: readonly string[];
  readonly linear?: boolean;
  /** The cut formula, in a step of `cuts`. */
  readonly formula?: string;
}

export interface Steps {
  /** The term or the state before the first step. */
  readonly start: string;
  /** For a machine: the names of its columns, and the first state by column. */
  readonly columns?: readonly string[];
  readonly startCells?: readonly string[];
  /** If these are fewer than `stepCount`, they are the first and the last `STEPS_AT_EACH_END`. */
  readonly steps: readonly ReportedStep[];
  readonly stepCount: number;
}

/** A limit that a run has met, with the steps that it took. */
export class RunCutShort extends LimitReached {
  constructor(
    readonly steps: Steps,
    ...limit: ConstructorParameters<typeof LimitReached>
  ) {
    super(...limit);
  }
}

export const STEPS_AT_EACH_END = 15;

/** A reader is shown only the two ends of a run with more steps than this. */
const MOST_SHOWN = 200;
const GAP = '  ';
const NARROWEST = 12;
/** About how many lines a cell may take. */
const TALLEST = 6;

type Row = readonly string[];

/** A text of about this length at most, cut between words. */
export const cutBetweenWords = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, text.lastIndexOf(' ', length) + 1)}…` : text;

/** The widths of the columns. The widest give way until the table fits. */
function widthsOf(rows: readonly Row[], room: number): number[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, stringWidth(cell))));
  const total = (most: number) => widths.reduce((sum, width) => sum + Math.min(width, most) + GAP.length, -GAP.length);
  let most = room;
  while (most > NARROWEST && total(most) > room) most--;
  return widths.map((width) => Math.min(width, most));
}

/** A cell that is too wide goes on below, in its own column. */
function tableLines(row: Row, widths: readonly number[]): string[] {
  const cells = widths.map((width, at) => {
    const cell = cutBetweenWords(row[at] ?? '', TALLEST * width);
    return stringWidth(cell) > width ? wrapAnsi(cell, width, { hard: true }).split('\n') : [cell];
  });
  const padded = (text: string, width: number) => text + ' '.repeat(Math.max(0, width - stringWidth(text)));
  return Array.from({ length: Math.max(...cells.map((lines) => lines.length)) }, (_, line) =>
    widths
      .map((width, at) => padded(cells[at]?.[line] ?? '', width))
      .join(GAP)
      .trimEnd(),
  );
}

/** The lines of each row. The terms of a trace are not wrapped, so that they can be copied. */
function layOut(rows: readonly Row[], isTable: boolean, width: number): string[][] {
  if (isTable) {
    const widths = widthsOf(rows, width);
    return rows.map((row) => tableLines(row, widths));
  }
  const labelWidth = Math.max(...rows.map(([label = '']) => label.length));
  return rows.map(([label = '', text = '']) => [label.padEnd(labelWidth) + GAP + text]);
}

/** The steps, then the answer and the count, if it ended. A machine's states are a table of at most `width` columns. */
export function reportSteps(answer: Partial<Steps> & { readonly text?: string }, width = 118): string {
  const { text, start = '', columns, startCells = [start], steps = [], stepCount = steps.length } = answer;
  const isCut = stepCount > MOST_SHOWN;
  const shown = isCut ? [...steps.slice(0, STEPS_AT_EACH_END), ...steps.slice(-STEPS_AT_EACH_END)] : steps;
  const rows = [
    ...(columns ? [['', ...columns]] : []),
    ['', ...startCells],
    ...shown.map((step) => [step.linear ? `${step.rule} *` : step.rule, ...(step.cells ?? [step.text])]),
  ];
  const lines = layOut(rows, columns !== undefined, width);
  if (isCut) lines.splice(-STEPS_AT_EACH_END, 0, [`(${stepCount - shown.length} more steps)`]);
  if (text === undefined) return lines.flat().join('\n');
  return [
    ...lines.flat(),
    ...(!columns && text === (steps.at(-1)?.text ?? start) ? [] : [`Result: ${text}`]),
    counted(stepCount, 'step') + (shown.some(({ linear }) => linear) ? ' (* linear)' : ''),
  ].join('\n');
}
