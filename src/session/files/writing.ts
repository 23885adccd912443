// The one place where a user's files are written.
import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { orNothing, Problem } from '../../base/problem.js';
import { EXTENSION, reasonOf } from './reading.js';

const FOLDER = 'theories';

/** Where `save NAME` writes. */
export function theoryPath(name: string): string {
  const parts = name.replace(new RegExp(`^(\\./)?${FOLDER}/`), '').split('/');
  if (parts.some((part) => part === '' || part.startsWith('.') || /[\\:\p{Cc}]/u.test(part)))
    throw new Problem(`\`${name}\` is not a name for a file inside ${FOLDER}/.`, {
      hint: 'Use a plain name, as in `save peirce`.',
    });
  const path = join(FOLDER, ...parts);
  return path.endsWith(EXTENSION) ? path : path + EXTENSION;
}

const statsOf = (path: string) => statSync(path, { throwIfNoEntry: false });

/** Where a new file belongs. A symbolic link that leads nowhere yet is followed, not replaced. */
const destinationOf = (path: string): string =>
  lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
    ? destinationOf(resolve(realpathSync(dirname(path)), readlinkSync(path)))
    : path;

/** Replaces a regular file in one step: whatever happens, it holds either all of the old text or all of the new. */
export function writeWhole(path: string, text: string): void {
  try {
    if (path === '-') throw new Problem('that name stands for standard output');
    mkdirSync(dirname(path), { recursive: true });
    const old = statsOf(path);
    if (old && !old.isFile()) throw new Problem(old.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (old) accessSync(path, constants.W_OK);
    // The library makes one `write` call, and would not notice that a full disk had taken only part of the text.
    writeFileAtomic.sync(destinationOf(path), '', { tmpfileCreated: (temporary) => writeFileSync(temporary, text) });
  } catch (error) {
    throw new Problem(`Cannot write ${path}: ${reasonOf(error)}.`, { hint: 'Nothing on disk was changed.' });
  }
}

/** Like `writeWhole`, but it also writes into a named pipe or a character device. A pipe makes it wait for a reader. */
export function writeFileOrStream(path: string, text: string): void {
  const old = orNothing(() => statsOf(path));
  if (!old?.isFIFO() && !old?.isCharacterDevice()) return writeWhole(path, text);
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new Problem(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}
