import type { ExportJob } from './job.js';

const pending = (): never => {
  throw new Error('PENDING');
};

/** Gives the exit status. */
export const exportFile: (job: ExportJob) => number = pending;
