// A document, replayed. A sentence that is unchanged, and follows unchanged ones, is not run again.
import { fileURLToPath } from 'node:url';
import { isInterruption } from '../base/limits.js';
import { hostFor, type Settings } from '../session/host.js';
import { Replay } from '../session/replay.js';
import type { Event } from '../session/reporting/events.js';
import { runSentence } from '../session/session.js';
import { INITIAL_STATE, type Attempt, type Host, type State } from '../session/state.js';
import type { Sentence } from '../syntax/sentences.js';
import { Lines } from './positions.js';

export interface SentenceRun {
  readonly sentence: Sentence;
  readonly before: State;
  readonly attempt: Attempt;
}

export interface Analysis {
  readonly uri: string;
  readonly text: string;
  readonly lines: Lines;
  readonly host: Host;
  readonly runs: readonly SentenceRun[];
  readonly events: readonly Event[];
}

const bringsTheSame = ({ state: a, problem }: Attempt, { state: b, problem: other }: Attempt) =>
  !problem &&
  !other &&
  a.library.declarations.equals(b.library.declarations) &&
  a.library.definitions.equals(b.library.definitions);

/** An unsaved document has no path, and neither has one on another machine. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

export class Analyser {
  private readonly runs: SentenceRun[] = [];
  private latest: Analysis | undefined;

  constructor(
    private readonly uri: string,
    private readonly settings: Settings,
  ) {}

  /** With `fresh`, imported files are looked at again even if the text is the same. */
  analyse(text: string, fresh: boolean): Analysis {
    if (!fresh && this.latest?.text === text) return this.latest;
    const { uri, runs } = this;
    const host = hostFor(pathOf(uri), this.settings);
    let position = 0;
    const replay = new Replay(host, (before, sentence) => {
      const old = runs[position];
      const isSame =
        old?.before === before && old.sentence.line === sentence.line && old.sentence.text === sentence.text;
      let attempt = isSame && sentence.tokens[0]?.text !== 'import' ? old.attempt : runSentence(before, sentence, host);
      if (isInterruption(attempt.problem)) return attempt;
      if (isSame && attempt !== old.attempt && bringsTheSame(attempt, old.attempt)) attempt = old.attempt;
      runs[position++] = { sentence, before, attempt };
      return attempt;
    });
    const events = [...replay.run(text)];
    runs.length = position;
    return (this.latest = { uri, text, lines: new Lines(text), host, runs: [...runs], events });
  }
}

/** The last sentence that was run at or before a line, counted from 1. */
export const runAt = ({ runs }: Analysis, line: number): SentenceRun | undefined =>
  runs.findLast(({ sentence }) => sentence.line <= line);

/** The state in which a sentence on this line would run. */
export function stateAt(analysis: Analysis, line: number): State {
  const run = runAt(analysis, line);
  return !run ? INITIAL_STATE : run.sentence.endLine >= line ? run.before : run.attempt.state;
}
