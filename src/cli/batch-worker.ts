// The thread that does a batch call's work. A thread has a large stack and a cap on its memory.
import { parentPort } from 'node:worker_threads';
import { importedFiles } from '../session/commands/import.js';
import { asProblem } from '../session/errors.js';
import { referencePage } from '../session/reference.js';
import { spellRules } from '../syntax/notation.js';
import { check, complain } from './check.js';
import { evaluate } from './evaluate.js';
import { EXIT, type Job } from './job.js';
import { ClosedPipe, printLine } from './streams.js';

async function perform(job: Job): Promise<number> {
  switch (job.kind) {
    case 'check':
      return check(job);
    case 'eval':
      return evaluate(job);
    case 'reference':
      printLine(spellRules(referencePage(), job.ascii));
      return EXIT.success;
    case 'prove':
      return (await import('./prove.js')).prove(job);
    case 'export':
      return (await import('./export.js')).exportFile(job);
  }
}

export async function performJob(job: Job): Promise<void> {
  try {
    process.exitCode = await perform(job);
    parentPort?.postMessage(importedFiles());
  } catch (error) {
    if (!(error instanceof ClosedPipe)) complain(asProblem(error, job.limits));
    process.exitCode = error instanceof ClosedPipe ? EXIT.failure : EXIT.wrongCall;
  }
}
