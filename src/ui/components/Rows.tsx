import chalk from 'chalk';
import { Transform } from 'ink';
import { clipped, lineWidth, plainText, type Line, type Tone } from '../../workbench/text.js';

const COLOURED: Record<Tone, (text: string) => string> = {
  dim: chalk.dim,
  strong: chalk.bold,
  accent: chalk.bold.magenta,
  code: chalk.cyan,
  fresh: chalk.bold.green,
  good: chalk.green,
  bad: chalk.red,
  warning: chalk.yellow,
  mark: chalk.bold.yellow,
};

const STYLES: Partial<typeof COLOURED> = process.env.NO_COLOR ? {} : COLOURED;

const painted = (line: Line) => line.map(({ text, tone }) => (tone && STYLES[tone]?.(text)) ?? text).join('');

interface Props {
  readonly lines: readonly Line[];
  readonly width: number;
  readonly ascii: boolean;
}

/** Rows of text that is already safe. Ink is slow to measure symbols, so it lays out blanks, which the rows replace. */
export function Rows({ lines, width, ascii }: Props) {
  if (lines.length === 0) return null;
  const rows = lines.map((line) => (lineWidth(line) > width ? clipped(line, width, ascii) : line));
  return (
    <Transform transform={(_, at) => painted(rows[at] ?? [])} accessibilityLabel={rows.map(plainText).join('\n')}>
      {rows.map(() => ' ').join('\n')}
    </Transform>
  );
}
