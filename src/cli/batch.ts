import { Worker } from 'node:worker_threads';
import { LimitReached } from '../logic/limits.js';
import { resourceLimitsFor } from '../session/host.js';
import { EXIT, type Job } from './job.js';
import { printError } from './streams.js';

/** Runs a job in a worker thread, and gives its exit status. */
export const runJob = (job: Job): Promise<number> =>
  new Promise((resolve) => {
    new Worker(new URL('batch.js', import.meta.url), { workerData: job, resourceLimits: resourceLimitsFor(job.limits) })
      .on('exit', resolve)
      .on('error', (error: NodeJS.ErrnoException) => {
        const { message, hint } = new LimitReached('memory', job.limits.memory);
        printError(`mutilde: ${error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `${message} ${hint}` : error.message}`);
        resolve(EXIT.failure);
      });
  });
