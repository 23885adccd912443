import { Problem } from '../base/problem.js';
import { exportScript } from '../session/exporting/export.js';
import { readText } from '../session/files/reading.js';
import { hostFor } from '../session/host.js';
import { isFailure } from '../session/reporting/events.js';
import { report } from '../session/reporting/report.js';
import { EXIT, type ExportJob } from './job.js';
import { overwrites, printError, writeOutput } from './streams.js';

function checkOptions({ file, output, format, bussproofs, fragment, style }: ExportJob): void {
  if (format !== 'latex' && (bussproofs || fragment))
    throw new Problem(`--${bussproofs ? 'bussproofs' : 'fragment'} is an option of \`--to latex\` only.`);
  if (style && !['latex', 'html', 'text'].includes(format))
    throw new Problem('--style is an option of `--to latex`, `html` and `text` only.');
  if (overwrites(output, file))
    throw new Problem(`The export would replace the script ${file}.`, { hint: 'Give -o another name.' });
}

/** `mutilde export`. A script with failures is still exported; they go to standard error, and the status is 1. */
export function exportFile(job: ExportJob): number {
  checkOptions(job);
  const file = job.file === '-' ? undefined : job.file;
  const { text, events } = exportScript(readText(file ?? 0, job.limits), hostFor(file, job), job);
  const failures = events.filter(isFailure);
  for (const failure of failures) printError(report(failure, job));
  writeOutput(text, job.output);
  return failures.length > 0 ? EXIT.failure : EXIT.success;
}
