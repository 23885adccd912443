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

const median = (times) => (times.includes(Infinity) ? Infinity : times.sort((a, b) => a - b)[times.length >> 1]);

/** The median time of each program. They take turns, so a slow spell hits them alike. One that times out drops out. */
export function medians(runs, programs) {
  const times = programs.map(() => []);
  for (let round = 0; round < runs; round++)
    programs.forEach((run, at) => times[at].includes(Infinity) || times[at].push(run()));
  return times.map(median);
}

export const TIMEOUT = 60;

let scripts = 0;

/** Checks the script once for its peak memory, and gives a way to time it. */
export function ours(script, answer) {
  const args = [COMMAND, 'check', file(`work${++scripts}.proof`, script), '--timeout', `${TIMEOUT}`];
  once(process.execPath, ['--require', `./${reportPeak}`, ...args], answer, TIMEOUT);
  const megabytes = Number(readFileSync(PEAK, 'utf8')) / 1024;
  return { run: () => once(process.execPath, args, answer, TIMEOUT), megabytes };
}

export function timeOurs(script, answer, runs = 5) {
  const { run, megabytes } = ours(script, answer);
  return { seconds: medians(runs, [run])[0], megabytes };
}

/** Coq recurses on the native stack, so it gets all that the system allows. */
export function coqc(source, answer) {
  const args = ['-c', `ulimit -s hard; exec coqc ${file('work.v', source)}`];
  return () => once('bash', args, answer, TIMEOUT);
}

/** Chez Scheme compiles each form to machine code as it reads it. */
export function chez(source, answer) {
  const args = ['--script', file('work.ss', source)];
  return () => once('chezscheme', args, answer, TIMEOUT);
}

export const bareNode = () => once(process.execPath, ['-e', '0'], /^$/, TIMEOUT);
export const hasChez = spawnSync('chezscheme', ['--version']).status === 0;
export const hasCoq = spawnSync('coqc', ['--version']).status === 0;
