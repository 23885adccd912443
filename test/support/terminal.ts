// Drives the built program through a real pseudo-terminal, and reads its screen as a terminal would show it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach } from '@jest/globals';
import xterm from '@xterm/headless';
import { spawn, type IPty } from 'node-pty';
import { COMMAND, folderWith } from './command.js';

export const SIZES = [
  { columns: 80, rows: 24 },
  { columns: 160, rows: 50 },
];

export const KEY = {
  enter: '\r',
  tab: '\t',
  escape: '\x1b',
  backspace: '\x7f',
  delete: '\x1b[3~',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  end: '\x1b[F',
  pageUp: '\x1b[5~',
  pageDown: '\x1b[6~',
  ctrl: (letter: string) => String.fromCharCode(letter.charCodeAt(0) & 31),
  alt: (letter: string) => `\x1b${letter}`,
};

/** How long a screen may take to appear on a slow machine, in milliseconds. */
const PATIENCE = 60_000;

export interface TerminalOptions {
  columns?: number;
  rows?: number;
  args?: string[];
  /** The working folder, which is also the home folder. */
  folder?: string;
  env?: Record<string, string>;
  /** Shell commands to run first, such as `ulimit -f 1`. */
  prelude?: string;
}

const running = new Set<Terminal>();
afterEach(() => Promise.all([...running].map((terminal) => terminal.kill('SIGKILL'))));

type Expected = string | RegExp | ((screen: string) => boolean);

export class Terminal {
  readonly folder: string;
  /** Every byte that the program has written. */
  output = '';
  readonly exited: Promise<number>;
  private readonly process: IPty;
  private readonly emulator;
  private readonly watchers = new Set<() => void>();
  private isMidFrame = false;

  constructor({ columns = 80, rows = 24, args = [], folder = folderWith(), env, prelude }: TerminalOptions = {}) {
    this.folder = folder;
    this.emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    // Ink brackets each frame with the mode for synchronised output, so a half-drawn one is never looked at.
    for (const final of 'hl')
      this.emulator.parser.registerCsiHandler({ prefix: '?', final }, ([mode]) => {
        if (mode === 2026) this.isMidFrame = final === 'h';
        return false;
      });
    const command = [process.execPath, COMMAND, ...args];
    const [file, ...rest] = prelude ? ['/bin/sh', '-c', `${prelude}; exec "$@"`, 'sh', ...command] : command;
    this.process = spawn(file, rest, {
      name: 'xterm-256color',
      cols: columns,
      rows,
      cwd: folder,
      env: { PATH: process.env.PATH, HOME: folder, XDG_STATE_HOME: join(folder, '.state'), CI: 'true', ...env },
    });
    this.process.onData((data) => {
      this.output += data;
      this.emulator.write(data, () => this.watchers.forEach((watcher) => watcher()));
    });
    running.add(this);
    this.exited = new Promise((resolve) =>
      this.process.onExit(({ exitCode, signal }) => {
        running.delete(this);
        this.emulator.write('', () => resolve(signal ? 128 + signal : exitCode));
      }),
    );
  }

  get rows() {
    const buffer = this.emulator.buffer.active;
    return Array.from({ length: this.emulator.rows }, (_, y) =>
      buffer
        .getLine(buffer.baseY + y)
        .translateToString()
        .trimEnd(),
    );
  }

  get screen() {
    return this.rows.join('\n').trimEnd();
  }

  /** The row that the cursor is on, with `‸` at the cursor. */
  get input() {
    const buffer = this.emulator.buffer.active;
    const line = buffer.getLine(buffer.baseY + buffer.cursorY);
    return `${line.translateToString(false, 0, buffer.cursorX)}‸${line.translateToString(false, buffer.cursorX)}`.trim();
  }

  /** Whether the terminal is as a shell expects it. */
  get isRestored() {
    const showsCursor = this.output.lastIndexOf('\x1b[?25h') > this.output.lastIndexOf('\x1b[?25l');
    return this.emulator.buffer.active.type === 'normal' && !this.emulator.modes.bracketedPasteMode && showsCursor;
  }

  press(...keys: string[]) {
    this.process.write(keys.join(''));
    return this;
  }

  enter(...lines: string[]) {
    return this.press(...lines.map((line) => `${line}\r`));
  }

  paste(text: string) {
    return this.press('\x1b[200~', text.replaceAll('\n', '\r'), '\x1b[201~');
  }

  resize(columns: number, rows: number) {
    this.emulator.resize(columns, rows);
    this.process.resize(columns, rows);
    return this;
  }

  /** Waits until the screen shows all of these at once, and gives it. */
  sees(...expected: Expected[]): Promise<string> {
    const holds = (one: Expected, screen: string) =>
      typeof one === 'string' ? screen.includes(one) : one instanceof RegExp ? one.test(screen) : one(screen);
    const failure = new Error();
    return new Promise((resolve, reject) => {
      const watcher = () => {
        const { screen } = this;
        if (this.isMidFrame || !expected.every((one) => holds(one, screen))) return;
        stop();
        resolve(screen);
      };
      const timer = setTimeout(
        () => {
          stop();
          failure.message = `Never saw ${expected.filter((one) => !holds(one, this.screen)).join(' and ')} in:\n${this.screen}`;
          reject(failure);
        },
        Number(process.env.TERMINAL_PATIENCE ?? PATIENCE),
      );
      const stop = () => (clearTimeout(timer), this.watchers.delete(watcher));
      this.watchers.add(watcher);
      watcher();
    });
  }

  /** Waits until the input row is this, with `‸` for the cursor. */
  seesInput(text: string) {
    const isInput = () => this.input === text;
    return this.sees(Object.assign(isInput, { toString: () => `the input ${text} (it is ${this.input})` }));
  }

  read(path: string) {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  kill(signal: string) {
    this.process.kill(signal);
    return this.exited;
  }
}

export const lacks = (text: string) =>
  Object.assign((screen: string) => !screen.includes(text), { toString: () => `the end of ${text}` });

export const PEIRCE = [
  'theorem peirce : ((A -> B) -> A) -> A',
  ...['intro f', 'catch a', 'apply f', 'intro x', 'throw a', 'exact x'],
  'qed',
];
