// What the launcher and the command line both know of the batch thread. It loads none of Node's modules.
import type { Stats } from 'node:fs';
import type { WorkerOptions } from 'node:worker_threads';
import type { Limits } from '../base/limits.js';
import { resourceLimitsFor } from '../base/threads.js';

/** Set in the thread's environment. Asking `isMainThread` would load the whole of worker_threads. */
export const THREAD_MARK = 'MUTILDE_BATCH_THREAD';

export const threadOptions = (limits: Limits): WorkerOptions => ({
  env: { ...process.env, [THREAD_MARK]: '1' },
  resourceLimits: resourceLimitsFor(limits),
});

const MOST_BYTES = 20_000;

/** Whether a script is first tried without a thread. Only a regular file can be read twice. */
export const isSmallFile = (stats: Stats): boolean => stats.isFile() && stats.size <= MOST_BYTES;
