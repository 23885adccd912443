// The screen's end of the engine thread. If the thread dies or hangs, a new one takes up the session.
import type { Worker } from 'node:worker_threads';
import { supervised } from '../base/threads.js';
import {
  SIGNAL,
  type BenchRequest,
  type EngineSettings,
  type Reply,
  type Report,
  type Snapshot,
  type Widths,
} from '../workbench/protocol.js';
import { prose } from '../workbench/text.js';

/** How long the engine has to obey a stop, in milliseconds. */
const PATIENCE = 3000;

export class EngineClient {
  private readonly signals = new Int32Array(new SharedArrayBuffer(8));
  private worker: Worker;
  private snapshot: Snapshot | undefined;
  private running: BenchRequest | undefined;
  private deadline: NodeJS.Timeout | undefined;
  /** What to tell the user once a new thread has taken up the session. */
  private restartNotice: Pick<Reply, 'messages' | 'focus' | 'wasStopped'> | undefined;

  constructor(
    private readonly settings: Omit<EngineSettings, 'signals'>,
    private readonly widths: () => Widths,
    private readonly hear: (report: Report) => void,
  ) {
    this.worker = this.spawn();
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** One request runs at a time, and gets one reply. */
  send(request: BenchRequest): void {
    this.running = request;
    Atomics.store(this.signals, SIGNAL.stop, 0);
    Atomics.store(this.signals, SIGNAL.waiting, 1);
    this.worker.postMessage({ request, widths: this.widths() });
  }

  stop(): void {
    Atomics.store(this.signals, SIGNAL.stop, 1);
    // A thread that is still starting is slow to obey, but has not hung.
    if (this.snapshot && !this.restartNotice)
      this.deadline ??= setTimeout(() => this.restart('Stopped.', true), PATIENCE);
  }

  private spawn(): Worker {
    const { limits } = this.settings;
    const workerData: EngineSettings = { ...this.settings, signals: this.signals };
    return supervised(new URL('engine.js', import.meta.url), limits, { workerData }, (reason) => {
      if (!this.snapshot && this.running?.kind === 'restore') throw new Error(reason);
      this.restart(reason, false);
    }).on('message', (report: Report) => this.receive(report));
  }

  private receive(report: Report): void {
    if (report.kind !== 'reply') return this.hear(report);
    const reply = { ...report, ...this.restartNotice };
    clearTimeout(this.deadline);
    this.running = this.deadline = this.restartNotice = undefined;
    this.snapshot = report.snapshot ?? this.snapshot;
    this.hear(reply);
  }

  private restart(reason: string, wasStopped: boolean): void {
    void this.worker
      .removeAllListeners()
      .on('error', () => {})
      .terminate();
    clearTimeout(this.deadline);
    this.deadline = undefined;
    // If it was the replay itself that failed, the text is brought back without being run.
    if (this.running?.kind === 'restore')
      this.snapshot = this.snapshot?.cursor ? { ...this.snapshot, cursor: 0 } : undefined;
    const messages = prose(`✗ ${reason} The script is intact, but \`undo\` starts afresh.`, 'bad');
    this.restartNotice = { messages, focus: 'messages', wasStopped };
    this.worker = this.spawn();
    this.send({ kind: 'restore', snapshot: this.snapshot });
  }
}
