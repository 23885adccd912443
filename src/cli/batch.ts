import { Worker } from 'node:worker_threads';
import { LimitReached } from '../base/limits.js';
import { EXIT, type Job } from './job.js';
import { tryQuickly } from './quick.js';
import { printError } from './streams.js';
import { threadOptions } from './threads.js';

/** A thread with the default limits that the launcher has started, if it saw that the job would need one. */
declare const earlyThread: Worker | undefined;

export function startThread(
  job: Job,
  thread = new Worker(new URL('mutilde.js', import.meta.url), threadOptions(job.limits)),
): { thread: Worker; status: Promise<number> } {
  thread.ref();
  thread.postMessage(job);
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
export const runJob = async (job: Job): Promise<number> => tryQuickly(job) ?? startThread(job, earlyThread).status;
