// Takes over the terminal, and gives it back however the program ends.
import { writeSync } from 'node:fs';
import { constants } from 'node:os';
import { Writable } from 'node:stream';

const CLEAR = '\x1b[2J\x1b[H';
/** The alternate screen, and pastes in brackets. */
const ENTER = `\x1b[?1049h\x1b[?2004h${CLEAR}`;
const LEAVE = '\x1b[?2004l\x1b[?1049l\x1b[?25h';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

const { stdin, stdout } = process;

export const terminalSize = (): Size => ({ columns: stdout.columns || 80, rows: stdout.rows || 24 });

export class Terminal {
  private isTaken = false;
  /** What Ink last drew. It draws nothing while a frame stays the same, so a repaint must come from here. */
  private frame = '';

  /**
   * The stream that Ink draws on. Ink wipes the scrollback when a frame is as tall as its stream, which the old frame
   * is when a window shrinks. So this one has no height, and the layout alone keeps frames within the window.
   */
  readonly surface = Object.defineProperties(
    new Writable({
      decodeStrings: false,
      write: (text: string, _encoding, done) => {
        if (text.includes('\n')) this.frame = text;
        if (this.isTaken) stdout.write(text);
        done();
      },
    }),
    { isTTY: { value: true }, rows: { value: Infinity }, columns: { get: () => terminalSize().columns } },
  ) as NodeJS.WriteStream;

  constructor() {
    process.on('exit', () => this.release());
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT', 'SIGXCPU', 'SIGALRM', 'SIGUSR2'] as const)
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    // A write past the limit on file size fails, and is reported. Without a listener, Ink would also end the program.
    process.on('SIGXFSZ', () => {});
    // The terminal has gone.
    const hangUp = () => process.exit(128 + constants.signals.SIGHUP);
    stdin.on('end', hangUp).on('error', hangUp);
    stdout.on('error', hangUp);
  }

  take(): void {
    this.isTaken = true;
    stdin.setRawMode(true);
    stdout.write(ENTER);
  }

  release(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    try {
      writeSync(stdout.fd, LEAVE);
      stdin.setRawMode(false);
    } catch {
      // There is no terminal left to restore.
    }
  }

  clear(): void {
    stdout.write(CLEAR);
  }

  repaint(): void {
    stdout.write(CLEAR + this.frame);
  }

  /** Ctrl-Z. The signal stops the process at once, and the next line runs when the shell resumes it. */
  suspend(): void {
    if (process.platform === 'win32') return;
    this.release();
    process.kill(0, 'SIGTSTP');
    this.take();
    this.repaint();
  }
}
