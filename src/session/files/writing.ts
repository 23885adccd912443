// The one place where scripts are written to disk.
import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { Problem } from '../../base/problem.js';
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

/** Replaces a file in one step: whatever happens, it holds either all of the old text or all of the new. */
export function writeWhole(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (existsSync(path)) accessSync(path, constants.W_OK);
    // The library makes one `write` call, and would not notice that a full disk had taken only part of the text.
    writeFileAtomic.sync(path, '', { tmpfileCreated: (temporary) => writeFileSync(temporary, text) });
  } catch (error) {
    throw new Problem(`Cannot write ${path}: ${reasonOf(error)}.`, { hint: 'Nothing on disk was changed.' });
  }
}
