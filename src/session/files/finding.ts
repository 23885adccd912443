// Where `import` looks for a script.
import { readdirSync, statSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { orNothing, Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import type { Word } from '../../syntax/raw.js';
import type { Host } from '../state.js';
import { EXTENSION, shippedTheories } from './reading.js';

export type ImportFolders = Pick<Host, 'folder' | 'workspace'>;

const searchPath = ({ folder, workspace = '.' }: ImportFolders) => [
  folder,
  join(workspace, 'theories'),
  shippedTheories(),
];

/** Changes whenever the file does, however an editor saves it. It is empty if there is no such file. */
export function stampOf(path: string): string {
  const stats = orNothing(() => statSync(path, { throwIfNoEntry: false }));
  return stats?.isFile() ? `${stats.mtimeMs} ${stats.size} ${stats.ino}` : '';
}

/** Each path at which this thread has looked for a script, with its first stamp. A change there may change a verdict. */
export const consulted = new Map<string, string>();

function isScript(path: string): boolean {
  const stamp = stampOf(path);
  if (!consulted.has(path)) consulted.set(path, stamp);
  return stamp !== '';
}

/** The names that `import` would find. */
export function importableFrom(place: ImportFolders): string[] {
  const filesIn = (each: string) => orNothing(() => readdirSync(each)) ?? [];
  const scripts = searchPath(place)
    .flatMap(filesIn)
    .filter((name) => name.endsWith(EXTENSION));
  return [...new Set(scripts.map((name) => basename(name, EXTENSION)))];
}

const spellingsOf = (name: string) => (name.endsWith(EXTENSION) ? [name] : [name + EXTENSION, name]);

/** Looks in the folder, then in ./theories, then among the shipped theories. The extension may be left out. */
export const scriptCalled = (name: string, place: ImportFolders): string | undefined =>
  (isAbsolute(name) ? [''] : searchPath(place))
    .flatMap((folder) => spellingsOf(name).map((spelling) => join(folder, spelling)))
    .find(isScript);

export function findScript(
  { text, at }: Pick<Word, 'text'> & Partial<Word>,
  place: ImportFolders,
  where = 'beside this script',
): string {
  const found = scriptCalled(text, place);
  if (found) return found;
  throw new Problem(`Cannot find ${spellingsOf(text)[0]} ${where}, in ./theories or among the shipped theories.`, {
    at,
    hint: didYouMean(text, importableFrom(place)),
  });
}
