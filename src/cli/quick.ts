// Starting a thread takes longer than checking a small file. So a small job is first tried in the main thread, with its
// output held back. If it turns out to be long, or meets a limit, it is run again where the limits can be kept.
import { statSync, type Stats } from 'node:fs';
import { Stopped } from '../base/limits.js';
import { isRunningCompiledCode } from '../eval/evaluator.js';
import { checkFiles, complain } from './check.js';
import { evaluateJob } from './evaluate.js';
import { EXIT, type Job } from './job.js';
import { ClosedPipe, STANDARD, type Streams } from './streams.js';

const MOST_MILLISECONDS = 250;
const MOST_BYTES = 20_000;
/** Compiled code needs no large stack, so it may go on for longer, while it is small and keeps no output waiting. */
const COMPILED = { milliseconds: 1500, bytes: 400 * 2 ** 20, grace: 100 };

/** Only a regular file can be read twice. */
const isSmallFile = (stats: Stats) => stats.isFile() && stats.size <= MOST_BYTES;

/** The job's exit status, or nothing if it needs a thread. */
export function tryQuickly(job: Job): number | undefined {
  const held: [keyof Streams, string][] = [];
  const streams: Streams = { line: (text) => held.push(['line', text]), error: (text) => held.push(['error', text]) };
  const start = Date.now();
  let deadline = start + MOST_MILLISECONDS;
  const mayStay = (now: number) =>
    deadline > 0 &&
    held.length === 0 &&
    isRunningCompiledCode() &&
    now < start + COMPILED.milliseconds &&
    process.memoryUsage.rss() < COMPILED.bytes;
  const watch = {
    onLimit: () => (deadline = 0),
    poll() {
      const now = Date.now();
      if (now + COMPILED.grace > deadline && mayStay(now)) deadline = now + 2 * COMPILED.grace;
      if (now <= deadline) return;
      deadline = 0;
      throw new Stopped('This needs a thread.');
    },
  };
  try {
    const isSmallCheck = job.kind === 'check' && job.paths.every((path) => path !== '-' && isSmallFile(statSync(path)));
    const status = isSmallCheck
      ? checkFiles({ ...job, ...watch }, streams)
      : job.kind === 'eval'
        ? evaluateJob({ ...job, ...watch }, streams)
        : undefined;
    if (status === undefined || deadline === 0) return undefined;
    return release(held) ?? status;
  } catch {
    return undefined;
  }
}

/** Writes what was held back. Gives an exit status only if that fails. */
function release(held: readonly [keyof Streams, string][]): number | undefined {
  try {
    for (const [stream, text] of held) STANDARD[stream](text);
    return undefined;
  } catch (error) {
    if (error instanceof ClosedPipe) return EXIT.failure;
    complain(error);
    return EXIT.wrongCall;
  }
}
