// The state of the screen. It changes only through immer.
import type { PaneName, Scene } from '../workbench/protocol.js';
import type { Line } from '../workbench/text.js';
import { EMPTY_EDITOR, type Editor } from './editor.js';
import type { Size } from './terminal.js';

export interface Screen {
  readonly size: Size;
  readonly ascii: boolean;
  readonly scene: Scene;
  /** What each command printed, oldest first. */
  readonly log: readonly (readonly Line[])[];
  readonly editor: Editor;
  readonly focus: PaneName;
  /** Whether the user chose the focus, which then gets all the room that it can use. */
  readonly isZoomed: boolean;
  /** The first row of each pane that the user has scrolled. */
  readonly scroll: Partial<Record<PaneName, number>>;
  /** The pane that has the whole window, whenever the scene has that pane. */
  readonly full?: PaneName;
  /** The first column of the drawing on the full screen, once the user has scrolled it. */
  readonly left?: number;
  /** Whether the last command said more than its own echo. */
  readonly hasNews?: boolean;
  /** What the last Tab could not choose between. */
  readonly candidates: readonly string[];
  readonly notice?: string;
  /** Set once a command has run for long enough to be noticed. */
  readonly work?: { readonly seconds: number; readonly progress: string; readonly linesWaiting: number };
  /** The line being typed while the engine is busy. */
  readonly typedAhead?: Editor;
}

export const initialScreen = (size: Size, ascii: boolean): Screen => ({
  size,
  ascii,
  scene: { title: '', status: [], panes: [], hints: [], keys: [], bindings: {} },
  log: [],
  editor: EMPTY_EDITOR,
  focus: 'messages',
  isZoomed: false,
  scroll: {},
  candidates: [],
});
