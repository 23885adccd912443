// The frames of evaluation by value.
//
// In `s t` the plain reducer sometimes takes a jump of s first, and sometimes one of t: μ′ acts on t at once, but
// `commute` and `drop` do not wait for it. Where only one of the two has an effect, the order does not show. So s is
// tried first, under a guard, and if it has an effect then t is. If both have one, the code gives way.
import { isInnermost } from '../../calculi/contraction.js';
import { cell, GaveWay, stuck, Tag, type Cell, type Result } from './cells.js';
import {
  application,
  apply1,
  jump,
  popGuard,
  pushFrame,
  pushGuard,
  resumePack,
  thunkCode,
  valueOf,
  type Frames,
  type StackFrame,
} from './machine.js';
import { functionAt, type Nest } from './strictness.js';

export function giveWay(): never {
  throw new GaveWay();
}

/** `f value`, where a stuck application is not a value. `f` may stand for the body of a `let`. */
function callByValue(f: Cell, value: Cell): Result {
  if (value.code.tag !== Tag.Stuck) return f.code.call1(f, value);
  return f.code.term?.kind === 'let' ? giveWay() : stuck(f, value);
}

const resumeCall = (frame: StackFrame, value: Cell) => callByValue(frame.a as Cell, value);

/** The frame `f □`. */
export const awaitOperand = (f: Cell): undefined => pushFrame(resumeCall, f, undefined, 0);

const resumeWithoutEffect = (frame: StackFrame, value: Cell) => (popGuard(frame, value) ? value : giveWay());

/** The frame of a term that the plain reducer may evaluate earlier or later, so that it must have no effect. */
export const forbidEffects = (): undefined => pushGuard(resumeWithoutEffect, undefined, undefined);

function applySubject(subject: Cell, operand: Cell): Result {
  if (operand.code.tag === Tag.Stuck) giveWay();
  const f = subject.code.enter(subject);
  return f === undefined ? apply1(operand) : f.code.call1(f, operand);
}

const resumeOperandFirst = (frame: StackFrame, operand: Cell) => applySubject(frame.a as Cell, operand);

/** The frame `□ t`, with thunks for the subject that is being tried and for t. Only eliminations can overtake t. */
export function awaitSubject(subject: Cell, operand: Cell, hasBranches: boolean): undefined {
  return pushGuard(hasBranches ? resumeSubjectWithBranches : resumeSubjectAlone, subject, operand);
}

const resumeSubject = (hasBranches: boolean) => (frame: StackFrame, f: Cell) => {
  const [subject, operand] = [frame.a as Cell, frame.b as Cell];
  const hadNoEffect = popGuard(frame, f);
  const value = operand.code.enter(operand);
  if (hadNoEffect) return value === undefined ? awaitOperand(f) : callByValue(f, value);
  if (value !== undefined) return applySubject(subject, value);
  if (hasBranches) forbidEffects();
  return pushFrame(resumeOperandFirst, subject, undefined, 0);
};

const [resumeSubjectWithBranches, resumeSubjectAlone] = [resumeSubject(true), resumeSubject(false)];

const fill = (context: Cell, value: Cell) =>
  value.code.tag === Tag.Stuck ? giveWay() : context.code.call1(context, value);

const resumeContext = (frame: StackFrame, value: Cell) => fill(frame.a as Cell, value);

/** The context `a` around the thunk `b`. The reducer puts that in as it is, so it must be as good as a value. */
const FILLED_CONTEXT = thunkCode((self) => {
  const value = valueOf(self.b as Cell);
  if (value === undefined) return forbidEffects() ?? pushFrame(resumeContext, self.a, undefined, 0);
  return fill(self.a as Cell, value);
});

export function resumeByValue(branch: Cell, pack: Cell): Result {
  const { term } = pack.code;
  if (term?.kind !== 'pack' || isInnermost(term.scope.body)) return resumePack(branch, pack);
  const filling = application(branch, pack.a as Cell);
  return jump(pack.b as Cell, cell(FILLED_CONTEXT, pack.c, filling, undefined, filling.newest), '_');
}

function loop(whole: Nest, from: number, start: Cell): Result {
  let value = start;
  for (let at = from; at < whole.count; at++) {
    const f = functionAt(whole, at);
    const next = value.code.tag === Tag.Stuck ? stuck(f, value) : f.code.call1(f, value);
    if (next === undefined) return pushFrame(resumeLoop, whole, undefined, at + 1);
    value = next;
  }
  return value;
}

const resumeLoop = (frame: StackFrame, value: Cell) => loop(frame.a as Nest, frame.index, value);

/** A nest of functions around `innermost`, by value. */
export function iterateByValue(whole: Nest, innermost: Cell): Result {
  const value = valueOf(innermost);
  return value === undefined ? pushFrame(resumeLoop, whole, undefined, 0) : loop(whole, 0, value);
}

const OPERAND_FRAMES = new Set<StackFrame['resume']>([
  resumeCall,
  resumeWithoutEffect,
  resumeOperandFirst,
  resumeSubjectWithBranches,
  resumeSubjectAlone,
  resumeContext,
  resumeLoop,
]);

/** A stuck elimination takes other eliminations into its branches, but no frame that waits for a value. */
export function refuseStuckOperand(frames: Frames): void {
  for (let rest = frames; rest; rest = rest.below) if (OPERAND_FRAMES.has(rest.resume)) giveWay();
}
