import { Worker } from 'node:worker_threads';
import { LimitReached } from '../logic/limits.js';
import { resourceLimitsFor } from '../session/host.js';
import { EXIT, type Job } from './job.js';
import { tryQuickly } from './quick.js';
import { printError } from './streams.js';

/** Set in the thread's environment. Asking `isMainThread` would load the whole of worker_threads. */
export const THREAD_MARK = 'MUTILDE_BATCH_THREAD';

export function startThread(job: Job): { thread: Worker; status: Promise<number> } {
  const thread = new Worker(new URL('mutilde.js', import.meta.url), {
    workerData: job,
    env: { ...process.env, [THREAD_MARK]: '1' },
    resourceLimits: resourceLimitsFor(job.limits),
  });
  const status = new Promise<number>((resolve) => {
    thread.on('exit', resolve).on('error', (error: NodeJS.ErrnoException) => {
      const { message, hint } = new LimitReached('memory', job.limits.memory);
      printError(`mutilde: ${error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `${message} ${hint}` : error.message}`);
      resolve(EXIT.failure);
    });
  });
  return { thread, status };
}

/** Runs a job, and gives its exit status. */
export const runJob = async (job: Job): Promise<number> => tryQuickly(job) ?? startThread(job).status;
