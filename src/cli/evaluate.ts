import { printable } from '../base/notation.js';
import { findScript } from '../session/files/finding.js';
import { readText } from '../session/files/reading.js';
import { hostFor } from '../session/host.js';
import { isFailure, type Event } from '../session/reporting/events.js';
import { report, reportAnswer, reportJson } from '../session/reporting/report.js';
import { replayer, runSentence } from '../session/session.js';
import { wholeSentence } from '../syntax/sentences.js';
import { EXIT, type EvalJob } from './job.js';
import { STANDARD } from './streams.js';

/** `mutilde eval`: the imports, then one `eval` command. */
export function evaluateJob(job: EvalJob, streams = STANDARD): number {
  const host = { ...hostFor(undefined, job), file: 'eval' };
  // A file that cannot be found or read is a wrong call, not a failed command.
  for (const name of job.imports) readText(findScript({ text: name }, host), job.limits);
  const imports = replayer({ ...host, file: '--import' });
  const events: Event[] = [...imports.run(job.imports.map((name) => `import "${name}"`).join('\n'))];
  events.push(...runSentence(imports.state, wholeSentence(`eval ${job.term}`), host).events);
  for (const event of events) {
    if (job.json) streams.line(reportJson(event, job));
    else if (event.event === 'result') streams.line(printable(reportAnswer(event)));
    else streams.error(report(event, job));
  }
  return events.some(isFailure) ? EXIT.failure : EXIT.success;
}
