// Shares the window among the panes.
import type { Pane, PaneName, Widths } from '../workbench/protocol.js';
import { lineWidth, wrapped, type Line } from '../workbench/text.js';
import type { Screen } from './state.js';

/** From this width on, panes stand side by side. */
const WIDE = 120;
export const MARGIN = 1;
export const GUTTER = 2;

interface Habit {
  /** The rows that it gets before any pane gets more. */
  readonly least: number;
  /** With fewer rows than this, it would be of no use. */
  readonly fewest?: number;
  /** It stays in sight whatever else wants the room. */
  readonly isEssential?: boolean;
  readonly isOnRight?: boolean;
  /** What must be in sight goes in its middle, and not at its foot. */
  readonly isCentred?: boolean;
}

/** In the order in which they are given room. */
const HABITS: Record<PaneName, Habit> = {
  goals: { least: 5, isEssential: true },
  term: { least: 5, isEssential: true },
  list: { least: 8, isEssential: true, isCentred: true },
  lesson: { least: 8, isEssential: true },
  choices: { least: 3, isEssential: true },
  messages: { least: 1 },
  welcome: { least: 3, fewest: 7 },
  program: { least: 1, isOnRight: true },
  derivation: { least: 4, fewest: 4, isOnRight: true },
  script: { least: 3, fewest: 3, isCentred: true },
  trail: { least: 0 },
};

const ORDER = Object.keys(HABITS);

/** A tree never has less room than it has in a window of 80 columns. */
const leftWidth = (columns: number) => Math.min(Math.floor(columns * 0.42), columns - GUTTER - 80);

export const widthsFor = ({ size: { columns }, full }: Screen): Widths => ({
  scrolls: full === 'derivation',
  drawing: (columns >= WIDE && full !== 'derivation' ? columns - leftWidth(columns) - GUTTER : columns) - 2 * MARGIN,
  message: columns - 2 * MARGIN,
});

interface Content {
  readonly pane: Omit<Pane, 'lines'>;
  readonly width: number;
  readonly rows: readonly Line[];
  /** The rows that should be in sight. */
  readonly from: number;
  readonly to: number;
  readonly want: number;
  readonly least: number;
}

/** A pane in its place. `height` counts its rows without its title, and `top` is the first that is shown. */
export interface Placed extends Pick<Content, 'pane' | 'width' | 'rows'> {
  readonly height: number;
  readonly top: number;
  /** The columns of a drawing that are out of sight on each side. */
  readonly left: number;
  readonly right: number;
}

export interface Arrangement {
  readonly columns: readonly (readonly Placed[])[];
  /** Below the columns, across the whole window. */
  readonly below: readonly Placed[];
}

const known = new WeakMap<readonly Line[], { width: number; rows: Line[] }>();

function rowsOf(lines: readonly Line[], width: number, ascii: boolean): Line[] {
  let entry = known.get(lines);
  if (entry?.width !== width)
    known.set(lines, (entry = { width, rows: lines.flatMap((line) => wrapped(line, width - 2 * MARGIN, ascii)) }));
  return entry.rows;
}

const hasPin = (row: Line) => row.some(({ isPinned }) => isPinned);

function contentOf(pane: Pane, width: number, { ascii }: Screen): Content {
  const rows = pane.isDrawing ? pane.lines : rowsOf(pane.lines, width, ascii);
  const [from, to] = [rows.findIndex(hasPin), rows.findLastIndex(hasPin)];
  return { pane, width, rows, from, to, want: Math.max(1, rows.length), least: HABITS[pane.name].least };
}

/** The log wants room for its last entry, from its pin if it has one. */
function messagesOf({ log, size, ascii, scene, focus, isZoomed }: Screen): Content {
  const entries = log.map((lines) => rowsOf(lines, size.columns, ascii));
  const [rows, last] = [entries.flat(), entries.at(-1) ?? []];
  const fresh = last.length - Math.max(0, last.findIndex(hasPin));
  const isProving = scene.panes.some(({ name }) => HABITS[name].isEssential || HABITS[name].isOnRight);
  const usual = Math.min(rows.length, isProving ? Math.max(1, Math.floor((size.rows - 20) / 4)) : size.rows);
  const want = isZoomed && focus === 'messages' ? rows.length : Math.max(fresh, usual);
  const pane = { name: 'messages', title: '', isStanding: true } as const;
  const least = Math.max(Math.min(usual, size.rows >> 2), 3);
  return { pane, width: size.columns, rows, from: rows.length - fresh, to: rows.length - 1, want, least };
}

/** The height of each content, title included. One that gets none is not shown. */
function share(contents: readonly Content[], height: number, { focus, isZoomed }: Screen): Map<Content, number> {
  const ranked = contents.toSorted((a, b) => ORDER.indexOf(a.pane.name) - ORDER.indexOf(b.pane.name));
  const heights = new Map<Content, number>();
  let left = height;
  function grow(content: Content | undefined, rows: number): void {
    const had = (content && heights.get(content)) ?? 0;
    const more = Math.min(left, rows + 1 - had);
    if (!content || more <= 0 || had + more <= Math.min(content.want, HABITS[content.pane.name].fewest ?? 1)) return;
    heights.set(content, had + more);
    left -= more;
  }
  const named = (name: PaneName) => ranked.find(({ pane }) => pane.name === name);
  const [focused, messages] = [named(focus), named('messages')];
  const least = (content: Content) => Math.min(content.want, content.least);
  const essential = ranked.filter(({ pane }) => HABITS[pane.name].isEssential);

  for (const content of [...essential.slice(0, 1), ...(messages ? [messages] : [])])
    grow(content, Math.min(least(content), Math.max(1, height >> 2)));
  if (focused && focused === messages) grow(focused, Math.min(focused.want, height >> 2));
  for (const content of essential) grow(content, least(content));
  if (focused && (isZoomed || focused === messages)) grow(focused, focused.want);
  for (const content of ranked) grow(content, least(content));
  for (const content of essential) grow(content, Math.min(content.want, height >> 1));
  grow(named('program'), Math.min(named('program')?.want ?? 0, height >> 3));
  for (const content of [...(focused ? [focused] : []), ...ranked]) grow(content, content.want);
  const tree = named('derivation');
  if (messages && focused === messages && !(tree && heights.has(tree))) grow(messages, messages.rows.length);
  const fillers = [tree, named('trail'), ...contents.filter((content) => content !== messages).reverse(), messages];
  grow(
    fillers.find((content) => content && heights.has(content)),
    Infinity,
  );
  return heights;
}

/** Only a drawing on the full screen scrolls sideways. */
function sidesOf({ pane, width, rows }: Content, { full, left: chosen }: Screen): Pick<Placed, 'left' | 'right'> {
  if (full !== pane.name || !pane.isDrawing) return { left: 0, right: 0 };
  const room = width - 2 * MARGIN;
  const hidden = rows.reduce((most, row) => Math.max(most, lineWidth(row) - room), 0);
  const left = Math.max(0, Math.min(chosen ?? (pane.column ?? 0) - (room >> 1), hidden));
  return { left, right: hidden - left };
}

function place(content: Content, height: number, screen: Screen): Placed {
  const { pane, width, rows, from, to } = content;
  const { scroll } = screen;
  const spare = Math.max(0, height - (to + 1 - from));
  const top = scroll[pane.name] ?? from - (HABITS[pane.name].isCentred ? spare >> 1 : spare);
  return {
    pane,
    width,
    rows,
    height,
    top: Math.max(0, Math.min(top, rows.length - height)),
    ...sidesOf(content, screen),
  };
}

function stack(contents: readonly Content[], height: number, screen: Screen): Placed[] {
  const heights = share(contents, height, screen);
  return contents.flatMap((content) => {
    const given = heights.get(content);
    return given ? [place(content, given - 1, screen)] : [];
  });
}

export const isFullScreen = ({ full, scene, log }: Screen): boolean =>
  full === 'messages' ? log.length > 0 : scene.panes.some(({ name }) => name === full);

/** One pane, and under it whatever the last command has said. */
function alone(screen: Screen, height: number): Placed[] {
  const pane = screen.scene.panes.find(({ name }) => name === screen.full);
  const log = messagesOf(screen);
  if (!pane) return [place(log, height - 1, screen)];
  const said = screen.hasNews ? Math.min(log.to + 1 - log.from, Math.floor(height / 3)) : 0;
  const news = said > 0 ? [place(log, said, screen)] : [];
  return [place(contentOf(pane, screen.size.columns, screen), height - 1 - (said && said + 1), screen), ...news];
}

export function arrange(screen: Screen, height: number): Arrangement {
  const { scene, size, focus } = screen;
  if (height > 1 && isFullScreen(screen)) return { columns: [], below: alone(screen, height) };
  const messages = screen.log.length > 0 ? [messagesOf(screen)] : [];
  const sides = [false, true].map((side) => scene.panes.filter(({ name }) => !HABITS[name].isOnRight !== side));
  if (size.columns < WIDE || sides.some((side) => side.length === 0)) {
    // In one column, the script and the derivation take turns.
    const hasBoth = scene.panes.filter(({ name }) => name === 'script' || name === 'derivation').length === 2;
    const hidden = hasBoth && (focus === 'script' ? 'derivation' : 'script');
    const panes = scene.panes.filter(({ name }) => name !== hidden);
    const contents = [...panes.map((pane) => contentOf(pane, size.columns, screen)), ...messages];
    return { columns: [], below: stack(contents, height, screen) };
  }
  const widths = [leftWidth(size.columns), size.columns - leftWidth(size.columns) - GUTTER];
  const columns = sides.map((side, at) => side.map((pane) => contentOf(pane, widths[at] ?? 0, screen)));
  const reserved = (columns[0] ?? [])
    .filter(({ pane }) => HABITS[pane.name].isEssential)
    .reduce((sum, { want, least }) => sum + 1 + Math.min(want, 2 * least), 0);
  const room = height - Math.min(Math.max(reserved, 6), height >> 1) - 1;
  const below = messages
    .map((log) => place(log, Math.min(log.want, focus === 'messages' ? room : log.least, room), screen))
    .filter((log) => log.height > 0);
  const above = height - below.reduce((sum, log) => sum + log.height + 1, 0);
  return { columns: columns.map((column) => stack(column, above, screen)), below };
}
