// All that the engine knows: the script with its history, and whatever is open on top of it.
import { Immer } from 'immer';
import { Stack } from 'immutable';
import type { Exercise } from '../course/exercise.js';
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
import type { Mark } from '../session/sheets/marks.js';
import type { Sheet } from '../session/sheets/sheet.js';
import type { Host, State } from '../session/state.js';
import type { Sentence } from '../syntax/sentences.js';
import type { ProofStyle } from '../views/styles.js';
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
  /** The script has moved away from what the log last said. */
  outdatesLog?: boolean;
  focus?: PaneName;
  fullScreen?: boolean;
  wasStopped?: boolean;
  exit?: Exit;
}

export interface Surroundings extends Pick<EngineSettings, 'limits' | 'ascii'> {
  /** Throws `Stopped` if the user has asked for that. */
  poll(): void;
  showProgress(text: string): void;
}

const setsScene = (written: WrittenSentence) => ['import', 'system'].includes(headOf(written));

/** It changes only through `Workbench.update`. */
export interface BenchState {
  readonly document: Document;
  /** For `undo` and `redo`, nearest first. */
  readonly past: Stack<Document>;
  readonly future: Stack<Document>;
  readonly file?: Snapshot['file'];
  /** Declarations know their script by the name that it had when it was opened, so `save` must not change this. */
  readonly openedAs?: string;
  readonly isChangedOnDisk?: boolean;
  /** The sentence of the script that last failed to replay. */
  readonly broken?: Sentence;
  /** The last command that only answered, which `keep` would write down. */
  readonly lastQuery?: WrittenSentence;
  /** The last sentence that was typed, and the documents around it, since the next line may go on with it. */
  readonly lastTyped?: { readonly text: string; readonly before: Document; readonly after: Document };
  /** The lines of a sentence that needs more. */
  readonly unfinished?: string;
  readonly question?: { readonly text: string; readonly agree: () => void };
  readonly mode?: Mode;
  readonly lesson?: { readonly index: number; readonly isDone: boolean };
  readonly sheet?: {
    readonly asked: Sheet;
    /** The verdicts on `text`, which was marked while `current` was open. */
    readonly marks: ReadonlyMap<string, Mark>;
    readonly text?: string;
    readonly current?: Exercise;
  };
  /** How the derivation pane draws a proof. */
  readonly style?: ProofStyle;
  readonly widths: Widths;
}

/** Documents and sentences never change, so immer need not walk through them to freeze them. */
const { produce } = new Immer({ autoFreeze: false });

export class Workbench {
  outbox: Outbox = { messages: [], events: [] };
  private current: BenchState = {
    document: EMPTY_DOCUMENT,
    past: Stack(),
    future: Stack(),
    widths: { drawing: 78, message: 78 },
  };
  private written = { document: EMPTY_DOCUMENT, text: '' };

  constructor(readonly surroundings: Surroundings) {}

  get now(): BenchState {
    return this.current;
  }

  update(change: Partial<BenchState>): void {
    this.current = produce(this.current, (state) => void Object.assign(state, change));
  }

  get host(): Host {
    const { openedAs, widths, sheet } = this.now;
    return {
      ...hostFor(openedAs, { ...this.surroundings, width: widths.message - 2 }),
      exercises: sheet?.asked.exercises,
    };
  }

  get state(): State {
    return stateOf(this.now.document);
  }

  get text(): string {
    if (this.written.document !== this.now.document)
      this.written = { document: this.now.document, text: textOf(this.now.document) };
    return this.written.text;
  }

  /** A lesson is not work to keep, nor is a script that only sets the scene for some queries. */
  get isUnsaved(): boolean {
    const { lesson, file, document } = this.now;
    if (lesson) return false;
    if (file) return this.text !== file.text;
    return document.tail !== '' || !document.done.every(setsScene) || !document.ahead.every(setsScene);
  }

  /** Starts afresh with another script. */
  open(document: Document, file?: Snapshot['file']): void {
    const { question, unfinished, style, widths } = this.now;
    this.current = {
      document,
      past: Stack(),
      future: Stack(),
      file,
      openedAs: file?.path,
      question,
      unfinished,
      style,
      widths,
    };
  }

  /** Makes a change that `undo` takes back. */
  commit(document: Document): void {
    this.update({ document, past: this.now.past.push(this.now.document), future: Stack() });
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
    if (this.isUnsaved)
      this.update({ question: { text: `You have unsaved work. ${verb} without saving?`, agree: work } });
    else work();
  }
}
