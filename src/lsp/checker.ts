import { Worker } from 'node:worker_threads';
import { LimitReached } from '../base/limits.js';
import { resourceLimitsFor } from '../base/threads.js';
import type { CheckerReply, FeatureRequest, Setup } from './messages.js';

/** The server's side of the checking thread, which is started again if it dies. */
export class Checker {
  private readonly edits = new Int32Array(new SharedArrayBuffer(4));
  private readonly waiting: ((reply: CheckerReply) => void)[] = [];
  private worker: Worker | undefined;

  constructor(private readonly settings: Omit<Setup, 'edits'>) {}

  /** Makes every question that is not yet answered stale. */
  noteEdit(): void {
    Atomics.add(this.edits, 0, 1);
  }

  ask(question: Omit<FeatureRequest, 'edit'>): Promise<CheckerReply> {
    (this.worker ??= this.start()).postMessage({ ...question, edit: Atomics.load(this.edits, 0) });
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  close(uri: string): void {
    this.worker?.postMessage({ close: uri });
  }

  private start(): Worker {
    const { limits, ascii } = this.settings;
    const workerData: Setup = { limits, ascii, edits: this.edits };
    return new Worker(new URL('analysis.js', import.meta.url), {
      workerData,
      resourceLimits: resourceLimitsFor(limits),
    })
      .on('message', (reply: CheckerReply) => this.waiting.shift()?.(reply))
      .on('error', ({ code, message }: NodeJS.ErrnoException) => {
        this.worker = undefined;
        const failure =
          code === 'ERR_WORKER_OUT_OF_MEMORY' ? new LimitReached('memory', limits.memory).message : message;
        for (const resolve of this.waiting.splice(0)) resolve({ failure });
      });
  }
}
