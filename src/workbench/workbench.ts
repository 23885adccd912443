// All that the engine knows: the script with its history, and whatever is open on top of it.
import {
  EMPTY_DOCUMENT,
  headOf,
  stateOf,
  textOf,
  type Document,
  type WrittenSentence,
} from '../session/document/document.js';
import { hostFor } from '../session/host.js';
import type { Event } from '../session/reporting/events.js';
import type { Host, State } from '../session/state.js';
import type { Sentence } from '../syntax/sentences.js';
import type { EngineSettings, Exit, Pane, PaneName, Scene, Snapshot, Widths } from './protocol.js';
import { prose, type Line, type Tone } from './text.js';

/** The stepper or the browser. It has words of its own, and any other command closes it. */
export interface Mode {
  view(bench: Workbench): Pick<Scene, 'title' | 'hints' | 'keys' | 'bindings'> & { readonly panes: readonly Pane[] };
  /** Gives whether the line was one of its own. */
  obey(bench: Workbench, word: string, argument: string): boolean;
}

/** What the request that is being served has produced. */
export interface Outbox {
  readonly messages: Line[];
  /** Those of the sentences that were typed. */
  readonly events: Event[];
  clearsLog?: boolean;
  focus?: PaneName;
  wasStopped?: boolean;
  exit?: Exit;
}

export interface Surroundings extends Pick<EngineSettings, 'limits' | 'ascii'> {
  /** Throws `Stopped` if the user has asked for that. */
  poll(): void;
  showProgress(text: string): void;
}

const setsScene = (piece: WrittenSentence) => ['import', 'system'].includes(headOf(piece));

export class Workbench {
  document = EMPTY_DOCUMENT;
  past: Document[] = [];
  future: Document[] = [];
  file: Snapshot['file'];
  isChangedOnDisk = false;
  /** The sentence of the script that last failed to replay. */
  broken: Sentence | undefined;
  /** The last command that only answered, which `keep` would write down. */
  lastQuery: WrittenSentence | undefined;
  /** The last sentence that was typed, and the documents around it, since the next line may go on with it. */
  lastTyped: { readonly text: string; readonly before: Document; readonly after: Document } | undefined;
  /** The lines of a sentence that needs more. */
  unfinished: string | undefined;
  question: { readonly text: string; readonly agree: () => void } | undefined;
  mode: Mode | undefined;
  lesson: { readonly index: number; isDone: boolean } | undefined;
  widths: Widths = { drawing: 78, message: 78 };
  outbox: Outbox = { messages: [], events: [] };
  /** Declarations know their script by the name that it had when it was opened, so `save` must not change this. */
  private base: Host;
  private written = { document: EMPTY_DOCUMENT, text: '' };

  constructor(readonly surroundings: Surroundings) {
    this.base = hostFor(undefined, surroundings);
  }

  get host(): Host {
    return { ...this.base, width: this.widths.message - 2 };
  }

  get state(): State {
    return stateOf(this.document);
  }

  get text(): string {
    if (this.written.document !== this.document)
      this.written = { document: this.document, text: textOf(this.document) };
    return this.written.text;
  }

  /** A lesson is not work to keep, nor is a script that only sets the scene for some queries. */
  get isUnsaved(): boolean {
    const { lesson, file, document } = this;
    if (lesson) return false;
    if (file) return this.text !== file.text;
    return document.tail !== '' || !document.done.every(setsScene) || !document.ahead.every(setsScene);
  }

  /** Starts afresh with another script. */
  open(document: Document, file?: Snapshot['file']): void {
    [this.document, this.file, this.past, this.future] = [document, file, [], []];
    this.broken = this.lastQuery = this.lastTyped = this.mode = this.lesson = undefined;
    this.isChangedOnDisk = false;
    this.base = hostFor(file?.path, this.surroundings);
  }

  /** Makes a change that `undo` takes back. */
  commit(document: Document): void {
    this.past.push(this.document);
    this.future = [];
    this.document = document;
  }

  print(lines: readonly Line[]): void {
    for (const line of lines) this.outbox.messages.push(line);
    if (lines.length > 0) this.outbox.focus = 'messages';
  }

  say(text: string, tone?: Tone): void {
    this.print(prose(text, tone));
  }

  /** Does `work` at once, or after a yes if it would drop unsaved work. */
  unlessUnsaved(verb: string, work: () => void): void {
    if (this.isUnsaved) this.question = { text: `You have unsaved work. ${verb} without saving?`, agree: work };
    else work();
  }
}
