// Events and problems, as lines for the log.
import type { Problem } from '../../base/problem.js';
import { faultOf, type ErrorEvent, type Event } from '../../session/reporting/events.js';
import { excerptOf, report, reportAnswer } from '../../session/reporting/report.js';
import { reportSteps } from '../../session/reporting/steps.js';
import { prose, span, toLines, type Line } from '../text.js';

/** The most characters of one answer that the log holds. */
const LONGEST = 100_000;

export function shortened(text: string): string {
  if (text.length <= LONGEST) return text;
  return `${text.slice(0, LONGEST)}…\n${text.length - LONGEST} more characters are left out. \`mutilde check\` prints them all.`;
}

export const indented = (lines: readonly Line[]): Line[] => lines.map((line) => [span('  '), ...line]);

/** What was typed. */
export const echo = (text: string, sign = '›'): Line[] =>
  shortened(text)
    .split('\n')
    .map((line, at) => [span(`${at === 0 ? sign : ' '} `, 'accent'), span(line, 'strong')]);

export const problemLines = ({ message, hint }: Pick<Problem, 'message' | 'hint'>): Line[] => {
  const [first = [], ...rest] = prose(shortened(message), 'bad');
  return [[span('✗ ', 'bad'), ...first], ...indented([...rest, ...(hint ? prose(shortened(hint)) : [])])];
};

/** The faulty line with a caret, in the place of its echo. A line of a file keeps its number. */
export function errorLines(event: ErrorEvent, isTyped: boolean, width: number): Line[] {
  const [source, caret] = excerptOf(event);
  const gutter = caret.indexOf('|') + 2;
  const [text, pointer] = [source.slice(gutter), caret.slice(gutter)];
  const sign = isTyped ? '› ' : source.slice(0, gutter);
  const fitsOneRow = sign.length + text.length <= width;
  // A caret under a line that wraps would point at the wrong row, so there the place is marked in the line itself.
  const at = pointer.length - 1;
  const excerpt: Line[] = fitsOneRow
    ? [[span(sign, 'accent'), span(text, 'strong')], [span(' '.repeat(sign.length) + pointer, 'bad')]]
    : [
        [
          span(sign, 'accent'),
          span(text.slice(0, at), 'strong'),
          span(text[at] ?? ' ', 'mark'),
          span(text.slice(at + 1), 'strong'),
        ],
      ];
  const steps = event.steps ? indented(toLines(shortened(reportSteps(event, width - 2)))) : [];
  return [...excerpt, ...steps, ...problemLines({ message: faultOf(event), hint: event.hint })];
}

export function eventLines(event: Event, width: number): Line[] {
  if (event.event === 'error') return errorLines(event, false, width);
  if (event.event === 'result') return indented(toLines(shortened(reportAnswer(event, width - 2))));
  const [first = '', ...rest] = shortened(report(event)).split('\n');
  const headline = event.status === 'proved' ? span(`✓ ${first}`, 'good') : span(`! ${first}`, 'warning');
  return [[headline], ...rest.map((line) => [span(line)])];
}
