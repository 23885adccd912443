import { writeSync } from 'node:fs';
import { whenReady } from '../session/files/reading.js';

/** The reader of our output has gone, as in `mutilde check big.proof | head`. */
export class ClosedPipe extends Error {}

/** Writes straight to a descriptor, so a worker's output is neither queued in memory nor lost at exit. */
export function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  try {
    for (let written = 0; written < bytes.length;) written += whenReady(() => writeSync(descriptor, bytes, written));
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'EPIPE' ? new ClosedPipe() : error;
  }
}

export const printLine = (text: string): void => writeAll(1, `${text}\n`);
export const printError = (text: string): void => writeAll(2, `${text}\n`);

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
