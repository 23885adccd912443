// The theories that can be browsed and searched: those in ./theories, and the shipped ones.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { attempt } from '../../base/limits.js';
import type { Theorem } from '../../kernel/theorem.js';
import { EXTENSION, readText, scriptsAt, shippedTheories } from '../../session/files/reading.js';
import { hostFor, realPath } from '../../session/host.js';
import { replayer } from '../../session/session.js';
import type { Library } from '../../theory/library.js';
import type { Workbench } from '../workbench.js';

export interface TheoryFile {
  readonly name: string;
  readonly path: string;
  readonly text: string;
  /** The comment that it begins with, up to its first full stop or colon. */
  readonly summary: string;
}

export function theoryAt(path: string, { surroundings }: Workbench): TheoryFile {
  const text = readText(path, surroundings.limits);
  const opening = /^\s*(?:#+ *\S.*\s)*/.exec(text.slice(0, 1000).replaceAll('\r', ''))?.[0] ?? '';
  const [summary = ''] = opening
    .replace(/\s*#+ */g, ' ')
    .trim()
    .split(/(?<=\.) |: /);
  return { name: basename(path, EXTENSION), path, text, summary };
}

export function theories(bench: Workbench): TheoryFile[] {
  const paths = ['theories', shippedTheories()].filter(existsSync).flatMap(scriptsAt);
  return paths
    .filter((path, at) => paths.findIndex((other) => realPath(other) === realPath(path)) === at)
    .flatMap((path) => attempt(() => theoryAt(path, bench)) ?? []);
}

/** The theorems and axioms that a script declared itself. */
export const ownFacts = ({ declarations }: Library, file: string): Theorem[] =>
  [...declarations.values()].flatMap((found) =>
    found.kind === 'fact' && found.origin.file === file ? found.theorem : [],
  );

const replayed = new Map<string, { readonly text: string; readonly facts: Theorem[] }>();

export function factsOf({ name, path, text }: TheoryFile, { surroundings }: Workbench): Theorem[] {
  const known = replayed.get(path);
  if (known?.text === text) return known.facts;
  surroundings.showProgress(`reading ${name}`);
  const replay = replayer(hostFor(path, surroundings), { queries: false });
  Array.from(replay.run(text));
  const facts = ownFacts(replay.state.library, path);
  replayed.set(path, { text, facts });
  return facts;
}
