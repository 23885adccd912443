// The line editor, with the keys of readline. Its functions change an immer draft.
import type { Draft } from 'immer';
import { printable } from '../base/notation.js';
import { withTypedSymbol } from '../workbench/symbols.js';
import type { Key } from './keys.js';

export interface Editor {
  /** The text on each side of the cursor. */
  readonly before: string;
  readonly after: string;
  readonly killed: string;
  /** While an old line is shown: its place in the history, and the line that was being typed. */
  readonly recalled?: { readonly position: number; readonly own: string };
  /** What Ctrl-R is looking for. */
  readonly search?: string;
}

export const EMPTY_EDITOR: Editor = { before: '', after: '', killed: '' };

export const textIn = ({ before, after }: Editor): string => before + after;

type Edit = (editor: Draft<Editor>, history: readonly string[]) => void;

/** Patterns are matched this close to the cursor, so that a long line costs no more than a short one. */
const NEAR = 200;

const lengthBefore = ({ before }: Editor, pattern: RegExp) => pattern.exec(before.slice(-NEAR))?.[0].length ?? 0;
const lengthAfter = ({ after }: Editor, pattern: RegExp) => pattern.exec(after)?.[0].length ?? 0;

/** How far from the cursor something is: to the left if negative. */
type Reach = (editor: Editor) => number;

const lastCharacter: Reach = (editor) => -lengthBefore(editor, /\P{M}?\p{M}*$/u);
const nextCharacter: Reach = (editor) => lengthAfter(editor, /^\P{M}?\p{M}*/u);
const lastWord: Reach = (editor) => -lengthBefore(editor, /[\p{L}\p{M}\p{N}_']*[^\p{L}\p{M}\p{N}_']*$/u);
const nextWord: Reach = (editor) => lengthAfter(editor, /^[^\p{L}\p{M}\p{N}_']*[\p{L}\p{M}\p{N}_']*/u);
const lastSpace: Reach = (editor) => -lengthBefore(editor, /\S*\s*$/);
const start: Reach = ({ before }) => -before.length;
const end: Reach = ({ after }) => after.length;

function take(editor: Draft<Editor>, distance: number): string {
  const { before, after } = editor;
  if (distance < 0) editor.before = before.slice(0, distance);
  else editor.after = after.slice(distance);
  return distance < 0 ? before.slice(distance) : after.slice(0, distance);
}

const move =
  (reach: Reach): Edit =>
  (editor) => {
    const distance = reach(editor);
    const text = take(editor, distance);
    if (distance < 0) editor.after = text + editor.after;
    else editor.before += text;
  };

const erase =
  (reach: Reach): Edit =>
  (editor) =>
    void take(editor, reach(editor));

const kill =
  (reach: Reach): Edit =>
  (editor) => {
    editor.killed = take(editor, reach(editor)) || editor.killed;
  };

const transpose: Edit = (editor, history) => {
  move(nextCharacter)(editor, history);
  const second = take(editor, lastCharacter(editor));
  const first = take(editor, lastCharacter(editor));
  editor.before += second + first;
};

function show(editor: Draft<Editor>, history: readonly string[], position: number): void {
  const own = editor.recalled?.own ?? textIn(editor);
  if (position < 0 || position > history.length) return;
  editor.recalled = position < history.length ? { position, own } : undefined;
  [editor.before, editor.after] = [history[position] ?? own, ''];
}

const positionIn = ({ recalled }: Editor, history: readonly string[]) => recalled?.position ?? history.length;

const recall =
  (by: number): Edit =>
  (editor, history) =>
    show(editor, history, positionIn(editor, history) + by);

function search(editor: Draft<Editor>, history: readonly string[], sought: string, below: number): void {
  editor.search = sought;
  const found = history.findLastIndex((line, at) => at < below && line.includes(sought));
  if (sought !== '') show(editor, history, found);
}

const BINDINGS: readonly (readonly [keys: readonly string[], Edit])[] = [
  [['left', 'ctrl-b'], move(lastCharacter)],
  [['right', 'ctrl-f'], move(nextCharacter)],
  [['alt-b', 'alt-left', 'ctrl-left'], move(lastWord)],
  [['alt-f', 'alt-right', 'ctrl-right'], move(nextWord)],
  [['home', 'ctrl-a'], move(start)],
  [['end', 'ctrl-e'], move(end)],
  [['backspace'], erase(lastCharacter)],
  [['delete', 'ctrl-d'], erase(nextCharacter)],
  [['ctrl-w'], kill(lastSpace)],
  [['alt-backspace'], kill(lastWord)],
  [['alt-d'], kill(nextWord)],
  [['ctrl-u'], kill(start)],
  [['ctrl-k'], kill(end)],
  [['ctrl-y'], (editor) => void (editor.before += editor.killed)],
  [['ctrl-t'], transpose],
  [['up', 'ctrl-p'], recall(-1)],
  [['down', 'ctrl-n'], recall(1)],
  [['ctrl-r'], (editor, history) => search(editor, history, editor.search ?? '', positionIn(editor, history))],
];

const EDITS = new Map(BINDINGS.flatMap(([keys, edit]) => keys.map((key) => [key, edit] as const)));

export function edit(editor: Draft<Editor>, key: Key, history: readonly string[], ascii: boolean): void {
  if (editor.search !== undefined) {
    if (key.text !== undefined)
      return search(editor, history, editor.search + key.text, positionIn(editor, history) + 1);
    if (key.name === 'backspace') return search(editor, history, editor.search.slice(0, -1), history.length);
    if (key.name !== 'ctrl-r') editor.search = undefined;
  }
  if (key.text === undefined) return EDITS.get(key.name)?.(editor, history);
  editor.before = key.name === 'text' ? withTypedSymbol(editor.before, key.text, ascii) : editor.before;
  editor.before += printable(key.text);
}

/** Empties the editor, and gives what it held. */
export function takeLine(editor: Draft<Editor>, ascii: boolean): string {
  const line = withTypedSymbol(editor.before, editor.after || '\n', ascii) + editor.after;
  Object.assign(editor, { before: '', after: '', recalled: undefined, search: undefined });
  return line;
}
