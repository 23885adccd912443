// Serves the screen's requests.
import { cursorOf } from '../session/document/document.js';
import { asProblem } from '../session/reporting/errors.js';
import { withNamesOf } from '../theory/naming.js';
import { hasChangedOnDisk, mentionDrafts, openFile, restore, scriptNamed } from './commands/files.js';
import { completionOf } from './completion.js';
import { enterLine, guarded } from './input.js';
import { Details } from './panes/details.js';
import { sceneOf } from './panes/scene.js';
import type { BenchRequest, Reply, Scene, Snapshot, Widths } from './protocol.js';
import { beginTutorial, resumeLesson } from './tutorial/tutorial.js';
import { Workbench, type Surroundings } from './workbench.js';

export class Engine {
  private readonly bench: Workbench;
  private readonly details: Details;
  private sent: Snapshot | undefined;

  constructor(surroundings: Surroundings) {
    this.bench = new Workbench(surroundings);
    this.details = new Details(this.bench);
  }

  get scene(): Scene {
    return this.named(() => sceneOf(this.bench, this.details));
  }

  get path(): string | undefined {
    return this.bench.now.file?.path;
  }

  serve = (request: BenchRequest, widths: Widths): Reply => this.named(() => this.reply(request, widths));

  private named = <T>(work: () => T): T => withNamesOf(() => this.bench.state.library, work);

  private reply(request: BenchRequest, widths: Widths): Reply {
    const { bench } = this;
    if (request.kind === 'complete') return { kind: 'reply', completion: completionOf(bench, request.before) };
    bench.update({ widths });
    bench.outbox = { messages: [], events: [] };
    if (request.kind === 'resize') return { kind: 'reply', scene: this.scene };
    if (request.kind === 'line') enterLine(bench, request.text, request.isQuiet);
    else if (request.kind === 'open') this.open(request);
    else guarded(bench, () => this.restore(request.snapshot));
    const { events, focus = 'derivation', ...said } = bench.outbox;
    return { kind: 'reply', ...said, focus, scene: this.scene, snapshot: this.newSnapshot() };
  }

  /** Does one piece of the work that waits for idle time. */
  idle(poll: () => void): ReturnType<Details['advance']> {
    return this.bench.now.mode ? 'finished' : this.named(() => this.details.advance(poll));
  }

  /** Gives whether that changes the scene. */
  lookAtDisk(): boolean {
    const was = this.bench.now.isChangedOnDisk;
    this.bench.update({ isChangedOnDisk: hasChangedOnDisk(this.bench) });
    return was !== this.bench.now.isChangedOnDisk;
  }

  private open({ file, tutorial }: Extract<BenchRequest, { kind: 'open' }>): void {
    const { bench } = this;
    if (tutorial) return beginTutorial(bench);
    try {
      if (file !== undefined) openFile(bench, scriptNamed(file));
      mentionDrafts(bench);
    } catch (error) {
      const { message, hint = '' } = asProblem(error, bench.surroundings.limits);
      bench.outbox.exit = { text: `mutilde: ${message} ${hint}`.trim(), isRefusal: true };
    }
  }

  private restore(snapshot: Snapshot | undefined): void {
    if (!snapshot) return;
    restore(this.bench, snapshot);
    if (snapshot.lesson !== undefined) resumeLesson(this.bench, snapshot.lesson);
  }

  private newSnapshot(): Snapshot | undefined {
    const { text, isUnsaved } = this.bench;
    const { document, file, lesson } = this.bench.now;
    const { sent } = this;
    const cursor = cursorOf(document);
    if (sent?.text === text && sent.cursor === cursor && sent.file === file && sent.lesson === lesson?.index)
      return undefined;
    return (this.sent = { text, cursor, file, isUnsaved, lesson: lesson?.index });
  }
}
