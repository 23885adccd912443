import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { OrderedMap } from 'immutable';
import { orNothing, present, Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import type { Word } from '../../syntax/raw.js';
import { expectSameUse } from '../../syntax/resolve-formula.js';
import type { Library, Origin } from '../../theory/library.js';
import { EXTENSION, readText, shippedTheories } from '../files/reading.js';
import { realPath } from '../host.js';
import { faultOf } from '../reporting/events.js';
import type { Host, Outcome } from '../state.js';
import { PartlyDone, type Action, type Request } from './command.js';
import { expectNoOpenProof } from './proofs.js';

const isFile = (path: string) => orNothing(() => statSync(path).isFile()) ?? false;

const searchPath = (folder: string) => [folder, 'theories', shippedTheories()];

/** The names that `import` would find. */
export function importableFrom(folder: string): string[] {
  const filesIn = (each: string) => orNothing(() => readdirSync(each)) ?? [];
  const scripts = searchPath(folder)
    .flatMap(filesIn)
    .filter((name) => name.endsWith(EXTENSION));
  return [...new Set(scripts.map((name) => basename(name, EXTENSION)))];
}

/** Looks in `folder`, then in ./theories, then among the shipped theories. The extension may be left out. */
export function findScript(
  { text, at }: Pick<Word, 'text'> & Partial<Word>,
  folder: string,
  where = 'beside this script',
): string {
  const folders = isAbsolute(text) ? [''] : searchPath(folder);
  const names = text.endsWith(EXTENSION) ? [text] : [text + EXTENSION, text];
  const found = folders.flatMap((each) => names.map((name) => join(each, name))).find(isFile);
  if (found) return found;
  throw new Problem(`Cannot find ${names[0]} ${where}, in ./theories or among the shipped theories.`, {
    at,
    hint: didYouMean(text, importableFrom(folder)),
  });
}

interface Loaded {
  readonly outcome: Outcome;
  /** The text of the file and of all that it imports, by real path. */
  readonly sources: ReadonlyMap<string, string>;
  readonly round: number;
}

/** A file that is imported twice gives the same theorems and axioms, for as long as no text has changed. */
const loaded = new Map<string, Loaded>();
const beingRead: Map<string, string>[] = [];
/** Counts the outermost imports. During one, even a broken file is checked once, however many files import it. */
let round = 0;

export const importedFiles = (): string[] => [...loaded.keys()];

function isCurrent(entry: Loaded, { budget }: Host): boolean {
  const { outcome, sources } = entry;
  if (entry.round === round) return true;
  if (outcome.events.some(({ event }) => event === 'error')) return false;
  return [...sources].every(([path, text]) => isFile(path) && readText(path, budget.limits) === text);
}

function loadScript(file: string, { host, load }: Request): Outcome {
  const path = realPath(file);
  let entry = loaded.get(path);
  if (beingRead.length === 0) round++;
  if (!entry || !isCurrent(entry, host)) {
    const text = readText(file, host.budget.limits);
    const sources = new Map([[path, text]]);
    beingRead.push(sources);
    try {
      entry = {
        outcome: load(text, { ...host, file, folder: dirname(file), reading: [...host.reading, path] }),
        sources,
        round,
      };
    } finally {
      beingRead.pop();
    }
    loaded.set(path, entry);
  }
  for (const [inner, text] of entry.sources) beingRead.at(-1)?.set(inner, text);
  return entry.outcome;
}

/** The importing file's own names are not replaced. */
function merge(own: Library, imported: Library, file: string, at: number): Library {
  for (const [name, { symbol }] of imported.fixed) {
    const known = own.fixed.get(name);
    if (known) expectSameUse(name, symbol, known.symbol, at);
  }
  function merged<T extends { origin: Origin }>(
    table: OrderedMap<string, T>,
    added: OrderedMap<string, T>,
  ): OrderedMap<string, T> {
    for (const [name, value] of added) if (table.get(name)?.origin.file !== file) table = table.set(name, value);
    return table;
  }
  return {
    declarations: merged(own.declarations, imported.declarations),
    definitions: merged(own.definitions, imported.definitions),
    fixed: imported.fixed.merge(own.fixed),
  };
}

export const importCommand: Action = {
  usage: 'import NAME',
  shape: 'words',
  summary:
    'Brings in the declarations of NAME.proof, or of "a path". It looks beside the script, then in ./theories, then among the shipped theories.',
  example: 'import peirce\neval peirce (\\k. k u v)',
  act(request) {
    const { call, state, host } = request;
    const name = present(call.words[0]);
    expectNoOpenProof(request);
    const file = findScript(name, host.folder);
    const cycle = host.reading.indexOf(realPath(file));
    if (cycle >= 0)
      throw new Problem(
        `The imports form a cycle: ${[...host.reading.slice(cycle), file].map((path) => basename(path)).join(' imports ')}.`,
        name,
      );
    const { state: inner, events } = loadScript(file, request);
    const error = events.find((event) => event.event === 'error');
    const merged = { ...state, library: merge(state.library, inner.library, host.file, name.at) };
    if (!error) return { state: merged };
    const problem = new Problem(
      `${name.text} has an error at ${error.file}:${error.line}:${error.column}: ${faultOf(error)}`,
      { at: name.at, hint: error.hint },
    );
    throw new PartlyDone(problem, merged);
  },
};
