// `check --watch`. It compares the files' times and sizes, which works however an editor saves and on any file system.
import { setTimeout as pause } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { orNothing } from '../base/problem.js';
import { stampOf } from '../session/files/finding.js';
import { scriptsAt } from '../session/files/reading.js';
import { startThread } from './batch.js';
import { EXIT, type CheckJob } from './job.js';
import { ClosedPipe, printError, printLine, writeAll } from './streams.js';

const INTERVAL = 200;
const CLEAR_SCREEN = '\u001b[2J\u001b[H';

const scriptsOf = ({ paths }: CheckJob) => paths.flatMap((path) => orNothing(() => scriptsAt(path)) ?? []);

export async function watch(job: CheckJob): Promise<number> {
  /** Where the last run that ended looked for its imports. */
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
    const stamps = new Map([...scriptsOf(job), ...imported].map((path) => [path, stampOf(path)]));
    if (isatty(1) && !job.json) writeAll(1, CLEAR_SCREEN);
    const { thread, status } = startThread(job);
    let isCurrent = true;
    thread.on('message', (consulted: unknown) => {
      if (!(consulted instanceof Map)) return;
      for (const [path, stamp] of consulted as Map<string, string>) if (!stamps.has(path)) stamps.set(path, stamp);
      imported = [...stamps.keys()].filter((path) => consulted.has(path));
    });
    void status.then((code) => isCurrent && announce(code));
    const hasChanged = () => [...stamps.keys(), ...scriptsOf(job)].some((path) => stamps.get(path) !== stampOf(path));
    while (isOpen && !hasChanged()) await pause(INTERVAL);
    isCurrent = false;
    await thread.terminate();
  }
  return EXIT.failure;
}
