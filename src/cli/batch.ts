import type { Worker } from 'node:worker_threads';
import { supervised } from '../base/threads.js';
import type { Job } from './job.js';
import { tryQuickly } from './quick.js';
import { printError, relayToConsole } from './streams.js';

/** Set in the thread's environment. Asking `isMainThread` would load the whole of worker_threads. */
export const THREAD_MARK = 'MUTILDE_BATCH_THREAD';

/** A thread that dies has the exit status 1. */
export function startThread(
  job: Job,
  onDeath = (reason: string) => printError(`mutilde: ${reason}`),
): { thread: Worker; status: Promise<number> } {
  const options = { env: { ...process.env, [THREAD_MARK]: '1' } };
  const thread = supervised(new URL('mutilde.js', import.meta.url), job.limits, options, onDeath);
  thread.on('message', relayToConsole).postMessage(job);
  return { thread, status: new Promise((resolve) => thread.on('exit', resolve)) };
}

/** Runs a job, and gives its exit status. */
export const runJob = async (job: Job): Promise<number> => tryQuickly(job) ?? startThread(job).status;
