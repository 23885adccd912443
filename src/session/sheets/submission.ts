// Marks one student's script against a sheet. The script is not trusted: not its statements, imports or running time.
import { readdirSync } from 'node:fs';
import type { OrderedMap } from 'immutable';
import { LimitReached } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import type { Call } from '../../syntax/raw.js';
import type { Origin } from '../../theory/data.js';
import type { Library } from '../../theory/library.js';
import { declare } from '../declarations.js';
import { EXTENSION, shippedTheories } from '../files/reading.js';
import { Replay } from '../replay.js';
import { runSentence } from '../session.js';
import type { Host } from '../state.js';
import { allowancesFor } from './allowance.js';
import { explained, missingMark, type Slip } from './causes.js';
import { isAnswer, lost, markOf, type Mark, type ReplayedSentence } from './marks.js';
import { passageKey, type Passage } from './passages.js';
import type { Sheet } from './sheet.js';
import { LONGEST_PROOF, readUntrusted } from './untrusted-text.js';

/** For a front that can outlive the thread which marks. */
export interface Supervision {
  /** Told the first line of each passage, before it is run. */
  begin(line: number): void;
  /** The passages that killed an earlier thread, each with the reason. They are not run again. */
  readonly fatal: ReadonlyMap<number, string>;
}

/** How a submission is named while it runs, so that it is never taken for the sheet or for one of its imports. */
const SUBMISSION = '-';

/** A submission reads no file but the sheet's imports and the shipped theories. */
function confined(sheet: Sheet, host: Host, { head, words: [name] }: Call): Host {
  if (head.text !== 'import' || !name) return host;
  if (sheet.imports.has(name.text)) return { ...host, folder: sheet.folder };
  const folder = shippedTheories();
  if (readdirSync(folder).some((file) => file.endsWith(EXTENSION) && [name.text, name.text + EXTENSION].includes(file)))
    return { ...host, folder };
  throw new Problem("A submission may import only the sheet's imports and the shipped theories.", name);
}

/** Adds what the sheet has declared, apart from the names that the submission has taken. */
function withGiven(own: Library, given: Library): Library {
  const merged = <T extends { origin: Origin }>(table: OrderedMap<string, T>, added: OrderedMap<string, T>) =>
    table.merge(added.filter((_, name) => table.get(name)?.origin.file !== SUBMISSION));
  return {
    declarations: merged(own.declarations, given.declarations),
    definitions: merged(own.definitions, given.definitions),
    fixed: own.fixed.merge(given.fixed),
    symbols: own.symbols.merge(given.symbols),
    types: own.types.merge(given.types),
    epoch: {},
  };
}

/** Where the sheet has a passage, if it is an answer or a copy. */
function positionOn({ exerciseAt, givenAt }: Sheet, passage: Passage): number | undefined {
  return (isAnswer(passage) ? exerciseAt.get(passage.name ?? '') : undefined) ?? givenAt.get(passageKey(passage));
}

/** For each passage, how much of the sheet is in scope: all that is above the next answer or copy. */
function stagesOf(sheet: Sheet, passages: readonly Passage[]): number[] {
  let next = sheet.stages.length - 1;
  return passages
    .toReversed()
    .map((passage) => (next = positionOn(sheet, passage) ?? next))
    .reverse();
}

/** A mark for each exercise of the sheet, in its order. The host's time limit is for each exercise, with its lemmas. */
export function markSubmission(
  sheet: Sheet,
  source: string,
  given: Host,
  supervision?: Supervision,
): Map<string, Mark> {
  const { exercises, stages } = sheet;
  const { limits, poll } = given.budget;
  const outOfTime = () => new LimitReached('seconds', limits.seconds);
  let deadline = Infinity;
  const host: Host = {
    ...given,
    file: SUBMISSION,
    reading: [],
    exercises,
    vet: (call) => confined(sheet, host, call),
    budget: {
      limits,
      poll() {
        if (Date.now() > deadline) throw outOfTime();
        poll?.();
      },
    },
  };
  const { passages: all, cuts } = readUntrusted(source, limits.nesting);
  const passages = all.filter(({ isQuery }) => !isQuery);
  const accountFor = allowancesFor(passages, (name) => exercises.has(name), limits.seconds);
  const stageAt = stagesOf(sheet, passages);
  const choosesSystem = passages.some(({ head }) => head === 'system');
  const { declarations: final } = present(stages.at(-1)).library;

  const marks = new Map<string, Mark>();
  let steps: ReplayedSentence[] = [];
  const replay = new Replay(host, runSentence, {
    queries: false,
    observe: (sentence, before, attempt) => void steps.push({ sentence, before, attempt }),
  });

  /** Gives the reason if it could not be run. */
  function run(passage: Passage): string | undefined {
    const [{ line }] = passage.sentences;
    const account = accountFor(passage);
    const fatal = supervision?.fatal.get(line);
    if (account && fatal) account.milliseconds = 0;
    if (!account || fatal) return fatal ?? outOfTime().message;
    supervision?.begin(line);
    deadline = Date.now() + account.milliseconds;
    Array.from(replay.run(passage.sentences));
    account.milliseconds = deadline - Date.now();
    replay.state = { ...replay.state, open: undefined };
    return undefined;
  }

  let reached = 0;
  const slips: Slip[] = [];
  for (const [at, passage] of passages.entries()) {
    const [opening] = passage.sentences;
    const exercise = isAnswer(passage) ? exercises.get(passage.name ?? '') : undefined;
    // A copy is not run: the sheet's own version takes its place.
    const isCopy = !exercise && positionOn(sheet, passage) !== undefined;
    const stage = present(stageAt[at]) + Number(isCopy);
    if (stage > reached) {
      const { library, system } = present(stages[(reached = stage)]);
      const { state } = replay;
      replay.state = {
        ...state,
        library: withGiven(state.library, library),
        system: choosesSystem ? state.system : system,
      };
    }
    if (isCopy) continue;
    steps = [];
    const obstacle = run(passage);
    if (!exercise) {
      const problem = steps[0]?.attempt.problem;
      if (problem) slips.push({ passage, mark: lost('failed', problem.message, opening, problem.at) });
      continue;
    }
    const { name } = exercise.statement;
    if (marks.get(name)?.verdict === 'solved') continue;
    let mark = obstacle ? lost('failed', obstacle, opening) : markOf(exercise, passage, steps);
    const end = passages[at + 1]?.sentences[0].line ?? Infinity;
    const cut = mark.verdict === 'solved' ? undefined : cuts.find((line) => line >= opening.line && line < end);
    if (cut)
      mark = { verdict: 'failed', reason: `The proof is over ${LONGEST_PROOF} characters long.`, line: cut, column: 1 };
    marks.set(name, explained(mark, exercise, slips, passages[at + 1]));
    // Later exercises may use this one all the same. What was restated and proved stays, as a lemma.
    const isKept =
      mark.verdict === 'solved' || (mark.verdict === 'restated' && !steps.some(({ attempt }) => attempt.problem));
    if (!isKept) replay.state = declare(replay.state, name, present(final.get(name)));
  }

  const others = passages.filter(({ name }) => !exercises.has(name ?? ''));
  return new Map([...exercises.keys()].map((name) => [name, marks.get(name) ?? missingMark(name, others, slips)]));
}
