// The one place where scripts are read from disk.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import { LimitReached, type Limits } from '../logic/limits.js';
import { Problem } from '../logic/problem.js';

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

export function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes.includes(0)) throw new Problem('it is not a text file');
  return new TextDecoder().decode(bytes);
}

/** The text of a file, or of standard input for 0. */
export function readText(path: string | 0, limits: Limits): string {
  try {
    if (path !== 0 && statSync(path).size > limits.fileSize * 2 ** 20)
      throw new LimitReached('fileSize', limits.fileSize);
    return decode(readFileSync(path));
  } catch (error) {
    const reason = reasonOf(error).replace(/\.$/, '');
    throw new Problem(
      `Cannot read ${path === 0 ? 'standard input' : path}: ${reason}.`,
      error instanceof Problem ? error : {},
    );
  }
}

/** A file, or every script below a folder, in order of name. */
export function scriptsAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const inner = join(path, entry.name);
      return entry.isDirectory() ? scriptsAt(inner) : entry.name.endsWith(EXTENSION) ? [inner] : [];
    });
}
