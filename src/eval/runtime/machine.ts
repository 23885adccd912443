// The stack of compiled programs.
//
// Code calls code on the native stack. To capture or invoke a continuation, and whenever the fuel runs out, it unwinds:
// it returns nothing, and each caller that has work left pushes a frame for it and returns nothing too. `settle` then
// goes on from the heap. So a frame is copied at most once, and neither depth nor tail calls can overflow the stack.
//
// A thunk is updated only by a clean value: one that holds no continuation captured while it was computed. By name,
// any other thunk must be evaluated again at each use, in the context of that use.
import type { Term } from '../../calculi/term.js';
import { cell, INTERNAL, newer, Tag, type Cell, type Code, type Result } from './cells.js';

export interface StackFrame {
  readonly resume: (frame: StackFrame, value: Cell) => Result;
  readonly a: unknown;
  readonly b: unknown;
  index: number;
  /** When it was pushed. Once a value that is not clean has passed, it is `NEVER`. */
  time: number;
  below: Frames;
}

export type Frames = StackFrame | undefined;

/** Where a continuation ends: a place of the normal form, or a free name. */
export class Root {
  /** The name of the first μ that was met at this place. */
  hint: string | undefined = undefined;
  /** Its number among the binders of the normal form. */
  binder = 0;
  constructor(readonly free?: Term) {}
}

export const continuation = (frames: Frames, root: Root, time: number): Cell =>
  cell(INTERNAL, frames, root, undefined, time);

const enum Reason {
  Pause,
  Capture,
  Jump,
  Forget,
  Block,
}

const NEVER = -1;

/** Tests lower these. */
export const TUNING = {
  /** The calls between two unwindings. Each takes a few native frames, and Node's smallest stack has about 10,000. */
  fuel: 600,
  /** The calls of a function before it is tested for strictness. */
  patience: 8,
};

/** Why the native stack is unwinding, and the frames that it has left so far. */
class Unwinding {
  reason = Reason.Pause;
  focus: Result = undefined;
  target: Result = undefined;
  name = '';
  innermost: Frames = undefined;
  outermost: Frames = undefined;
}

/** There is one machine, so that compiled code finds it at a constant address. Between two runs it holds no cell. */
export const machine = {
  fuel: 0,
  /** While it runs, this is told each time that the fuel is used up. It may throw. */
  refuel: undefined as ((frames: Frames) => void) | undefined,
  /** It advances at each capture and each jump, and each time that the machine forgets. */
  clock: 0,
  /** A value is never clean for a frame that is older than this. */
  horizon: 0,
  /** Whether the program has no μ and no branches, so that every value is clean. */
  isPure: false,
  unwinding: new Unwinding(),
};

export function pushFrame(resume: StackFrame['resume'], a: unknown, b: unknown, index: number): undefined {
  const frame: StackFrame = { resume, a, b, index, time: machine.clock, below: undefined };
  if (machine.unwinding.outermost === undefined) machine.unwinding.innermost = frame;
  else machine.unwinding.outermost.below = frame;
  machine.unwinding.outermost = frame;
  return undefined;
}

export function isClean(frame: StackFrame, value: Cell): boolean {
  if (value.newest <= frame.time && frame.time >= machine.horizon) return true;
  frame.time = NEVER;
  return false;
}

export function refuel(frames: Frames): void {
  machine.refuel?.(frames);
  machine.fuel = TUNING.fuel;
}

export function isDeeperThan(frames: Frames, most: number): boolean {
  for (let rest = frames; rest; rest = rest.below) if (--most < 0) return true;
  return false;
}

function unwind(reason: Reason, focus: Cell): undefined {
  machine.unwinding.reason = reason;
  machine.unwinding.focus = focus;
  return undefined;
}

/** The fuel ran out on entering this cell. */
export const pause = (self: Cell): undefined => unwind(Reason.Pause, self);

/** μa. c, where `command` is c as a function of a. */
export function capture(command: Cell, name: string): undefined {
  machine.unwinding.name = name;
  return unwind(Reason.Capture, command);
}

/** μa. [target] t, where `thunk` is t, and a is captured already or not used. */
export function jump(target: Cell, thunk: Cell, name: string): undefined {
  machine.unwinding.target = target;
  machine.unwinding.name = name;
  return unwind(Reason.Jump, thunk);
}

/** Gives `value`, which will not be clean for any frame that is waiting now. */
export const forget = (value: Cell): undefined => unwind(Reason.Forget, value);

/** An elimination whose subject is not its introduction. `branches` is the rest of it, as a function. */
export function block(branches: Cell, subject: Cell): undefined {
  machine.unwinding.target = branches;
  return unwind(Reason.Block, subject);
}

function update(thunk: Cell, value: Cell): void {
  thunk.code = value.code;
  thunk.a = value.a;
  thunk.b = value.b;
  thunk.c = value.c;
  thunk.newest = value.newest;
  thunk.demand = value.demand;
}

function resumeUpdate(frame: StackFrame, value: Cell): Result {
  if (isClean(frame, value)) update(frame.a as Cell, value);
  return value;
}

function awaitValue(thunk: Cell): undefined {
  // If it will not be entered again, it need not keep its variables alive while it waits.
  if (machine.isPure && thunk !== machine.unwinding.focus) thunk.a = thunk.b = thunk.c = undefined;
  return pushFrame(resumeUpdate, thunk, undefined, 0);
}

/** The value of a thunk. One that comes back on the native stack is clean, since a capture would have unwound it. */
export function force(thunk: Cell): Result {
  const value = thunk.code.enter(thunk);
  if (value === undefined) return awaitValue(thunk);
  update(thunk, value);
  return value;
}

export const valueOf = (any: Cell): Result => (any.code.tag === Tag.Thunk ? force(any) : any);

const resumeApply1 = (frame: StackFrame, f: Cell) => f.code.call1(f, frame.a as Cell);
const resumeApply2 = (frame: StackFrame, f: Cell) => f.code.call2(f, frame.a as Cell, frame.b as Cell);

/** The frames `□ x`, `□ x y` and `□ x y z`. */
export const apply1 = (x: Cell): undefined => pushFrame(resumeApply1, x, undefined, 0);
export const apply2 = (x: Cell, y: Cell): undefined => pushFrame(resumeApply2, x, y, 0);
export const apply3 = (x: Cell, y: Cell, z: Cell): undefined => apply2(x, y) ?? apply1(z);

const resumeCall = (frame: StackFrame, value: Cell) => (frame.a as Cell).code.call1(frame.a as Cell, value);

/** The frame that passes its value to `f`. */
export const passTo = (f: Cell): undefined => pushFrame(resumeCall, f, undefined, 0);

function callThunk1(self: Cell, x: Cell): Result {
  const f = force(self);
  return f === undefined ? apply1(x) : f.code.call1(f, x);
}

function callThunk2(self: Cell, x: Cell, y: Cell): Result {
  const f = force(self);
  return f === undefined ? apply2(x, y) : f.code.call2(f, x, y);
}

function callThunk3(self: Cell, x: Cell, y: Cell, z: Cell): Result {
  const f = force(self);
  return f === undefined ? apply3(x, y, z) : f.code.call3(f, x, y, z);
}

export const thunkCode = (enter: Code['enter']): Code => ({
  tag: Tag.Thunk,
  term: undefined,
  view: undefined,
  enter,
  call1: callThunk1,
  call2: callThunk2,
  call3: callThunk3,
});

const APPLICATION = thunkCode((self) =>
  --machine.fuel < 0 ? pause(self) : (self.a as Cell).code.call1(self.a as Cell, self.b as Cell),
);

/** The thunk `f x`. */
export const application = (f: Cell, x: Cell): Cell => cell(APPLICATION, f, x, undefined, newer(f.newest, x.newest));

/** resume pack(t, g, z => C) with x => u  →  μ_. [g] C[u[t/x]/z], where `branch` is u as a function of x. */
export function resumePack(branch: Cell, pack: Cell): Result {
  if (pack.code.tag !== Tag.Pack) return block(branch, pack);
  return jump(pack.b as Cell, application(pack.c as Cell, application(branch, pack.a as Cell)), '_');
}

const resumeCoroutine = (frame: StackFrame, pack: Cell) => (frame.a as typeof resumePack)(frame.b as Cell, pack);

/** The frame `resume □ with …`. */
export const awaitPack = (finish: typeof resumePack, branch: Cell): undefined =>
  pushFrame(resumeCoroutine, finish, branch, 0);

/** The frames that a jump must not pass unseen, outermost first; and those of the present unwinding, innermost first. */
const guards: StackFrame[] = [];
const newGuards: StackFrame[] = [];

/** A frame that is given a value which is not clean in place of any jump past it. */
export function pushGuard(resume: StackFrame['resume'], a: unknown, b: unknown): undefined {
  pushFrame(resume, a, b, 0);
  newGuards.push(machine.unwinding.outermost as StackFrame);
  return undefined;
}

/** Each guard calls this when it is resumed. It says whether all went as if there were no control. */
export function popGuard(frame: StackFrame, value: Cell): boolean {
  while (guards.length > 0 && guards.pop() !== frame);
  return isClean(frame, value);
}

function outermostGuardSince(time: number): Frames {
  let at = guards.length;
  while (at > 0 && (guards[at - 1] as StackFrame).time >= time) at--;
  return at < guards.length ? guards[at] : undefined;
}

/** How a run ended. */
export interface Ending {
  readonly value: Cell;
  /** The root that the run began with, and the one that it ended at. */
  readonly own: Root;
  readonly root: Root;
  /** The elimination that `value` does not fit, if there is one, and the frames that wait for it. */
  readonly blocked: Result;
  readonly frames: Frames;
}

/** Runs to the end, given the result of entering some code with `frames` waiting for it. */
export function settle(result: Result, frames: Frames): Ending {
  const own = new Root();
  let [value, stack, root] = [result, frames, own];
  let blocked: Result;
  while (blocked === undefined) {
    if (value !== undefined) {
      const top = stack;
      if (top === undefined) break;
      stack = top.below;
      value = top.resume(top, value);
      continue;
    }
    if (machine.unwinding.outermost !== undefined) {
      machine.unwinding.outermost.below = stack;
      stack = machine.unwinding.innermost;
      machine.unwinding.outermost = undefined;
      while (newGuards.length > 0) guards.push(newGuards.pop() as StackFrame);
    }
    const focus = machine.unwinding.focus as Cell;
    switch (machine.unwinding.reason) {
      case Reason.Pause:
        refuel(stack);
        // V8 takes note of each young object that is stored in an old one, so this one is kept young.
        machine.unwinding = new Unwinding();
        value = focus.code.enter(focus);
        break;
      case Reason.Capture:
        root.hint ??= machine.unwinding.name;
        value = focus.code.call1(focus, continuation(stack, root, ++machine.clock));
        break;
      case Reason.Jump: {
        root.hint ??= machine.unwinding.name;
        const target = machine.unwinding.target as Cell;
        machine.clock++;
        const guard = outermostGuardSince(target.newest);
        if (guard === undefined) {
          stack = target.a as Frames;
          root = target.b as Root;
          value = focus.code.enter(focus);
        } else {
          guard.time = NEVER;
          stack = guard;
          value = focus;
        }
        break;
      }
      case Reason.Forget:
        machine.horizon = ++machine.clock;
        value = focus;
        break;
      case Reason.Block:
        blocked = machine.unwinding.target;
        value = focus;
    }
  }
  // What comes next may depend on the binders of the normal form, which the frames that are left know nothing of.
  machine.horizon = ++machine.clock;
  return { value: value as Cell, own, root, blocked, frames: stack };
}

/** Whether the work in hand is compiled code, which needs little of the native stack. */
export const isRunningCompiledCode = (): boolean => machine.refuel !== undefined;

/** Does `work` on the machine. Another run, if it is by name, may be waiting for fuel meanwhile. */
export function onMachine<T>(isPure: boolean, onRefuel: (frames: Frames) => void, work: () => T): T {
  const { refuel: outer, horizon, isPure: wasPure } = machine;
  machine.isPure = isPure;
  machine.fuel = TUNING.fuel;
  machine.refuel = onRefuel;
  try {
    return work();
  } finally {
    machine.refuel = outer;
    machine.isPure = wasPure;
    if (outer) machine.horizon = horizon;
    machine.unwinding = new Unwinding();
    if (guards.length + newGuards.length > 0) guards.length = newGuards.length = 0;
  }
}
