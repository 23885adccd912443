import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, mutilde, ROOT } from '../support/command.js';

export const THEORIES = readdirSync(join(ROOT, 'theories'), { recursive: true }).filter((name) =>
  name.endsWith('.proof'),
);

export function exportTheory(name: string, ...options: string[]) {
  const { status, stdout, stderr } = mutilde(['export', join(ROOT, 'theories', name), ...options]);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** Runs a program in a new folder that holds `files`, and gives its output. It must succeed. */
export const runTool = (program: string, args: string[], files: Record<string, string>) =>
  runIn(folderWith(files), program, args);

export function runIn(cwd: string, program: string, args: string[]) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  if (error) throw new Error(`Cannot run ${program}. On Debian, install coq and texlive-science.`, { cause: error });
  if (status !== 0) throw new Error(`${program} failed:\n${stdout.slice(-1500)}${stderr.slice(-3000)}`);
  return stdout;
}
