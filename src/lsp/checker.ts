import type { Worker } from 'node:worker_threads';
import { DiagnosticSeverity, type Diagnostic, type Position } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { supervised } from '../base/threads.js';
import { stampOf } from '../session/files/finding.js';
import type { AnswerTo, Feature, FromThread, Setup, ToThread } from './messages.js';

const START = { line: 0, character: 0 };

export interface Listener {
  onDiagnostics(diagnostics: Diagnostic[], version: number): void;
  onIdle(): void;
}

/** The server's side of one document. Its thread starts when it is needed, so no document waits for another. */
export class DocumentChecker {
  /** Since when its thread has had nothing to do. */
  idleSince: number | undefined;
  private worker: Worker | undefined;
  private sent = 0;
  private stamps = new Map<string, string>();
  private readonly waiting = new Map<number, { resolve(answer: unknown): void; reject(error: Error): void }>();

  constructor(
    private readonly document: TextDocument,
    private readonly setup: Setup,
    private readonly listener: Listener,
  ) {}

  check(hasDiskChanged = false): void {
    this.send({ kind: 'revision', text: this.document.getText(), version: this.document.version, hasDiskChanged });
  }

  /** Checks again if a file that it imports, or that an import would now find, has changed. */
  lookAtDisk(): void {
    if ([...this.stamps].every(([path, stamp]) => stampOf(path) === stamp)) return;
    this.stamps.clear();
    this.check(true);
  }

  ask<F extends Feature>(feature: F, position: Position): Promise<AnswerTo<F> | null> {
    if (!this.worker) this.check();
    const id = this.sent;
    this.send({ kind: 'question', id, feature, position });
    return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }));
  }

  /** Ends the thread. The next check starts another. */
  stop(): void {
    void this.worker?.removeAllListeners('message').terminate();
    this.worker = this.idleSince = undefined;
    this.sent = 0;
    this.waiting.forEach((question) => question.resolve(null));
    this.waiting.clear();
  }

  private send(message: ToThread): void {
    this.sent++;
    this.idleSince = undefined;
    (this.worker ??= this.start()).postMessage(message);
  }

  private start(): Worker {
    const options = { workerData: this.setup };
    const worker = supervised(new URL('analysis.js', import.meta.url), this.setup.limits, options, (message) => {
      if (worker !== this.worker) return;
      this.stop();
      this.listener.onDiagnostics(
        [{ range: { start: START, end: START }, severity: DiagnosticSeverity.Error, message }],
        this.document.version,
      );
    });
    return worker.on('message', (message: FromThread) => this.receive(message));
  }

  private receive(message: FromThread): void {
    switch (message.kind) {
      case 'answer':
      case 'failure': {
        const question = this.waiting.get(message.id);
        this.waiting.delete(message.id);
        return message.kind === 'answer'
          ? question?.resolve(message.answer)
          : question?.reject(new Error(message.message));
      }
      case 'diagnostics':
        if (message.version === this.document.version)
          this.listener.onDiagnostics(message.diagnostics, message.version);
        return;
      case 'consulted':
        this.stamps = message.stamps;
        return;
      case 'idle':
        if (message.received < this.sent) return;
        this.idleSince = Date.now();
        return this.listener.onIdle();
    }
  }
}
