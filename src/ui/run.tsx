// Joins the terminal, the controller and Ink.
import { render, type Instance } from 'ink';
import type { Limits } from '../base/limits.js';
import type { Exit } from '../workbench/protocol.js';
import { displayed } from '../workbench/text.js';
import { App } from './components/App.js';
import { Controller } from './controller.js';
import { listenForKeys } from './keys.js';
import { Terminal, terminalSize } from './terminal.js';

export interface StartOptions {
  readonly file?: string;
  readonly tutorial?: boolean;
  readonly ascii: boolean;
  readonly limits: Limits;
}

/** How long a frame waits for a busy engine, in milliseconds, so that a quick command costs one frame and not two. */
const GRACE = 60;

export function runInterface({ file, tutorial, ascii, limits }: StartOptions): Promise<number> {
  const terminal = new Terminal();
  let ink: Instance | undefined;
  let isStale = false;
  let timer: NodeJS.Timeout | undefined;

  function draw(): void {
    clearTimeout(timer);
    timer = undefined;
    if (!isStale) return;
    isStale = false;
    const app = <App screen={controller.screen} />;
    if (ink) ink.rerender(app);
    else ink = render(app, { stdout: terminal.surface, exitOnCtrlC: false, patchConsole: false, maxFps: 1000 });
  }

  function update(isUrgent: boolean): void {
    isStale = true;
    if (isUrgent) return draw();
    if (!controller.isBusy) setImmediate(() => controller.isBusy || draw());
    timer ??= setTimeout(draw, GRACE);
  }

  function close({ text, isRefusal }: Exit): void {
    draw();
    ink?.unmount();
    terminal.release();
    const stream = isRefusal ? process.stderr : process.stdout;
    stream.write(text && `${displayed(text, ascii)}\n`, () => process.exit(isRefusal ? 2 : 0));
  }

  const controller = new Controller({ limits, ascii }, terminalSize(), { update, close });
  controller.send({ kind: 'open', file, tutorial });
  terminal.take();
  listenForKeys(process.stdin, (key) => {
    if (key.name === 'ctrl-z') terminal.suspend();
    else if (key.name === 'ctrl-l') terminal.repaint();
    else controller.press(key);
  });
  process.stdout.on('resize', () => {
    terminal.clear();
    controller.resize(terminalSize());
    draw();
  });
  return new Promise(() => {});
}
