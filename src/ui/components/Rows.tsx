import { Text, type TextProps } from 'ink';
import { memo } from 'react';
import { plainText, type Line, type Tone } from '../../workbench/text.js';

const COLOURED: Record<Tone, TextProps> = {
  dim: { dimColor: true },
  strong: { bold: true },
  accent: { color: 'magenta', bold: true },
  code: { color: 'cyan' },
  fresh: { color: 'green', bold: true },
  good: { color: 'green' },
  bad: { color: 'red' },
  warning: { color: 'yellow' },
  mark: { color: 'yellow', bold: true },
};

const STYLES: Partial<typeof COLOURED> = process.env.NO_COLOR ? {} : COLOURED;

const looksTheSame = (a: Line, b: Line) =>
  a.length === b.length && a.every(({ text, tone }, at) => text === b[at]?.text && tone === b[at].tone);

function PlainRow({ line }: { line: Line }) {
  const parts = line.map(({ text, tone }, at) =>
    tone && text ? (
      <Text key={at} {...STYLES[tone]}>
        {text}
      </Text>
    ) : (
      text
    ),
  );
  return <Text wrap="truncate">{plainText(line) === '' ? ' ' : parts}</Text>;
}

/** One row of text that is already safe, and fits. */
export const Row = memo(PlainRow, (before, after) => looksTheSame(before.line, after.line));

/** Rows are known by their text, so those that only scroll are not built again. */
export function Rows({ lines }: { lines: readonly Line[] }) {
  const seen = new Map<string, number>();
  return lines.map((line) => {
    const text = plainText(line);
    const count = seen.get(text) ?? 0;
    seen.set(text, count + 1);
    return <Row key={`${count} ${text}`} line={line} />;
  });
}
