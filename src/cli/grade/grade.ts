// `mutilde grade`. A thread does the marking. If a submission kills or hangs it, another goes on without that passage.
import { lstatSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { isatty } from 'node:tty';
import { LimitReached } from '../../base/limits.js';
import { printable } from '../../base/notation.js';
import { Problem } from '../../base/problem.js';
import { listed } from '../../base/wording.js';
import { EXTENSION, filesAt, readText, scriptsAt } from '../../session/files/reading.js';
import { realPath } from '../../session/host.js';
import type { Mark } from '../../session/sheets/marks.js';
import { shippedSheet } from '../../session/sheets/shipped.js';
import { startThread } from '../batch.js';
import { complain } from '../check.js';
import { EXIT, type GradeCall, type MarkJob, type Submission } from '../job.js';
import { ClosedPipe, writeAll } from '../streams.js';
import type { ExerciseColumn, MarkingProgress } from './marking.js';
import { REPORTS } from './reports.js';

/** A passage that has run this many times its time limit, and for this many seconds more, does not look at the clock. */
const PATIENCE = { factor: 2, seconds: 10 };
const MILLISECONDS_BETWEEN_LOOKS = 250;

/** A link could lead to the solutions, and a pipe would never end. A link that the caller names is followed. */
function submissionAt(file: string, isNamed: boolean, sheet: string): Submission {
  const isLink = lstatSync(file).isSymbolicLink();
  const isRefused = isLink && (!isNamed || realPath(file) === realPath(sheet));
  const isRegular = !isRefused && statSync(file, { throwIfNoEntry: false })?.isFile();
  return {
    file,
    fatal: new Map(isRegular ? [] : [[0, `It is ${isLink ? 'a link' : 'not a regular file'}, so it is not read.`]]),
  };
}

function submissionsAt(paths: readonly string[], sheet: string): Submission[] {
  const found = new Map<string, Submission>();
  for (const path of paths) {
    if (!lstatSync(path, { throwIfNoEntry: false }))
      throw new Problem(`Cannot read ${path}: no such file or directory.`);
    const skipped = filesAt(path).filter(
      (file) => file !== path && !file.endsWith(EXTENSION) && !basename(file).startsWith('.'),
    );
    // A student whose file has another name must not vanish without a word.
    if (skipped.length > 0)
      writeAll(
        2,
        printable(`mutilde: Not graded, since the name does not end in ${EXTENSION}: ${listed(skipped, 'and')}.\n`),
      );
    for (const file of scriptsAt(path)) {
      const isTheSheet = file !== path && !lstatSync(file).isSymbolicLink() && realPath(file) === realPath(sheet);
      if (!isTheSheet) found.set(file, submissionAt(file, file === path, sheet));
    }
  }
  if (found.size === 0) throw new Problem(`There is no ${EXTENSION} file to grade in ${paths.join(' or ')}.`);
  return [...found.values()];
}

/** Runs one thread to its end. Gives its exit status, and why it would have died early. */
async function supervise(job: MarkJob, onProgress: (progress: MarkingProgress) => void) {
  const { seconds, memory } = job.limits;
  let reason = new LimitReached('memory', memory).message;
  const { thread, status } = startThread(job, (death) => (reason = death));
  let [reports, seen, since] = [0, '', Date.now()];
  thread.on('message', (message: MarkingProgress | object) => {
    if (!('columns' in message || 'marks' in message)) return;
    reports++;
    onProgress(message);
  });
  const watchdog = setInterval(() => {
    const place = `${reports} ${Atomics.load(job.place, 0)}`;
    if (place !== seen || reports === 0) [seen, since] = [place, Date.now()];
    if (Date.now() - since < 1000 * (PATIENCE.factor * seconds + PATIENCE.seconds)) return;
    reason = new LimitReached('seconds', seconds).message;
    void thread.terminate();
  }, MILLISECONDS_BETWEEN_LOOKS);
  await status;
  clearInterval(watchdog);
  return { hasReadSheet: reports > 0, status: await status, reason };
}

async function grade(call: GradeCall): Promise<number> {
  const file = shippedSheet(call.sheet) ?? call.sheet;
  const sheet = { file, source: readText(file, call.limits) };
  const submissions = submissionsAt(call.paths, file);
  const showProgress = isatty(2) ? (text: string) => writeAll(2, `\r\x1b[K${text}`) : () => {};
  const marks: (readonly Mark[])[] = [];
  let columns: readonly ExerciseColumn[] = [];
  while (marks.length < submissions.length) {
    const place = new Int32Array(new SharedArrayBuffer(4));
    const left = submissions.slice(marks.length);
    const job: MarkJob = {
      ...call,
      kind: 'mark',
      sheet,
      submissions: left,
      place,
      isForReaders: call.format !== 'json',
    };
    const { hasReadSheet, status, reason } = await supervise(job, (progress) => {
      if ('columns' in progress) columns = progress.columns;
      else marks.push(progress.marks);
      showProgress(`Graded ${marks.length} of ${submissions.length}`);
    });
    if (!hasReadSheet && status === EXIT.wrongCall) return status;
    if (!hasReadSheet) throw new Problem(`Cannot read the sheet ${file}. ${reason}`);
    const next = submissions[marks.length];
    // A passage that was left out cannot have killed it, so then the whole file is to blame.
    const line = Atomics.load(place, 0);
    if (next?.fatal.has(0)) throw new Problem(`Cannot go on after ${next.file}. ${reason}`);
    next?.fatal.set(next.fatal.has(line) ? 0 : line, reason);
  }
  showProgress('');
  const rows = submissions.map(({ file }, at) => ({ file, marks: marks[at] ?? [] }));
  writeAll(1, REPORTS[call.format]({ columns, rows }, call));
  return marks.flat().every(({ verdict }) => verdict === 'solved') ? EXIT.success : EXIT.failure;
}

export async function gradeFiles(call: GradeCall): Promise<number> {
  try {
    return await grade(call);
  } catch (error) {
    if (error instanceof ClosedPipe) return EXIT.failure;
    complain(error);
    return EXIT.wrongCall;
  }
}
