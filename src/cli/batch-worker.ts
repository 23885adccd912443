// The thread that does a batch call's work. A thread has a large stack and a cap on its memory.
import { parentPort } from 'node:worker_threads';
import { Stopped } from '../base/limits.js';
import { spellRules } from '../base/notation.js';
import { consulted } from '../session/files/finding.js';
import { asProblem } from '../session/reporting/errors.js';
import { referencePage } from '../session/reporting/reference.js';
import { checkFiles, complain } from './check.js';
import { evaluateJob } from './evaluate.js';
import { EXIT, type CheckJob, type Job } from './job.js';
import { bufferedStreams, ClosedPipe, printLine } from './streams.js';

function checkBuffered(job: CheckJob): number {
  const streams = bufferedStreams();
  let failure: unknown;
  // A failure to write is not the fault of the command that happens to be running.
  function poll(): void {
    try {
      streams.flush();
    } catch (error) {
      failure = error;
      throw new Stopped('The output cannot be written.');
    }
  }
  try {
    const watched = { ...job, poll };
    return checkFiles(watched, streams);
  } catch (error) {
    throw failure ?? error;
  } finally {
    streams.flush();
  }
}

async function perform(job: Job): Promise<number> {
  switch (job.kind) {
    case 'check':
      return checkBuffered(job);
    case 'eval':
      return evaluateJob(job);
    case 'reference':
      printLine(spellRules(referencePage(), job.ascii));
      return EXIT.success;
    case 'prove':
      return (await import('./prove.js')).proveProblem(job);
    case 'export':
      return (await import('./export.js')).exportFile(job);
    case 'mark':
      return (await import('./grade/marking.js')).markAll(job);
  }
}

export async function performJob(job: Job): Promise<void> {
  try {
    process.exitCode = await perform(job);
    parentPort?.postMessage(consulted);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) complain(asProblem(error, job.limits));
    process.exitCode = error instanceof ClosedPipe ? EXIT.failure : EXIT.wrongCall;
  }
}
