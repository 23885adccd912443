import { Worker } from 'node:worker_threads';
import { LimitReached } from '../logic/limits.js';
import { resourceLimitsFor } from '../session/host.js';
import { EXIT, type Job } from './job.js';
import { tryQuickly } from './quick.js';
import { printError } from './streams.js';

const inWorker = (job: Job): Promise<number> =>
  new Promise((resolve) => {
    new Worker(new URL('mutilde.js', import.meta.url), {
      workerData: job,
      resourceLimits: resourceLimitsFor(job.limits),
    })
      .on('exit', resolve)
      .on('error', (error: NodeJS.ErrnoException) => {
        const { message, hint } = new LimitReached('memory', job.limits.memory);
        printError(`mutilde: ${error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `${message} ${hint}` : error.message}`);
        resolve(EXIT.failure);
      });
  });

/** Runs a job, and gives its exit status. */
export const runJob = async (job: Job): Promise<number> => tryQuickly(job) ?? inWorker(job);
