// Checks imported scripts. One that is imported twice gives the same theorems and axioms, for as long as it means the
// same: it has the same text, and each of its imports finds a script that means the same. Its path does not settle
// that, since a script that is reached through a symbolic link looks for its own imports beside the link.
import { basename, dirname } from 'node:path';
import { orNothing, Problem } from '../../base/problem.js';
import type { Word } from '../../syntax/raw.js';
import { realPath } from '../host.js';
import type { Host, Outcome } from '../state.js';
import { findScript, scriptCalled } from './finding.js';
import { readText } from './reading.js';

interface Loaded {
  readonly path: string;
  readonly text: string;
  /** What each name that it imports led to: a script, the real path of a file that could not be loaded, or nothing. */
  readonly imports: Map<string, Loaded | string | undefined>;
  readonly outcome: Outcome;
  readonly round: number;
}

/** Each edit of a script gives those that import it a new meaning, so the old ones must go in the end. */
const MOST_MEANINGS = 8;

/** By real path, the newest first. */
const loaded = new Map<string, Loaded[]>();
const beingRead: Loaded['imports'][] = [];
/** Counts the outermost imports. During one, even a broken script is checked once, however many others import it. */
let round = 0;
/** The script that each file, as it was spelt, has been found to be during this round. */
const confirmed = new Map<string, Loaded>();

function meansTheSame(script: Loaded, file: string, host: Host): boolean {
  if (confirmed.get(file) === script) return true;
  if (script.round !== round && script.outcome.events.some(({ event }) => event === 'error')) return false;
  const place = { ...host, folder: dirname(file) };
  const isSame =
    realPath(file) === script.path &&
    orNothing(() => readText(file, host.budget.limits)) === script.text &&
    [...script.imports].every(([name, inner]) => {
      const found = scriptCalled(name, place);
      if (found === undefined) return inner === undefined;
      return typeof inner === 'object' ? meansTheSame(inner, found, host) : inner === realPath(found);
    });
  if (isSame) confirmed.set(file, script);
  return isSame;
}

function checked(file: string, host: Host, check: (source: string, host: Host) => Outcome): Loaded {
  const [path, text] = [realPath(file), readText(file, host.budget.limits)];
  const imports: Loaded['imports'] = new Map();
  beingRead.push(imports);
  try {
    const outcome = check(text, { ...host, file, folder: dirname(file), reading: [...host.reading, path] });
    const script = { path, text, imports, outcome, round };
    const others = (loaded.get(path) ?? []).filter((other) => other.text === text);
    loaded.set(path, [script, ...others].slice(0, MOST_MEANINGS));
    return script;
  } finally {
    beingRead.pop();
  }
}

/** Finds the script of this name, and gives what it declares and reports. */
export function loadScript(name: Word, host: Host, check: (source: string, host: Host) => Outcome): Outcome {
  if (beingRead.length === 0) {
    round++;
    confirmed.clear();
  }
  beingRead.at(-1)?.set(name.text, undefined);
  const file = findScript(name, host);
  beingRead.at(-1)?.set(name.text, realPath(file));
  const cycle = host.reading.indexOf(realPath(file));
  if (cycle >= 0) {
    const files = [...host.reading.slice(cycle), file].map((path) => basename(path));
    throw new Problem(`The imports form a cycle: ${files.join(' imports ')}.`, name);
  }
  const script = loaded.get(realPath(file))?.find((one) => meansTheSame(one, file, host)) ?? checked(file, host, check);
  beingRead.at(-1)?.set(name.text, script);
  return script.outcome;
}
