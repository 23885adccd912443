// Keys in, screens out. Keys take effect strictly in order: while the engine works they wait, so that what is typed
// ahead means just what it would have meant if typed slowly.
import { isDeepStrictEqual } from 'node:util';
import { freeze, produce, type Draft } from 'immer';
import type { BenchRequest, EngineSettings, Exit, Reply, Report, Widths } from '../workbench/protocol.js';
import { addToHistory, keepDraft, readHistory } from '../workbench/storage.js';
import { withTypedSymbol } from '../workbench/symbols.js';
import { edit, takeLine, textIn } from './editor.js';
import { EngineClient } from './engine-client.js';
import { screenFrameOf } from './frame.js';
import type { Key } from './keys.js';
import { isFullScreen, widthsFor } from './layout.js';
import { complete, focusNext, resetFocus, scroll, showReply, toggleFullScreen } from './navigation.js';
import { initialScreen, type Screen } from './state.js';
import type { Size } from './terminal.js';

/** How often a running command's clock is shown, in milliseconds. */
const PULSE = 200;

const LEAVING = 'Press Ctrl-C again, or type `quit`, to leave.';

const isInterrupt = ({ name }: Key) => name === 'escape' || name === 'ctrl-c';

export interface Display {
  /** `isUrgent` if this screen says something that a later one may not. */
  update(isUrgent: boolean): void;
  close(exit: Exit): void;
}

export class Controller {
  screen: Screen;
  private readonly engine: EngineClient;
  private readonly history = readHistory();
  private waiting: Key[] = [];
  private pulse: NodeJS.Timeout | undefined;
  private progress = '';
  private sentWidths: Widths | undefined;
  /** One letter answers a question. These are the lines that only finish that answer. */
  private answerTails: readonly string[] = [];

  constructor(
    settings: Omit<EngineSettings, 'signals'>,
    size: Size,
    private readonly display: Display,
  ) {
    this.screen = initialScreen(size, settings.ascii);
    this.engine = new EngineClient(
      settings,
      () => (this.sentWidths = widthsFor(this.screen)),
      (report) => this.hear(report),
    );
  }

  get isBusy(): boolean {
    return this.engine.isBusy;
  }

  send(request: BenchRequest): void {
    const began = Date.now();
    this.progress = '';
    this.engine.send(request);
    if (this.waiting.some(isInterrupt)) this.engine.stop();
    this.pulse = setInterval(() => {
      const linesWaiting = this.waiting.filter(({ name }) => name === 'return').length;
      const work = { seconds: (Date.now() - began) / 1000, progress: this.progress, linesWaiting };
      this.change((screen) => void (screen.work = work));
      this.showTypedAhead();
    }, PULSE);
  }

  press(key: Key): void {
    if (!this.isBusy) return this.act(key);
    this.waiting.push(key);
    if (isInterrupt(key)) this.engine.stop();
    if (this.screen.work) this.showTypedAhead();
  }

  resize(size: Size): void {
    this.change((screen) => Object.assign(screen, { size, scroll: {}, left: undefined }));
    this.resume();
  }

  private change(recipe: (screen: Draft<Screen>) => unknown, isUrgent = false): void {
    this.screen = produce(this.screen, (screen) => void recipe(screen));
    this.display.update(isUrgent);
  }

  private showTypedAhead(): void {
    const keys = this.waiting.slice(this.waiting.findLastIndex(({ name }) => name === 'return') + 1);
    this.change((screen) => {
      const editor = (screen.typedAhead = { ...this.screen.editor });
      for (const key of keys) edit(editor, key, this.history, screen.ascii);
    });
  }

  private hear(report: Report): void {
    if (report.kind === 'progress') this.progress = report.text;
    else if (report.kind === 'scene') this.change((screen) => Object.assign(screen, { scene: freeze(report.scene) }));
    else this.accept(report);
  }

  private accept(reply: Reply): void {
    clearInterval(this.pulse);
    if (reply.snapshot) keepDraft(reply.snapshot);
    if (reply.exit) {
      keepDraft(undefined);
      this.change((screen) => showReply(screen, reply));
      return this.display.close(reply.exit);
    }
    // An Esc that stopped the work has done its job. Any other is an ordinary key.
    const stop = reply.wasStopped ? this.waiting.findIndex(isInterrupt) : -1;
    if (stop >= 0) this.waiting.splice(stop, 1);
    this.change((screen) => {
      screen.work = screen.typedAhead = undefined;
      if (reply.completion) complete(screen, reply.completion);
      showReply(screen, reply);
    }, reply.focus === 'messages');
    this.resume();
  }

  private resume(): void {
    this.redraw();
    for (let key; !this.isBusy && (key = this.waiting.shift());) this.act(key);
  }

  /** Has the engine lay out its drawings again, if the room for them has changed. */
  private redraw(): void {
    if (this.sentWidths && !this.isBusy && !isDeepStrictEqual(this.sentWidths, widthsFor(this.screen)))
      this.send({ kind: 'resize' });
  }

  private turn(recipe: (screen: Draft<Screen>) => void): void {
    this.change(recipe);
    this.redraw();
  }

  private scroll(key: string): void {
    const frame = screenFrameOf(this.screen);
    this.change((screen) => scroll(screen, frame, key));
  }

  private run(text: string): void {
    this.send({ kind: 'line', text, isQuiet: true });
  }

  private submit(): void {
    let text = '';
    this.change((screen) => (text = takeLine(screen.editor, screen.ascii).trimEnd()));
    if (text !== '' && text !== this.history.at(-1)) {
      this.history.push(text);
      addToHistory(text);
    }
    if (text !== '' || this.screen.scene.unfinished !== undefined) this.send({ kind: 'line', text });
  }

  private complete(): void {
    const { editor, ascii } = this.screen;
    // In text that is pasted without brackets, a tab indents a line or a comment.
    const next = this.waiting.find(({ name }) => name !== 'tab')?.text;
    const isIndent = next === '#' || (next !== undefined && editor.before.trim() === '');
    const before = isIndent ? `${editor.before}\t` : withTypedSymbol(editor.before, ' ', ascii);
    if (before === editor.before) this.send({ kind: 'complete', before });
    else this.change((screen) => (screen.editor.before = before));
  }

  private act(key: Key): void {
    const { scene, editor, notice, ascii } = this.screen;
    const isEmpty = textIn(editor) === '' && editor.search === undefined;
    const letter = key.name === 'text' ? key.text?.toLowerCase() : undefined;
    const endsAnswer = key.name === 'return' && this.answerTails.includes(textIn(editor).toLowerCase());
    if (letter === undefined) this.answerTails = [];
    if (endsAnswer) return this.change((screen) => takeLine(screen.editor, ascii));
    this.change((screen) => Object.assign(screen, { notice: undefined, candidates: [] }));

    if (isEmpty && scene.question && (letter === 'y' || letter === 'n')) {
      this.answerTails = ['', letter === 'y' ? 'es' : 'o'];
      return this.run(letter);
    }
    const isFull = isFullScreen(this.screen);
    const leavesFull = isFull && key.name === 'escape' && !scene.question && scene.unfinished === undefined;
    if (isEmpty && (key.name === 'ctrl-f' || leavesFull)) return this.turn(toggleFullScreen);
    const bound = isEmpty ? scene.bindings[key.name] : undefined;
    if (bound !== undefined) return this.run(bound);
    if (isEmpty && isFull && (key.name === 'left' || key.name === 'right')) return this.scroll(key.name);

    switch (key.name) {
      case 'return':
        return this.submit();
      case 'tab':
        return this.complete();
      case 'shift-tab':
      case 'ctrl-o':
        return this.turn(focusNext);
      case 'pageup':
      case 'pagedown':
      case 'shift-up':
      case 'shift-down':
      case 'shift-left':
      case 'shift-right':
        return this.scroll(key.name);
      case 'ctrl-c':
        if (isEmpty) return notice === LEAVING ? this.run('quit') : this.change((screen) => (screen.notice = LEAVING));
        return this.change((screen) => takeLine(screen.editor, ascii));
      case 'escape':
      case 'ctrl-g':
        return this.change((screen) => {
          takeLine(screen.editor, ascii);
          if (isEmpty) resetFocus(screen);
        });
    }
    if (key.name === 'ctrl-d' && isEmpty) return this.run('quit');
    this.change((screen) => edit(screen.editor, key, this.history, ascii));
    if (key.name === 'paste' && key.text?.endsWith('\n')) this.submit();
  }
}
