// Iteration by name in constant space.
//
// `f (f (… z))` piles up one frame for each f before z is reached. But if f is seen to force its operand before it
// returns, it will do so for any operand, since it cannot tell thunks apart. From then on f is strict, and its operand
// is evaluated before the call. That is never wasted work.
import { cell, newer, type Cell, type Result } from './cells.js';
import {
  application,
  forget,
  isClean,
  machine,
  pause,
  pushFrame,
  thunkCode,
  TUNING,
  valueOf,
  type StackFrame,
} from './machine.js';

export const STRICT = -1;
const CLOSED = -1;

/**
 * A function may capture or jump before it forces its operand, and then an early operand overtakes that. It shows only
 * if the operand's frames are written into the branches of the normal form: no rule takes a μ out of a branch.
 */
export const overtaking = { isAllowed: true, hasHappened: false };

/** The thunk `a`, which makes `b` strict if it is forced during a call that began at the time `c`. */
const PROBE = thunkCode((self) => {
  if (--machine.fuel < 0) return pause(self);
  const [began, isAfterControl] = [self.c as number, self.c !== machine.clock];
  if (began >= machine.horizon && (overtaking.isAllowed || !isAfterControl)) {
    (self.b as Cell).demand = STRICT;
    overtaking.hasHappened ||= isAfterControl;
  }
  return valueOf(self.a as Cell);
});

function close(watched: Cell, value: Cell): Cell {
  if (watched.code === PROBE) watched.c = CLOSED;
  return value;
}

const resumeProbe = (frame: StackFrame, value: Cell) => close(frame.a as Cell, value);

/** Calls `f`, and finds out whether it is strict. */
export function probe(f: Cell, thunk: Cell): Result {
  const watched = cell(PROBE, thunk, f, machine.clock, thunk.newest);
  const value = f.code.call1(f, watched);
  return value === undefined ? pushFrame(resumeProbe, watched, undefined, 0) : close(watched, value);
}

/** The thunk `a`, except that its first use gives the value `b`. */
const PRIMED = thunkCode((self) => {
  if (--machine.fuel < 0) return pause(self);
  const value = self.b as Result;
  self.b = undefined;
  return value === undefined ? valueOf(self.a as Cell) : forget(value);
});

/**
 * The operand of a strict function whose value came early, and is not clean. The continuations in that value lead
 * to the function's first use of its operand, so only that use may have it.
 */
const primed = (thunk: Cell, value: Cell) => cell(PRIMED, thunk, value, undefined, newer(thunk.newest, value.newest));

const stopBeingStrict = (f: Cell) => (f.demand = TUNING.patience);

function resumeStrictCall(frame: StackFrame, value: Cell): Result {
  const f = frame.a as Cell;
  if (isClean(frame, value)) return f.code.call1(f, value);
  stopBeingStrict(f);
  return f.code.call1(f, primed(frame.b as Cell, value));
}

function resumeRepeatedCall(frame: StackFrame, start: Cell): Result {
  const f = frame.a as Cell;
  let value: Result = start;
  for (let left = frame.index - 1; left >= 0; left--) {
    value = f.code.call1(f, value);
    if (value === undefined) return left > 0 ? pushFrame(resumeRepeatedCall, f, undefined, left) : undefined;
  }
  return value;
}

/** The frame of a strict function that waits for `thunk`. If every value is clean, many in a row need only a count. */
export function passEarlyTo(f: Cell, thunk: Cell): undefined {
  if (!machine.isPure) return pushFrame(resumeStrictCall, f, thunk, 0);
  const last = machine.unwinding.outermost;
  if (last?.resume !== resumeRepeatedCall || last.a !== f) return pushFrame(resumeRepeatedCall, f, undefined, 1);
  last.index++;
  return undefined;
}

/** `f (g (… □))`: the first `count` entries of `order` say which function comes when, from the inside. */
export interface Nest {
  readonly functions: readonly Cell[];
  readonly order: readonly number[];
  readonly count: number;
  readonly newest: number;
}

export function nest(functions: readonly Cell[], order: readonly number[]): Nest {
  let newest = 0;
  for (const f of functions) newest = newer(newest, f.newest);
  return { functions, order, count: order.length, newest };
}

export const functionAt = ({ functions, order }: Nest, at: number): Cell => functions[order[at] as number] as Cell;

function loop(whole: Nest, from: number, start: Cell): Result {
  const { functions, order, count } = whole;
  let value = start;
  for (let at = from; at < count; at++) {
    const f = functions[order[at] as number] as Cell;
    const next = f.code.call1(f, value);
    if (next === undefined) return pushFrame(resumeLoop, whole, value, at + 1);
    value = next;
  }
  return value;
}

/** The frame waits for the result of `index` functions, and holds the operand of the last, or the innermost thunk. */
function resumeLoop(frame: StackFrame, value: Cell): Result {
  const [whole, before, done] = [frame.a as Nest, frame.b as Cell, frame.index];
  if (isClean(frame, value)) return loop(whole, done, value);
  if (done === whole.count) return value;
  whole.functions.forEach(stopBeingStrict);
  let rest = primed(done === 0 ? before : application(functionAt(whole, done - 1), before), value);
  for (let at = done; at < whole.count; at++) rest = application(functionAt(whole, at), rest);
  return rest.code.enter(rest);
}

const isStrict = (f: Cell) => f.demand === STRICT;

/** The first `c` functions of the nest `b`, around the thunk `a`. */
const NESTED = thunkCode((self) =>
  --machine.fuel < 0 ? pause(self) : iterate(self.b as Nest, self.c as number, self.a as Cell),
);

/** The first `count` functions of a nest around `innermost`, by name. */
export function iterate(whole: Nest, count: number, innermost: Cell): Result {
  const f = functionAt(whole, count - 1);
  if (isStrict(f) && whole.functions.every(isStrict)) {
    const part = { functions: whole.functions, order: whole.order, count, newest: whole.newest };
    const value = valueOf(innermost);
    return value === undefined ? pushFrame(resumeLoop, part, innermost, 0) : loop(part, 0, value);
  }
  const rest =
    count === 1 ? innermost : cell(NESTED, innermost, whole, count - 1, newer(whole.newest, innermost.newest));
  return !isStrict(f) && ++f.demand === TUNING.patience ? probe(f, rest) : f.code.call1(f, rest);
}
