// The one place where scripts are read from disk.
import { isUtf8 } from 'node:buffer';
import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import { LimitReached, type Limits } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';

export const EXTENSION = '.proof';

/** The theories that come with the package. */
export function shippedTheories(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return join(folder, 'theories');
}

/** Why the system refused, in its own words: "no such file or directory". */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Without a byte-order mark, UTF-16 shows by its zero bytes, which fall on one side of each pair. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const mostlyZero = (side: number) =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length > sample.length / 4;
  return mostlyZero(1) ? 'utf-16le' : mostlyZero(0) ? 'utf-16be' : undefined;
}

/** UTF-8, or UTF-16 in either order, or failing those Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const utf8 = order ? '' : new TextDecoder().decode(bytes);
  // A UTF-8 file with a damaged byte still has more good sequences than bad ones. The bad byte is then reported.
  const isLegacy = !order && !isUtf8(bytes) && utf8.split(/[^\0-\x7f\ufffd]/).length < utf8.split('\ufffd').length;
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  const text = order
    ? new TextDecoder(order).decode(bytes)
    : isLegacy
      ? new TextDecoder('windows-1252').decode(bytes, { stream: true })
      : utf8;
  // One stray NUL is a slip, which the lexer will point at.
  if (text.indexOf('\0') !== text.lastIndexOf('\0')) throw new Problem('it is not a text file');
  return text;
}

const CHUNK = 1 << 16;

/** A pipe or a device has no size to ask for, so the limit is checked while reading. */
function readBytes(descriptor: number, megabytes: number): Buffer {
  const chunks: Buffer[] = [];
  for (let size = 0; size <= megabytes * 2 ** 20;) {
    const chunk = Buffer.allocUnsafe(CHUNK);
    const count = whenReady(() => readSync(descriptor, chunk));
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, count));
    size += count;
  }
  throw new LimitReached('fileSize', megabytes);
}

/** Repeats a read or a write on a descriptor that another process has made non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** The text of a file, or of standard input for 0. */
export function readText(path: string | 0, limits: Limits): string {
  let descriptor: number | undefined;
  try {
    descriptor = path === 0 ? 0 : openSync(path, 'r');
    return decode(readBytes(descriptor, limits.fileSize));
  } catch (error) {
    const reason =
      error instanceof LimitReached ? `it is over the file size limit of ${limits.fileSize} MB` : reasonOf(error);
    throw new Problem(`Cannot read ${path === 0 ? 'standard input' : path}: ${reason}.`, {
      hint: error instanceof Problem ? error.hint : undefined,
      fault: 'unreadable-file',
    });
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}

/** The file itself, or every file under a folder. */
export function filesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const inner = join(path, entry.name);
      return entry.isDirectory() ? filesAt(inner) : [inner];
    });
}

/** A file, or every script below a folder, in order of name. */
export const scriptsAt = (path: string): string[] =>
  filesAt(path).filter((file) => file === path || file.endsWith(EXTENSION));
