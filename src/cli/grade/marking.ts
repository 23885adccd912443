// The thread that marks submissions. It reports each as it is done, so that its death loses no other.
import { parentPort } from 'node:worker_threads';
import { forReaders } from '../../base/audience.js';
import { DEFAULT_LIMITS } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import { readText } from '../../session/files/reading.js';
import { hostFor } from '../../session/host.js';
import { asProblem } from '../../session/reporting/errors.js';
import { report } from '../../session/reporting/report.js';
import type { Mark } from '../../session/sheets/marks.js';
import { readSheet, type Sheet } from '../../session/sheets/sheet.js';
import { markSubmission } from '../../session/sheets/submission.js';
import { EXIT, type MarkJob, type Submission } from '../job.js';
import { printError } from '../streams.js';

export interface ExerciseColumn {
  readonly name: string;
  readonly points: number;
}

/** First the exercises, then the marks of each submission in turn. */
export type MarkingProgress = { readonly columns: readonly ExerciseColumn[] } | { readonly marks: readonly Mark[] };

const send = (progress: MarkingProgress) => parentPort?.postMessage(progress);

function marksOf(sheet: Sheet, { file, fatal }: Submission, job: MarkJob): Mark[] {
  // What one proof leaves on the heap would count against the next, so a fresh thread takes over.
  const onLimit = () => {
    if (process.memoryUsage().heapUsed > job.limits.memory * 2 ** 20) process.exit(EXIT.failure);
  };
  const begin = (line: number) => void Atomics.store(job.place, 0, line);
  try {
    if (fatal.has(0)) throw new Problem(fatal.get(0) ?? '');
    const host = hostFor(undefined, { ...job, onLimit });
    return [...markSubmission(sheet, readText(file, job.limits), host, { begin, fatal }).values()];
  } catch (error) {
    const { message } = asProblem(error, job.limits);
    return Array.from(sheet.exercises, () => ({ verdict: 'failed', reason: message }));
  } finally {
    begin(0);
  }
}

export function markAll(job: MarkJob): number {
  const { file, source } = job.sheet;
  const limits = { ...job.limits, seconds: Math.max(job.limits.seconds, DEFAULT_LIMITS.seconds) };
  const sheet = readSheet(source, hostFor(file, { ...job, limits }));
  for (const error of sheet.errors) printError(report(error, job));
  if (sheet.errors.length > 0) throw new Problem(`Nothing was graded, since the sheet ${file} has errors.`);
  if (sheet.exercises.size === 0)
    throw new Problem(`${file} has no exercise.`, { hint: 'The sheet comes first: `mutilde grade SHEET PATH…`.' });
  send({ columns: Array.from(sheet.exercises, ([name, { rules }]) => ({ name, points: rules.points })) });
  for (const submission of job.submissions)
    send({ marks: forReaders(() => marksOf(sheet, submission, job), job.isForReaders) });
  return EXIT.success;
}
