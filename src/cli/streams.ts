import { fstatSync, statSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { parentPort } from 'node:worker_threads';
import { orNothing } from '../base/problem.js';
import { whenReady } from '../session/files/reading.js';
import { writeFileOrStream } from '../session/files/writing.js';

/** The reader of our output has gone, as in `mutilde check big.proof | head`. */
export class ClosedPipe extends Error {}

/** Standard output, or standard error. */
type Descriptor = 1 | 2;

/** Text that a thread asks the main thread to write. */
interface ConsoleText {
  readonly descriptor: Descriptor;
  readonly text: string;
}

/** A Windows console reads raw bytes in its code page. Only the main thread's streams give it Unicode. */
function writeToConsole({ descriptor, text }: ConsoleText): void {
  if (parentPort) parentPort.postMessage({ descriptor, text });
  else (descriptor === 1 ? process.stdout : process.stderr).write(text);
}

/** Listens to a thread's messages, for the text among them. */
export function relayToConsole(message: object): void {
  if ('descriptor' in message) writeToConsole(message as ConsoleText);
}

/** Writes straight to a descriptor, so a worker's output is neither queued in memory nor lost at exit. */
export function writeAll(descriptor: Descriptor, text: string): void {
  if (process.platform === 'win32' && isatty(descriptor)) return writeToConsole({ descriptor, text });
  const bytes = Buffer.from(text);
  try {
    for (let written = 0; written < bytes.length;) written += whenReady(() => writeSync(descriptor, bytes, written));
  } catch (error) {
    throw ['EPIPE', 'EOF'].includes((error as NodeJS.ErrnoException).code ?? '') ? new ClosedPipe() : error;
  }
}

export const printLine = (text: string): void => writeAll(1, `${text}\n`);

/** If standard error cannot be written there is nowhere to say so, and the work goes on. */
export const printError = (text: string): void => orNothing(() => writeAll(2, `${text}\n`));

/** Whether a path, or a descriptor, leads to the same file as another path. */
function isSameFile(one: string | Descriptor, other: string): boolean {
  const [a, b] = [one, other].map((file) =>
    orNothing(() => (typeof file === 'string' ? statSync(file, { bigint: true }) : fstatSync(file, { bigint: true }))),
  );
  return a !== undefined && a.ino !== 0n && a.ino === b?.ino && a.dev === b.dev;
}

export const isStandardOutput = (output: string): boolean => output === '-' || isSameFile(1, output);

/** Whether `-o` names the file that the call reads. */
export const overwrites = (output: string | undefined, input: string): boolean =>
  output !== undefined && output !== '-' && input !== '-' && isSameFile(input, output) && statSync(input).isFile();

/** Writes what `-o` asks for. A file that is already open as a standard stream is added to, as the shell expects. */
export function writeOutput(text: string, output = '-'): void {
  if (isStandardOutput(output)) writeAll(1, text);
  else if (isSameFile(2, output)) writeAll(2, text);
  else writeFileOrStream(output, text);
}

export interface Streams {
  line(text: string): void;
  error(text: string): void;
}

export const STANDARD: Streams = { line: printLine, error: printError };

const MOST_HELD = 1 << 15;

/** Standard streams that write many short lines at once. Call `flush` at the end, and now and then during long work. */
export function bufferedStreams(): Streams & { flush(): void } {
  let held = '';
  function flush(): void {
    const text = held;
    held = '';
    if (text) writeAll(1, text);
  }
  return {
    flush,
    line: (text) => void ((held += `${text}\n`).length > MOST_HELD && flush()),
    error: (text) => (flush(), printError(text)),
  };
}
