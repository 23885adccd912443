// Times whole processes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../../dist/mutilde.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'mutilde-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export function file(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

const PEAK = join(folder, 'peak');
const reportPeak = file(
  'peak.cjs',
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(PEAK)}, '' + process.resourceUsage().maxRSS));`,
);

/** A run that is stopped at `timeout` seconds counts as Infinity. Any other must succeed and print `answer`. */
export function once(program, args, answer, timeout) {
  const start = performance.now();
  const run = spawnSync(program, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30, timeout: timeout * 1000 });
  const seconds = (performance.now() - start) / 1000;
  if (run.error?.code === 'ETIMEDOUT') return Infinity;
  if (run.status !== 0 || !answer.test(run.stdout))
    throw new Error(`${program} failed:\n${run.error ?? ''}${run.stderr.slice(0, 500)}${run.stdout.slice(-500)}`);
  return seconds;
}

/** The median of `runs` runs. A program that times out is not run again. */
function median(runs, run) {
  const times = [];
  while (times.length < runs && !times.includes(Infinity)) times.push(run());
  return times.includes(Infinity) ? Infinity : times.sort((a, b) => a - b)[times.length >> 1];
}

export const TIMEOUT = 60;

export function timeOurs(script, answer, runs = 5) {
  const args = [COMMAND, 'check', file('work.proof', script), '--timeout', `${TIMEOUT}`];
  once(process.execPath, ['--require', `./${reportPeak}`, ...args], answer, TIMEOUT);
  const megabytes = Number(readFileSync(PEAK, 'utf8')) / 1024;
  return { seconds: median(runs, () => once(process.execPath, args, answer, TIMEOUT)), megabytes };
}

/** Coq recurses on the native stack, so it gets all that the system allows. */
export function timeCoq(source, answer, runs = 3) {
  const args = ['-c', `ulimit -s hard; exec coqc ${file('work.v', source)}`];
  return median(runs, () => once('bash', args, answer, TIMEOUT));
}

export const timeNode = (runs) => median(runs, () => once(process.execPath, ['-e', '0'], /^$/, TIMEOUT));
export const hasCoq = spawnSync('coqc', ['--version']).status === 0;
