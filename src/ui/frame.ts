// What each row of the window holds: a header, the panes, a line of advice, the input, and the keys.
import { charactersOf, elided, widthOf } from '../base/columns.js';
import { printable } from '../base/notation.js';
import { counted } from '../base/wording.js';
import type { Scene } from '../workbench/protocol.js';
import { clipped, displayed, lineWidth, plainText, prose, span, wrapped, type Line } from '../workbench/text.js';
import { arrange, isFullScreen, MARGIN, type Arrangement } from './layout.js';
import type { Screen } from './state.js';

export interface ScreenFrame extends Arrangement {
  readonly header: readonly Line[];
  /** The rows that the panes share. */
  readonly height: number;
  readonly footer: readonly Line[];
  readonly cursor: { readonly x: number; readonly y: number };
}

const SPINNER = '-\\|/';

function headerOf({ scene, ascii }: Screen, width: number): Line {
  const left = clipped([span('mutilde', 'accent'), span(`  ${scene.title}`, 'strong')], width, ascii);
  const room = width - lineWidth(left) - 2;
  const [path, ...remarks] = clipped(scene.status, Infinity, ascii);
  const short = path && {
    ...path,
    text: elided(path.text, Math.max(12, room - lineWidth(remarks)), displayed('…', ascii)),
  };
  const right = short ? [short, ...remarks] : [];
  const kept = clipped(left, Math.max(7, width - lineWidth(right) - 2), ascii);
  return clipped(
    [...kept, span(' '.repeat(Math.max(1, width - lineWidth(kept) - lineWidth(right)))), ...right],
    width,
    ascii,
  );
}

interface Flow {
  readonly width: number;
  readonly most: number;
  readonly ascii: boolean;
  readonly rest?: (count: number) => Line;
}

/** As many whole items as fit in `most` rows. If some do not, `rest` gives a last item that says so. */
function flowing(label: string, items: readonly Line[], { width, most, ascii, rest }: Flow): Line[] {
  const rows: Line[] = [[span(label, 'dim')]];
  const separator = span(displayed(' • ', ascii), 'dim');
  for (const [at, item] of items.entries()) {
    const row = rows.at(-1) ?? [];
    const reserved = rest && at < items.length - 1 ? lineWidth([separator, ...rest(items.length - at - 1)]) : 0;
    const parts = clipped(item, width - label.length - reserved, ascii);
    const longer = [...row, ...(at > 0 ? [separator] : []), ...parts];
    if (lineWidth(longer) + (rows.length === most ? reserved : 0) <= width) rows[rows.length - 1] = longer;
    else if (rows.length < most) rows.push([span(' '.repeat(label.length)), ...parts]);
    else return rest ? rows.with(-1, clipped([...row, separator, ...rest(items.length - at)], width, ascii)) : rows;
  }
  return rows;
}

function adviceOf({ scene, work, notice, candidates, ascii }: Screen, width: number, most: number): Line[] {
  const sentence = (line: Line) => wrapped(line, width, ascii).slice(0, most + 1);
  const choices = (label: string, items: readonly string[], rows: number, more = '') =>
    flowing(
      label,
      items.map((item) => [span(item, 'code')]),
      { width, most: rows, ascii, rest: (count) => [span(`${count} more${more}`, 'dim')] },
    );
  if (work && scene.panes.length === 0 && work.progress === '') return sentence([span('Starting…', 'dim')]);
  if (work) {
    const waiting = work.linesWaiting > 0 ? `, ${counted(work.linesWaiting, 'line')} waiting` : '';
    const progress = `${work.seconds.toFixed(1)} s${work.progress && `, ${work.progress}`}${waiting}`;
    const spinner = SPINNER[Math.floor(work.seconds * 5) % SPINNER.length];
    return sentence([span(`${spinner} Working: ${progress}. `, 'warning'), span('Esc stops it.')]);
  }
  if (scene.question) return sentence([span(scene.question, 'warning'), span(' (y/n)', 'strong')]);
  if (notice) return sentence(prose(notice, 'warning').flat());
  if (candidates.length > 0) return choices(`${candidates.length} choices  `, candidates, 2 * most);
  if (scene.unfinished !== undefined)
    return sentence([span('The sentence is not finished. Go on with it, or drop it with Esc.', 'warning')]);
  return choices('Try  ', scene.hints, most, scene.panes.some(({ name }) => name === 'goals') ? ' (Tab)' : '');
}

/** The input breaks at the edge and not at words, so that it stays still while it is typed. */
function inputOf({ editor: own, typedAhead, scene, ascii }: Screen, width: number, most: number) {
  const { before, after, search } = typedAhead ?? own;
  const prompt = displayed(search === undefined ? '› ' : `search "${elided(search, width >> 2)}" › `, ascii);
  const rows = [''];
  const room = Math.max(2, width - widthOf(prompt));
  let used = 0;
  function write(text: string): void {
    for (const character of charactersOf(printable(text).replaceAll('\t', ' '))) {
      const size = widthOf(character);
      if (character === '\n' || used + size > room) [rows[rows.length], used] = ['', 0];
      if (character !== '\n') [rows[rows.length - 1], used] = [rows.at(-1) + character, used + size];
    }
  }
  write((scene.unfinished === undefined ? before : `${scene.unfinished}\n${before}`).slice(-4 * room * most));
  const [x, y] = [widthOf(prompt) + used, rows.length - 1];
  write(after.slice(0, 4 * room * most));
  const top = Math.max(0, y + 1 - most);
  const margin = (at: number) => (at === 0 ? prompt : ' '.repeat(widthOf(prompt)));
  const lines = rows.slice(top, top + most).map((row, at) => [span(margin(at), 'accent'), span(row)]);
  return { lines, x, y: y - top };
}

function keysOf(screen: Screen): Scene['keys'] {
  const { keys, question, bindings } = screen.scene;
  if (question || !isFullScreen(screen)) return keys;
  return [
    ['Esc', 'all panes'],
    ['Shift-arrows', 'scroll'],
    ...(bindings.right ? [['Left/Right', 'step'] as const] : []),
    ['Ctrl-O', 'next pane'],
    ...(bindings['ctrl-t'] ? [['Ctrl-T', 'style'] as const] : []),
  ];
}

export function screenFrameOf(screen: Screen): ScreenFrame {
  const { size, ascii } = screen;
  const width = size.columns - 2 * MARGIN;
  // Ink ends a frame with a line break, so the last row of the window stays empty.
  const rows = size.rows - 1;
  const isRoomy = rows >= 10;
  const header = isRoomy ? [headerOf(screen, width)] : [];
  const advice = rows >= 5 ? adviceOf(screen, width, isRoomy ? 2 : 1).slice(0, rows >> 2) : [];
  const input = inputOf(screen, width, Math.max(1, Math.floor(rows / 4)));
  const keyItems = (screen.work ? [] : keysOf(screen)).map(([key, effect]) => [
    span(key),
    span(effect && ` ${effect}`, 'dim'),
  ]);
  const keys = isRoomy ? flowing('', keyItems, { width, most: 1, ascii }) : [];
  const footer = [...advice.filter((row) => plainText(row) !== ''), ...input.lines, ...keys];
  const height = Math.max(0, rows - header.length - footer.length);
  const y = header.length + height + footer.length - keys.length - input.lines.length + input.y;
  return { ...arrange(screen, height), header, height, footer, cursor: { x: MARGIN + input.x, y } };
}
