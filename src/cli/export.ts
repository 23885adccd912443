import { existsSync, openSync, statSync } from 'node:fs';
import { Problem } from '../base/problem.js';
import { exportScript } from '../session/exporting/export.js';
import { readText } from '../session/files/reading.js';
import { writeWhole } from '../session/files/writing.js';
import { hostFor, realPath } from '../session/host.js';
import { isFailure } from '../session/reporting/events.js';
import { report } from '../session/reporting/report.js';
import { EXIT, type ExportJob } from './job.js';
import { printError, writeAll } from './streams.js';

function checkOptions({ file, output, format, bussproofs, fragment }: ExportJob): void {
  if (format !== 'latex' && (bussproofs || fragment))
    throw new Problem(`--${bussproofs ? 'bussproofs' : 'fragment'} is an option of \`--to latex\` only.`);
  if (output !== undefined && file !== '-' && realPath(output) === realPath(file))
    throw new Problem(`The export would replace the script ${file}.`, { hint: 'Give -o another name.' });
}

function write(text: string, output = '-'): void {
  if (output === '-') return writeAll(1, text);
  // A device or a pipe must be written to, not replaced.
  const target = existsSync(output) ? statSync(output) : undefined;
  if (target?.isCharacterDevice() || target?.isFIFO()) writeAll(openSync(output, 'w'), text);
  else writeWhole(output, text);
}

/** `mutilde export`. A script with failures is still exported; they go to standard error, and the status is 1. */
export function exportFile(job: ExportJob): number {
  checkOptions(job);
  const file = job.file === '-' ? undefined : job.file;
  const { text, events } = exportScript(readText(file ?? 0, job.limits), hostFor(file, job), job);
  const failures = events.filter(isFailure);
  for (const failure of failures) printError(report(failure, job));
  write(text, job.output);
  return failures.length > 0 ? EXIT.failure : EXIT.success;
}
