// The thread that holds the session, so that the screen stays alive during long work. It is built as dist/engine.js.
import { unwatchFile, watchFile } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { forReaders } from '../base/audience.js';
import { Stopped } from '../base/limits.js';
import { Engine } from './engine.js';
import { SIGNAL, type BenchRequest, type EngineSettings, type Report, type Widths } from './protocol.js';

/** In milliseconds. Esc cannot have been meant for a command that has only just begun. */
const TOO_QUICK_TO_STOP = 150;
const PROGRESS_INTERVAL = 100;
const IDLE_DELAY = 30;
const DISK_INTERVAL = 500;

const { limits, ascii, signals } = workerData as EngineSettings;
const post = (report: Report) => parentPort?.postMessage(report);

let [began, reportedAt] = [0, 0];
let idleTimer: NodeJS.Timeout | undefined;
let watched: string | undefined;

const engine = new Engine({
  limits,
  ascii,
  poll() {
    if (Atomics.load(signals, SIGNAL.stop) && Date.now() - began > TOO_QUICK_TO_STOP)
      throw new Stopped('Stopped. Nothing was changed.');
  },
  showProgress(text) {
    if (Date.now() - reportedAt < PROGRESS_INTERVAL) return;
    reportedAt = Date.now();
    post({ kind: 'progress', text });
  },
});

const postScene = () => post({ kind: 'scene', scene: forReaders(() => engine.scene) });

function giveWay(): void {
  if (Atomics.load(signals, SIGNAL.waiting)) throw new Stopped('A request is waiting.');
}

function idle(): void {
  const outcome = forReaders(() => engine.idle(giveWay));
  if (Atomics.load(signals, SIGNAL.waiting)) return;
  if (outcome === 'changed') postScene();
  if (outcome !== 'finished') idleTimer = setTimeout(idle);
}

function watch(path: string | undefined): void {
  if (path === watched) return;
  if (watched !== undefined) unwatchFile(watched);
  const look = () => engine.lookAtDisk() && postScene();
  if (path !== undefined) watchFile(path, { interval: DISK_INTERVAL }, look);
  watched = path;
}

parentPort?.on('message', ({ request, widths }: { request: BenchRequest; widths: Widths }) => {
  clearTimeout(idleTimer);
  Atomics.store(signals, SIGNAL.waiting, 0);
  began = reportedAt = Date.now();
  const reply = forReaders(() => engine.serve(request, widths));
  watch(engine.path);
  post(reply);
  idleTimer = setTimeout(idle, IDLE_DELAY);
});
