import type { Worker } from 'node:worker_threads';
import { supervised } from '../base/threads.js';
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
    return supervised(new URL('analysis.js', import.meta.url), limits, { workerData }, (failure) => {
      this.worker = undefined;
      for (const resolve of this.waiting.splice(0)) resolve({ failure });
    }).on('message', (reply: CheckerReply) => this.waiting.shift()?.(reply));
  }
}
