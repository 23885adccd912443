// Reads a TPTP problem from disk, with the files that it includes.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { limits, tick } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import { toArray } from '../../syntax/list.js';
import { wordOf } from '../../syntax/tptp/lexer.js';
import { parseTptp, type Annotated, type Include } from '../../syntax/tptp/parser.js';
import { ProblemBuilder, type TptpProblem } from '../../syntax/tptp/resolve.js';
import { realPath } from '../host.js';
import { asProblem, errorEvent } from '../reporting/errors.js';
import type { ErrorEvent } from '../reporting/events.js';
import { readText } from './reading.js';

interface Source {
  readonly file: string;
  readonly text: string;
}

/** A fault at a place in the problem or in a file that it includes. */
export class TptpFault extends Error {
  readonly event: ErrorEvent;

  constructor(problem: Problem, { file, text }: Source) {
    super(problem.message);
    this.event = errorEvent(problem, { line: 1, text, tokens: [] }, file);
  }
}

function within<T>(source: Source, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof TptpFault) throw error;
    const problem = asProblem(error, limits());
    throw problem.at === undefined ? problem : new TptpFault(problem, source);
  }
}

const sourceAt = (file: string): Source => ({
  file,
  text: readText(file === '-' ? 0 : file, limits()).replace(/\r\n?/g, '\n'),
});

/** `library` is the root of a copy of the TPTP library, where includes are looked for last. */
export function readTptp(path: string, library?: string): TptpProblem {
  /** Each file's formulas. A file that is still being read has none yet. */
  const files = new Map<string, ReadonlyMap<Annotated, Source> | undefined>();

  function formulasIn(source: Source): ReadonlyMap<Annotated, Source> {
    const formulas = new Map<Annotated, Source>();
    files.set(realPath(source.file), undefined);
    within(source, () => {
      for (const entry of parseTptp(source.text))
        if (entry.kind === 'formula') formulas.set(entry, source);
        else for (const [formula, origin] of selected(entry, source)) formulas.set(formula, origin);
    });
    files.set(realPath(source.file), formulas);
    return formulas;
  }

  function included({ path: token }: Include, { file: from }: Source): ReadonlyMap<Annotated, Source> {
    const [name, { at }] = [wordOf(token), token];
    const folders = [...new Set([dirname(from), dirname(path), ...(library ? [library] : [])])];
    const file = (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))).find(existsSync);
    if (file === undefined)
      throw new Problem(`Cannot find ${name} beside ${from}${library ? ` or under ${library}` : ''}.`, {
        at,
        hint: library ? undefined : 'Set the variable TPTP to the folder that holds Axioms/.',
      });
    const known = files.get(realPath(file));
    if (known) return known;
    if (files.has(realPath(file)))
      throw new Problem(`${name} includes itself, directly or through other files.`, { at });
    try {
      return formulasIn(sourceAt(file));
    } catch (error) {
      if (error instanceof Problem && error.fault === 'unreadable-file')
        throw new Problem(error.message, { at, hint: error.hint });
      throw error;
    }
  }

  function selected(include: Include, source: Source): Iterable<[Annotated, Source]> {
    const formulas = included(include, source);
    tick(formulas.size);
    if (include.selection === undefined) return formulas;
    const offered = new Set([...formulas.keys()].map(({ name }) => wordOf(name)));
    const names = toArray(include.selection);
    const missing = names.find((name) => !offered.has(wordOf(name)));
    if (missing)
      throw new Problem(`${wordOf(include.path)} has no formula called ${missing.text}.`, {
        at: missing.at,
        hint: didYouMean(wordOf(missing), offered),
      });
    const wanted = new Set(names.map(wordOf));
    return [...formulas].filter(([{ name }]) => wanted.has(wordOf(name)));
  }

  const builder = new ProblemBuilder();
  for (const [formula, source] of formulasIn(sourceAt(path))) within(source, () => builder.add(formula));
  return builder.finish();
}
