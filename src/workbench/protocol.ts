// What the screen and the engine say to each other. All of it is plain data, since it crosses threads.
import type { Limits } from '../base/limits.js';
import type { Line } from './text.js';

export type PaneName =
  | 'welcome'
  | 'lesson'
  | 'goals'
  | 'script'
  | 'derivation'
  | 'program'
  | 'trail'
  | 'term'
  | 'choices'
  | 'list'
  | 'messages';

export interface Pane {
  readonly name: PaneName;
  readonly title: string;
  readonly note?: string;
  readonly lines: readonly Line[];
  /** Its lines were laid out for its width, so they are cut and not wrapped. */
  readonly isDrawing?: boolean;
  /** A tree stands on the floor of its pane, so that its root stays still as it grows. */
  readonly isStanding?: boolean;
  /** The column to have in sight, if the drawing is wider than its pane. */
  readonly column?: number;
}

/** All that the engine wants shown, apart from its messages. */
export interface Scene {
  readonly title: string;
  readonly status: Line;
  readonly panes: readonly Pane[];
  /** What could be typed now. */
  readonly hints: readonly string[];
  /** A question that takes the hints' place. */
  readonly question?: string;
  readonly keys: readonly (readonly [key: string, effect: string])[];
  /** The command that a key stands for while the line is empty. */
  readonly bindings: Readonly<Partial<Record<string, string>>>;
  /** The lines so far of a sentence that needs another. */
  readonly unfinished?: string;
}

/** Enough to bring a session back. */
export interface Snapshot {
  readonly text: string;
  /** The last line that has been run. */
  readonly cursor: number;
  /** The file that it belongs to, with the text that the file had when it was last read or written. */
  readonly file: { readonly path: string; readonly text: string } | undefined;
  readonly isUnsaved: boolean;
  readonly lesson: number | undefined;
}

/** The columns that there are for a derivation, and for a message. */
export interface Widths {
  readonly drawing: number;
  readonly message: number;
  /** On the full screen a drawing may be wider than its pane, which then scrolls sideways. */
  readonly scrolls?: boolean;
}

export type BenchRequest =
  | { readonly kind: 'open'; readonly file?: string; readonly tutorial?: boolean }
  | { readonly kind: 'restore'; readonly snapshot: Snapshot | undefined }
  /** A quiet line stands for a key, and is not echoed. */
  | { readonly kind: 'line'; readonly text: string; readonly isQuiet?: boolean }
  | { readonly kind: 'complete'; readonly before: string }
  | { readonly kind: 'resize' };

export interface Completion {
  /** How much of the text before the cursor the candidates replace. */
  readonly length: number;
  readonly candidates: readonly string[];
}

export interface Exit {
  readonly text: string;
  /** Whether the file that the call named could not be read. */
  readonly isRefusal?: boolean;
}

/** The one answer to a request. */
export interface Reply {
  readonly kind: 'reply';
  readonly scene?: Scene;
  readonly messages?: readonly Line[];
  readonly clearsLog?: boolean;
  /** The pane that should get the room and the scrolling keys. */
  readonly focus?: PaneName;
  /** Whether that pane takes the whole window from now on. */
  readonly fullScreen?: boolean;
  /** The script has moved away from what the log last said. */
  readonly outdatesLog?: boolean;
  /** Sent when it has changed. */
  readonly snapshot?: Snapshot;
  readonly completion?: Completion;
  readonly wasStopped?: boolean;
  /** The session is over, and this is its last word. */
  readonly exit?: Exit;
}

export type Report =
  | Reply
  /** Work done in idle time has changed the scene. */
  | { readonly kind: 'scene'; readonly scene: Scene }
  | { readonly kind: 'progress'; readonly text: string };

/** The cells of the memory that the two threads share. */
export const SIGNAL = {
  /** The user wants the running command stopped. */
  stop: 0,
  /** A request is waiting, so work done in idle time must give way. */
  waiting: 1,
} as const;

export interface EngineSettings {
  readonly limits: Limits;
  readonly ascii: boolean;
  readonly signals: Int32Array;
}
