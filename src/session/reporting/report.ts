// Events as text for a reader.
import stringWidth from 'string-width';
import { printable, spell } from '../../base/notation.js';
import { counted } from '../../base/wording.js';
import { faultOf, type ErrorEvent, type Event, type ResultEvent, type TheoremEvent } from './events.js';
import { reportSteps } from './steps.js';

/** How much of a long source line is shown on each side of the error. */
const EXCERPT = 60;

const indented = (text: string) => text.replace(/^/gm, '  ');

/** The source line with a caret under the column. */
export function excerptOf({ source, column, line }: ErrorEvent, ascii = false): [string, string] {
  const shown = (part: string[]) => printable(spell(part.join(''), ascii));
  const characters = [...source.slice(0, 2 * (column + EXCERPT)).replaceAll('\t', ' ')];
  const start = Math.max(0, column - 1 - EXCERPT);
  const before = (start > 0 ? '...' : '') + shown(characters.slice(start, column - 1));
  const after =
    shown(characters.slice(column - 1, column - 1 + EXCERPT)) + (characters.length > column - 1 + EXCERPT ? '...' : '');
  return [`${line} | ${before}${after}`, `${' '.repeat(`${line}`.length)} | ${' '.repeat(stringWidth(before))}^`];
}

const reportError = (event: ErrorEvent, ascii: boolean) =>
  [
    `${event.file}:${event.line}:${event.column}: ${faultOf(event)}`,
    ...[
      ...excerptOf(event, ascii),
      ...(event.steps ? [reportSteps(event)] : []),
      ...(event.hint ? [event.hint] : []),
    ].map(indented),
  ].join('\n');

const restsOn = (noun: string, names: readonly string[]) =>
  names.length > 0 ? `\n  rests on the ${noun}: ${names.join(', ')}` : '';

function reportTheorem({
  name,
  system,
  status,
  statement,
  cuts,
  reasoning,
  assumptions,
  equations,
  admitted,
  notes = [],
}: TheoremEvent): string {
  const remarks = system + (reasoning ? `, ${reasoning}` : '') + (cuts > 0 ? `, ${counted(cuts, 'cut')}` : '');
  const others = admitted.filter((other) => other !== name);
  return (
    `${status} ${name}${statement ? ` : ${statement}` : ''}  (${remarks})` +
    restsOn('assumptions', assumptions) +
    restsOn('equations', equations) +
    restsOn('admitted', others) +
    notes.map((note) => `\n  ${note}`).join('')
  );
}

/** An answer without the command that asked for it. */
export const reportAnswer = (event: ResultEvent, width?: number): string =>
  [event.steps ? reportSteps(event, width) : event.text, ...(event.notes ?? [])]
    .filter((line, at) => at > 0 || line || !event.notes)
    .join('\n');

/** Safe to write to a terminal. */
export function report(event: Event, { ascii = false } = {}): string {
  if (event.event === 'result') return printable(`${event.source}\n${indented(reportAnswer(event))}`);
  return printable(event.event === 'error' ? reportError(event, ascii) : reportTheorem(event));
}

/** One line of JSON, with no raw control character. With `ascii`, the letters of names are escaped too. */
export const reportJson = (event: object, { ascii = false } = {}): string =>
  JSON.stringify(event).replace(
    ascii ? /[\u007f-\uffff]/g : /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
