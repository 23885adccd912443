// `check --watch`. It compares the files' times and sizes, which works however an editor saves and on any file system.
import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { orNothing } from '../base/problem.js';
import { EXTENSION, scriptsAt } from '../session/files/reading.js';
import { startThread } from './batch.js';
import { EXIT, type CheckJob } from './job.js';
import { ClosedPipe, printError, printLine, writeAll } from './streams.js';

const INTERVAL = 200;
const CLEAR_SCREEN = '\u001b[2J\u001b[H';

/** The scripts that are checked, those that they imported, and those that an `import` could come to find. */
function watched(paths: readonly string[], imported: readonly string[]): string[] {
  const scripts = paths.flatMap((path) => orNothing(() => scriptsAt(path)) ?? []);
  const neighbours = [...new Set([...scripts.map((script) => dirname(script)), 'theories'])].flatMap(
    (folder) =>
      orNothing(() =>
        readdirSync(folder)
          .filter((name) => name.endsWith(EXTENSION))
          .map((name) => join(folder, name)),
      ) ?? [],
  );
  return [...scripts, ...neighbours, ...imported];
}

const stampOf = (path: string) =>
  orNothing(() => [statSync(path)].map(({ mtimeMs, size, ino }) => `${mtimeMs} ${size} ${ino}`).join()) ?? '';

export async function watch(job: CheckJob): Promise<number> {
  let imported: readonly string[] = [];
  let isOpen = true;
  function announce(status: number): void {
    try {
      printLine(job.json ? JSON.stringify({ event: 'checked', status }) : 'Watching for changes; Ctrl-C stops.');
    } catch (error) {
      if (!(error instanceof ClosedPipe)) printError(`mutilde: ${(error as Error).message}`);
      isOpen = false;
    }
  }

  while (isOpen) {
    const stamps = new Map(watched(job.paths, imported).map((path) => [path, stampOf(path)]));
    if (isatty(1) && !job.json) writeAll(1, CLEAR_SCREEN);
    const { thread, status } = startThread(job);
    let isCurrent = true;
    thread.on('message', (files: string[] | object) => {
      if (!Array.isArray(files)) return;
      imported = files as string[];
      for (const path of imported) if (!stamps.has(path)) stamps.set(path, stampOf(path));
    });
    void status.then((code) => isCurrent && announce(code));
    const hasChanged = () =>
      [...stamps.keys(), ...watched(job.paths, imported)].some((path) => stamps.get(path) !== stampOf(path));
    while (isOpen && !hasChanged()) await pause(INTERVAL);
    isCurrent = false;
    await thread.terminate();
  }
  return EXIT.failure;
}
