import { cursorOf, linesOf, nextLineOf, textOfSentences } from '../../session/document/document.js';
import type { Pane } from '../protocol.js';
import { margin, pinned, span, type Line } from '../text.js';
import type { Workbench } from '../workbench.js';
import { shortened } from './messages.js';

/** How many lines on each side of the cursor the pane holds. */
const REACH = 200;

/** The script around the cursor. A bar stands by the lines that have been run, and a pointer by the next. */
export function scriptPane({ now: { document, broken } }: Workbench): Pane {
  const { done, ahead, tail } = document;
  const above = linesOf(textOfSentences(done.take(REACH).reverse())).slice(-REACH);
  const below = linesOf(textOfSentences(ahead.take(REACH)) + (ahead.size <= REACH ? tail : '')).slice(0, REACH);
  const [cursor, next] = [cursorOf(document), nextLineOf(document)];
  const digits = `${cursor + below.length}`.length;
  const pointer = ahead.first()?.sentence === broken ? span('! ', 'bad') : span('▸ ', 'accent');
  const lines = [...above, ...below].map((text, at): Line => {
    const number = cursor - above.length + at + 1;
    const [, code = '', comment = ''] = /^([^#]*)(.*)$/s.exec(shortened(text.trimEnd())) ?? [];
    const line = [
      span(`${number}`.padStart(digits) + ' ', 'dim'),
      number <= cursor ? span('│ ', 'good') : number === next ? pointer : span('  '),
      margin(''),
      span(code, number === next ? 'strong' : undefined),
      span(comment, 'dim'),
    ];
    const centre = next ?? cursor;
    return number >= centre - 1 && number <= centre + 2 ? pinned(line) : line;
  });
  return { name: 'script', title: 'Script', note: next ? `line ${next} is next` : undefined, lines };
}
