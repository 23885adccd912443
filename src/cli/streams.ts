import { writeSync } from 'node:fs';

/** The reader of our output has gone, as in `mutilde check big.proof | head`. */
export class ClosedPipe extends Error {}

/** Writes straight to a descriptor, so a worker's output is neither queued in memory nor lost at exit. */
export function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') throw new ClosedPipe();
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export const printLine = (text: string): void => writeAll(1, `${text}\n`);
export const printError = (text: string): void => writeAll(2, `${text}\n`);
