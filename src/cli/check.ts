import { forReaders } from '../base/audience.js';
import { limits } from '../base/limits.js';
import { printable } from '../base/notation.js';
import { Problem } from '../base/problem.js';
import { counted } from '../base/wording.js';
import { EXTENSION, readText, scriptsAt } from '../session/files/reading.js';
import { hostFor } from '../session/host.js';
import { asProblem } from '../session/reporting/errors.js';
import { isFailure, type Event } from '../session/reporting/events.js';
import { report, reportJson } from '../session/reporting/report.js';
import { replayer } from '../session/session.js';
import { EXIT, type CheckJob } from './job.js';
import { STANDARD, type Streams } from './streams.js';

export function complain(error: unknown, streams = STANDARD): void {
  const { message, hint } = asProblem(error, limits());
  streams.error(printable(`mutilde: ${message}${hint ? ` ${hint}` : ''}`));
}

class Tally {
  private readonly counts = { proved: 0, admitted: 0, failed: 0, errors: 0 };

  add(event: Event): void {
    if (event.event !== 'result') this.counts[event.event === 'error' ? 'errors' : event.status]++;
  }

  toString(): string {
    const { proved, admitted, failed, errors } = this.counts;
    const troubles = [
      admitted && `${admitted} admitted`,
      failed && `${failed} failed`,
      errors && counted(errors, 'error'),
    ];
    return `${[`${counted(proved, 'theorem')} proved`, ...troubles.filter(Boolean)].join(', ')}.`;
  }
}

export const checkFiles = (job: CheckJob, streams = STANDARD): number =>
  forReaders(() => checkEach(job, streams), !job.json);

function checkEach(job: CheckJob, streams: Streams): number {
  let status: number = EXIT.success;
  const tally = new Tally();
  /** An unreadable path is reported, and the others are still checked. */
  function reading<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      complain(error, streams);
      status = EXIT.wrongCall;
      return undefined;
    }
  }

  const files = job.paths.flatMap((path) => reading(() => (path === '-' ? [path] : scriptsAt(path))) ?? []);
  if (files.length === 0 && status === EXIT.success)
    complain(new Problem(`There is no ${EXTENSION} file in ${job.paths.join(' or ')}.`), streams);
  let hasRead = false;
  for (const file of files) {
    const source = reading(() => readText(file === '-' ? 0 : file, job.limits));
    if (source === undefined) continue;

    if (!job.json && files.length > 1) streams.line(`${hasRead ? '\n' : ''}== ${printable(file)}`);
    hasRead = true;
    for (const event of replayer(hostFor(file === '-' ? undefined : file, job)).run(source)) {
      streams.line((job.json ? reportJson : report)(event, job));
      tally.add(event);
      if (isFailure(event)) status = Math.max(status, EXIT.failure);
    }
  }
  if (!job.json && (hasRead || status === EXIT.success)) streams.line(`${tally}`);
  return status;
}
