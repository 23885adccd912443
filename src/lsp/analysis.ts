// A document, replayed. A sentence that is unchanged, and follows unchanged ones, is not run again.
import { isInterruption, Stopped } from '../base/limits.js';
import { hostFor, type Settings } from '../session/host.js';
import { Replay } from '../session/replay.js';
import type { Event } from '../session/reporting/events.js';
import { runSentence } from '../session/session.js';
import { INITIAL_STATE, type Attempt, type Host, type State } from '../session/state.js';
import { sentencesOf } from '../session/vocabulary.js';
import type { Sentence } from '../syntax/sentences.js';
import { Lines, pathOf } from './positions.js';

export interface SentenceRun {
  readonly sentence: Sentence;
  readonly before: State;
  readonly attempt: Attempt;
  /** How many times the disk had changed by then. */
  readonly diskChanges: number;
}

export interface Analysis {
  readonly uri: string;
  readonly text: string;
  readonly lines: Lines;
  readonly host: Host;
  readonly runs: readonly SentenceRun[];
  readonly events: readonly Event[];
  /** The sentence that is being run, if the check has not ended. The runs and events are those before it. */
  readonly running?: Sentence;
}

const bringsTheSame = ({ state: a, problem }: Attempt, { state: b, problem: other }: Attempt) =>
  !problem &&
  !other &&
  a.library.declarations.equals(b.library.declarations) &&
  a.library.definitions.equals(b.library.definitions);

const isSameSentence = (a: Sentence | undefined, b: Sentence) => a?.line === b.line && a.text === b.text;

/** Whether two texts have the same sentences, up to and including `last`. */
function agreeUpTo(last: Sentence, text: string, other: string): boolean {
  const others = sentencesOf(other);
  for (const sentence of sentencesOf(text)) {
    if (!isSameSentence(others.next().value as Sentence | undefined, sentence)) return false;
    if (sentence.line >= last.line) return true;
  }
  return false;
}

/** Ends a check whose work is no longer of use. */
export const OUTDATED = new Stopped('The text has changed.');

export class Analyser {
  /** What is known of the latest text. There is nothing until its check begins. */
  analysis: Analysis | undefined;
  private text = '';
  private diskChanges = 0;
  /** The latest run at each position, from whichever check. */
  private readonly earlier: SentenceRun[] = [];
  private readonly host: Host;

  constructor(
    private readonly uri: string,
    workspace: string | undefined,
    settings: Settings,
  ) {
    const path = pathOf(uri);
    const host = hostFor(path, settings);
    this.host = { ...host, workspace, folder: path === undefined ? (workspace ?? host.folder) : host.folder };
  }

  /** The sentence that is running goes on if nothing that it rests on has changed. */
  revise(text: string, hasDiskChanged: boolean): void {
    const { analysis } = this;
    const goesOn = !hasDiskChanged && analysis?.running && agreeUpTo(analysis.running, this.text, text);
    this.analysis = goesOn ? { ...analysis, text, lines: new Lines(text) } : undefined;
    this.text = text;
    if (hasDiskChanged) this.diskChanges++;
  }

  /** Checks the latest text. Gives nothing if a poll revises it on the way. */
  check(): Analysis | undefined {
    const { uri, text, host, earlier } = this;
    const [runs, events]: [SentenceRun[], Event[]] = [[], []];
    const whole = { uri, text, lines: new Lines(text), host, runs, events };
    const replay = new Replay(host, (before, sentence) => {
      this.analysis = { ...whole, running: sentence };
      const run = this.run(before, sentence, earlier[runs.length]);
      if (isInterruption(run.attempt.problem)) throw OUTDATED;
      earlier[runs.length] = run;
      runs.push(run);
      if (this.analysis?.text !== text) throw OUTDATED;
      return run.attempt;
    });
    try {
      for (const event of replay.run(text)) events.push(event);
    } catch (error) {
      if (error !== OUTDATED) throw error;
      return (this.analysis = undefined);
    }
    earlier.length = runs.length;
    return (this.analysis = whole);
  }

  private run(before: State, sentence: Sentence, old: SentenceRun | undefined): SentenceRun {
    const { diskChanges } = this;
    const isSame = old?.before === before && isSameSentence(old.sentence, sentence);
    if (isSame && (old.diskChanges === diskChanges || sentence.tokens[0]?.text !== 'import')) return old;
    const attempt = runSentence(before, sentence, this.host);
    return {
      sentence,
      before,
      diskChanges,
      attempt: isSame && bringsTheSame(attempt, old.attempt) ? old.attempt : attempt,
    };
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
