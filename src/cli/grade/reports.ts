// The marks of a class, as a table, as JSON and as CSV.
import { dirname, relative, resolve, sep } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { widthOf } from '../../base/columns.js';
import { printable, spell } from '../../base/notation.js';
import { present } from '../../base/problem.js';
import { counted } from '../../base/wording.js';
import { reportJson } from '../../session/reporting/report.js';
import type { Mark } from '../../session/sheets/marks.js';
import type { Common, GradeCall } from '../job.js';
import type { ExerciseColumn } from './marking.js';

interface Row {
  readonly file: string;
  readonly marks: readonly Mark[];
}

interface Results {
  readonly columns: readonly ExerciseColumn[];
  readonly rows: readonly Row[];
}

const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);
const oneLine = (text: string) => printable(text).replace(/[\n\t]/g, ' ');

function gradesOf({ file, marks }: Row, columns: readonly ExerciseColumn[], ascii: boolean) {
  return columns.map(({ name, points }, at) => {
    const { verdict, reason, line, column } = present(marks[at]);
    const place = line === undefined ? file : `${file}:${line}:${column}`;
    return {
      event: 'grade',
      file,
      exercise: name,
      verdict,
      points: verdict === 'solved' ? points : 0,
      outOf: points,
      reason: reason === undefined ? '' : `${place}: ${spell(reason, ascii)}`,
      line,
      column,
    };
  });
}

/** A line for each exercise that a student has not solved. */
const lossesOf = ({ marks }: Row, columns: readonly ExerciseColumn[], ascii: boolean): string[] =>
  marks.flatMap(({ verdict, reason = '', line }, at) =>
    verdict === 'solved'
      ? []
      : oneLine(`${columns[at]?.name}, ${verdict}${line ? `, line ${line}` : ''}: ${spell(reason, ascii)}`),
  );

/** A student is named by the path of the file, without the folders that all of them share. */
function studentsOf(rows: readonly Row[]): string[] {
  const paths = rows.map(({ file }) => resolve(file));
  let folder = dirname(paths[0] ?? '.');
  while (dirname(folder) !== folder && !paths.every((path) => path.startsWith(folder + sep))) folder = dirname(folder);
  return paths.map((path) => relative(folder, path));
}

function aligned(cells: readonly (readonly string[])[]): string[] {
  const widths = present(cells[0]).map((_, at) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[at] ?? '')), 0),
  );
  const padded = (cell: string, at: number) => cell + ' '.repeat((widths[at] ?? 0) - widthOf(cell));
  return cells.map((row) => row.map(padded).join('  ').trimEnd());
}

/** The exercises in groups, each of which fits beside the names. The last has the totals. */
function inBands(cells: readonly (readonly string[])[], width: number): string[] {
  const band = (from: number, to: number) => aligned(cells.map((row) => [row[0] ?? '', ...row.slice(from, to)]));
  const { length } = present(cells[0]);
  const bands: string[] = [];
  for (let from = 1, to = 2; from < length; from = to++) {
    while (to < length && band(from, to + 1).every((line) => widthOf(line) <= width)) to++;
    bands.push(band(from, to).join('\n'));
  }
  return bands;
}

function table({ columns, rows }: Results, { ascii, width }: Common): string {
  const students = studentsOf(rows).map(oneLine);
  const grades = rows.map((row) => gradesOf(row, columns, ascii));
  const totals = grades.map((row) => sum(row.map(({ points }) => points)));
  const outOf = sum(columns.map(({ points }) => points));
  const solvedBy = columns.map((_, at) => grades.filter((row) => row[at]?.verdict === 'solved').length);
  const cells = [
    ['', ...columns.map(({ name }) => name), 'total'],
    ['out of', ...columns.map(({ points }) => `${points}`), `${outOf}`],
    ...grades.map((row, at) => [
      students[at] ?? '',
      ...row.map(({ verdict, points }) => (verdict === 'solved' ? `${points}` : verdict)),
      `${totals[at]}`,
    ]),
    ['solved by', ...solvedBy.map(String), ''],
  ];
  const losses = rows.flatMap((row, at) => {
    const lost = lossesOf(row, columns, ascii);
    return lost.length === 0 ? [] : [`${students[at]}: ${totals[at]} of ${outOf}`, ...lost].join('\n  ');
  });
  const mean = Number((sum(totals) / rows.length).toFixed(1));
  const summary = `${counted(rows.length, 'submission')}, with a mean of ${mean} out of ${counted(outOf, 'point')}.`;
  return `${[...inBands(cells, width), ...losses, summary].join('\n\n')}\n`;
}

const json = ({ columns, rows }: Results, { ascii }: Common): string =>
  rows.flatMap((row) => gradesOf(row, columns, ascii).map((grade) => `${reportJson(grade, { ascii })}\n`)).join('');

/** A spreadsheet would read a name such as `=1+1`, `007` or `1e3` as a formula or a number. An apostrophe keeps it text. */
const asText = (text: string) => oneLine(text).replace(/^(?=\s*[=+\-@＝＋－＠])|^(?=[\d\s.,/:e+-]+$)/i, "'");

function csv({ columns, rows }: Results, { ascii }: Common): string {
  const students = studentsOf(rows);
  const records = rows.map((row, at) => {
    const points = gradesOf(row, columns, ascii).map((grade) => grade.points);
    return [asText(students[at] ?? ''), ...points, sum(points), asText(lossesOf(row, columns, ascii).join(' | '))];
  });
  const header = ['file', ...columns.map(({ name }) => asText(name)), 'total', 'reasons'];
  // Some spreadsheets also split at `;`.
  return stringify([header, ...records], { quoted_match: /;/ });
}

export const REPORTS = { table, json, csv } satisfies Record<GradeCall['format'], unknown>;
