import { Text, type TextProps } from 'ink';
import { memo } from 'react';
import type { Line, Tone } from '../text.js';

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

/** One row of text that is already safe, and fits. */
export const Row = memo(({ line }: { line: Line }) => (
  <Text wrap="truncate">
    {line.map(({ text, tone }, at) => (
      <Text key={at} {...(tone && STYLES[tone])}>
        {text}
      </Text>
    ))}
    {line.some(({ text }) => text !== '') ? '' : ' '}
  </Text>
));

export const Rows = ({ lines }: { lines: readonly Line[] }) => lines.map((line, at) => <Row key={at} line={line} />);
