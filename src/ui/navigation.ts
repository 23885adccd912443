// Changes to the screen that need no engine. Each changes an immer draft.
import { castDraft, current, freeze, type Draft } from 'immer';
import type { Completion, PaneName, Reply } from '../workbench/protocol.js';
import type { Line } from '../workbench/text.js';
import type { ScreenFrame } from './frame.js';
import { isFullScreen } from './layout.js';
import type { Screen } from './state.js';

/** The most commands that the log remembers, and the most lines. */
const LOG_ENTRIES = 200;
const LOG_LINES = 5000;

/** The pane that has the focus when nothing asks for it. */
const USUAL_FOCUS: readonly PaneName[] = ['list', 'derivation', 'trail', 'term', 'script', 'welcome', 'lesson'];

export function resetFocus(screen: Draft<Screen>, wanted?: PaneName): void {
  const isShown = (name: PaneName) => name === 'messages' || screen.scene.panes.some((pane) => pane.name === name);
  screen.focus = [screen.full ?? [], wanted ?? [], USUAL_FOCUS].flat().find(isShown) ?? 'messages';
  screen.isZoomed = false;
  screen.scroll = {};
  screen.left = undefined;
}

/** The full screen goes to the pane that the user has turned to, or else to the derivation. */
export function toggleFullScreen(screen: Draft<Screen>): void {
  const wasFull = isFullScreen(screen);
  screen.full = undefined;
  if (wasFull || !screen.isZoomed) resetFocus(screen);
  if (!wasFull) screen.full = screen.focus;
}

export function focusNext(screen: Draft<Screen>): void {
  const names: PaneName[] = screen.scene.panes.map(({ name }) => name);
  if (screen.log.length > 0) names.push('messages');
  screen.focus = names[(names.indexOf(screen.focus) + 1) % names.length] ?? 'messages';
  screen.full &&= screen.focus;
  screen.isZoomed = true;
}

/** `key` is PgUp or PgDn for a page, or Shift with an arrow for a row or for some columns. */
export function scroll(screen: Draft<Screen>, { columns, below }: ScreenFrame, key: string): void {
  const placed = [...columns.flat(), ...below].find(({ pane }) => pane.name === screen.focus);
  if (!placed) return;
  if (/left|right/.test(key)) {
    screen.left = placed.left + (key.endsWith('left') ? -1 : 1) * (placed.width >> 2);
    return;
  }
  const distance = key.startsWith('page') ? Math.max(1, placed.height - 1) : 1;
  screen.scroll[screen.focus] = placed.top + (key.endsWith('up') ? -distance : distance);
}

const isEcho = ([first]: Line) => first?.tone === 'accent';

function dropErrors({ log }: Draft<Screen>): void {
  const kept = current(log).filter((entry) => !entry.some(([first]) => first?.tone === 'bad'));
  log.splice(0, log.length, ...kept);
}

function trimLog({ log }: Draft<Screen>): void {
  let lines = current(log).reduce((sum, entry) => sum + entry.length, 0);
  while (log.length > LOG_ENTRIES || (lines > LOG_LINES && log.length > 1)) lines -= log.shift()?.length ?? 0;
}

/** What the engine sends is frozen at its top, so that immer does not look inside. */
export function showReply(screen: Draft<Screen>, reply: Reply): void {
  const { scene, messages = [], clearsLog, outdatesLog, focus, fullScreen } = reply;
  if (scene) screen.scene = castDraft(freeze(scene));
  if (clearsLog) screen.log.length = 0;
  if (outdatesLog) dropErrors(screen);
  if (messages.length > 0) screen.log.push(castDraft(freeze(messages)));
  trimLog(screen);
  if (fullScreen !== undefined) screen.full = fullScreen ? focus : undefined;
  if (!focus) return;
  screen.hasNews = !messages.every(isEcho);
  resetFocus(screen, focus);
  if (fullScreen && !isFullScreen(screen))
    screen.notice = 'That pane has nothing to show yet. It gets the full screen when it has.';
}

function commonStart([first = '', ...others]: readonly string[]): string {
  const characters = [...first];
  while (!others.every((other) => other.startsWith(characters.join('')))) characters.pop();
  return characters.join('');
}

export function complete(screen: Draft<Screen>, { length, candidates }: Completion): void {
  const { editor } = screen;
  const common = commonStart(candidates);
  const isWhole = candidates.length === 1 && !/[/ ]$|^\\/.test(common) && !editor.after.startsWith(' ');
  if (common.length >= length) editor.before = editor.before.slice(0, editor.before.length - length) + common;
  if (isWhole) editor.before += ' ';
  if (candidates.length > 1) screen.candidates = [...candidates];
  if (candidates.length === 0) screen.notice = 'Nothing completes this.';
}
