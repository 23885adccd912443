import type { ProveJob } from './job.js';

const pending = (): never => {
  throw new Error('PENDING');
};

/** Gives the exit status. */
export const prove: (job: ProveJob) => number = pending;
