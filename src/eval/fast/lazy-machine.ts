// Weak head evaluation by name, with environments and a stack of its own.
//
// A thunk is shared only if evaluating it captured and invoked no continuation: both drop the pending updates, so
// such a thunk is evaluated afresh at each use.
import type { Term } from '../../calculi/term.js';
import { subterms } from '../../calculi/traversal.js';
import {
  Closure,
  Data,
  delayed,
  lookUp,
  PendingElimination,
  Root,
  Stuck,
  Tag,
  Thunk,
  UPDATE,
  withEntry,
  type Cell,
  type Continuation,
  type Environment,
  type Frames,
  type Value,
} from './values.js';

export class LazyMachine {
  /** The reductions that it may do before it pauses. */
  fuel = 0;
  /** What it is evaluating; when it has stopped, the result. */
  focus: Cell;
  /** The frame that the result does not fit, if that is why it stopped. */
  blockedOn: PendingElimination | undefined;
  root: Root;
  /** The stack is `stack` on top of `frames`. Capturing it moves the first into the second, once for each entry. */
  private readonly stack: (Cell | PendingElimination | typeof UPDATE)[] = [];
  private frames: Frames;
  private readonly freeNames = new Map<string, Continuation>();

  constructor(focus: Cell, root: Root) {
    this.focus = focus;
    this.root = root;
  }

  load(focus: Cell, frames: Frames, root: Root): void {
    this.focus = focus;
    this.frames = frames;
    this.root = root;
    this.blockedOn = undefined;
  }

  capture(): Frames {
    const { stack } = this;
    for (let at = 0; at < stack.length; at++) {
      const top = stack[at] as Cell | PendingElimination;
      if (stack[at + 1] === UPDATE) at++;
      else this.frames = { top, below: this.frames };
    }
    stack.length = 0;
    return this.frames;
  }

  continuationOf(name: Term, environment: Environment): Continuation {
    if (name.kind === 'bound') return lookUp(environment, name.index) as Continuation;
    const key = name.kind === 'free' ? name.name : '';
    let found = this.freeNames.get(key);
    if (!found) this.freeNames.set(key, (found = { frames: undefined, root: new Root(undefined, name) }));
    return found;
  }

  /** Runs until the focus is a value that nothing on the stack can use, and says so; or until the fuel is gone. */
  run(): boolean {
    const { stack } = this;
    let focus = this.focus;
    for (;;) {
      if (focus.tag === Tag.Thunk) {
        if (focus.value) focus = focus.value;
        else {
          stack.push(focus, UPDATE);
          focus = this.descend(focus.code, focus.environment);
        }
        continue;
      }
      this.focus = focus;
      if (this.fuel <= 0) return false;
      const top = stack.length > 0 ? stack.pop() : this.popCaptured();
      if (top === undefined) return true;
      if (top.tag === Tag.Update) {
        const thunk = stack.pop() as Thunk;
        thunk.value = focus;
        thunk.environment = undefined;
      } else if (top.tag === Tag.Frame) {
        const next = this.eliminate(top, focus);
        if (!next) return ((this.blockedOn = top), true);
        this.fuel--;
        focus = next;
      } else if (focus.tag === Tag.Closure) {
        this.fuel--;
        focus = this.descend(focus.code.scope.body, withEntry(focus.environment, top));
      } else focus = new Stuck(focus, top);
    }
  }

  private popCaptured(): Cell | PendingElimination | undefined {
    const { frames } = this;
    this.frames = frames?.below;
    return frames?.top;
  }

  private jump({ frames, root }: Continuation): void {
    this.stack.length = 0;
    this.frames = frames;
    this.root = root;
  }

  /** Pushes a term's eliminations, down to the variable or the introduction at its head. */
  private descend(start: Term, outer: Environment): Cell {
    const { stack } = this;
    for (let code = start, environment = outer; ;) {
      if (code.kind === 'apply') {
        stack.push(delayed(code.operand, environment));
        code = code.subject;
      } else if (code.kind === 'bound') return lookUp(environment, code.index) as Cell;
      else if (code.kind === 'lambda') return new Closure(code, environment);
      else if (code.kind === 'let') {
        this.fuel--;
        environment = withEntry(environment, delayed(code.value, environment));
        code = code.scope.body;
      } else if (code.kind === 'mu') {
        this.fuel--;
        this.root.hint ??= code.scope.names[0];
        environment = withEntry(environment, { frames: this.capture(), root: this.root });
        code = code.scope.body;
      } else if (code.kind === 'named') {
        this.jump(this.continuationOf(code.target, environment));
        code = code.value;
      } else if ('subject' in code) {
        stack.push(new PendingElimination(code, environment));
        code = code.subject;
      } else return dataOf(code, environment);
    }
  }

  private eliminate({ code, environment }: PendingElimination, value: Value): Cell | undefined {
    if (value.tag !== Tag.Data) return undefined;
    const { code: form, parts } = value;
    const inner = parts.reduce(withEntry, environment);
    if (code.kind === 'match' && form.kind === 'pair') return this.descend(code.scope.body, inner);
    if (code.kind === 'cases' && form.kind === 'inject') return this.descend(code[form.side].body, inner);
    if (code.kind !== 'resume' || form.kind !== 'pack') return undefined;
    this.jump(this.continuationOf(form.target, value.environment));
    return this.descend(form.scope.body, withEntry(value.environment, delayed(code.scope.body, inner)));
  }
}

const dataOf = (code: Term, environment: Environment): Data =>
  new Data(
    code,
    environment,
    (code.kind === 'pack' ? [code.value] : subterms(code)).map((part) => delayed(part, environment)),
  );
