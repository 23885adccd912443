// Runs λμ-terms as compiled code, by name or by value.
import { LimitReached, limits, tick } from '../base/limits.js';
import * as make from '../calculi/build.js';
import { stepLimitReached } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import { compileEntry } from './compiler/block.js';
import { featuresOf, Program, type Features, type Views } from './compiler/program.js';
import type { FlatTerm } from './flat-term.js';
import { Overtaken, ReadBack } from './read-back.js';
import { GaveWay, Tag, type Cell, type Result } from './runtime/cells.js';
import { application, onMachine, settle, TUNING, valueOf, type Frames } from './runtime/machine.js';
import { overtaking } from './runtime/strictness.js';

/** A call takes about a tenth of the time of what `tick` counts elsewhere. */
const CALLS_PER_TICK = 10;

/** A step of reduction enters a function, and perhaps the thunk of its operand. */
const CALLS_PER_STEP = 2;

/** Writing a node, and entering the thunk or the function that it came from, are not steps of reduction. */
const CALLS_PER_NODE = 3;

/** An array that is full is copied into one four times as long. */
const BYTES_PER_NODE = 20;
const MOST_NODES = 2 ** 28;

/** Told now and then how many calls were made so far, and what is waiting. It may throw. */
export type Progress = (calls: number, frames: Frames) => void;

export interface RunOptions {
  /** The most steps, and the command's own `limit` if that is what set them. */
  readonly steps?: number;
  readonly limit?: number;
  readonly progress?: Progress;
  readonly isElided?: Features['isElided'];
}

const spendTime = () => tick(Math.ceil(TUNING.fuel / CALLS_PER_TICK));

function readBack(
  term: Term,
  strategy: 'cbn' | 'cbv',
  { steps = Infinity, limit, progress, isElided }: RunOptions,
): FlatTerm {
  const features = { ...featuresOf(term, strategy), isElided };
  const reader = new ReadBack();
  const room = Math.min((limits().memory * 2 ** 20) / BYTES_PER_NODE, MOST_NODES);
  let calls = 0;
  function onRefuel(frames: Frames): void {
    const nodes = reader.result.length;
    if ((calls += TUNING.fuel) - CALLS_PER_NODE * nodes > CALLS_PER_STEP * steps) throw stepLimitReached(limit);
    if (nodes > room) throw new LimitReached('memory');
    spendTime();
    progress?.(calls, frames);
  }
  return onMachine(!features.hasControl && !features.hasBranches, onRefuel, () =>
    reader.run(new Program(features, compileEntry).start(term)),
  );
}

/** The normal form of a term, unless the code gives way and leaves it to a reducer. */
export function compiledNormalForm(
  term: Term,
  strategy: 'cbn' | 'cbv',
  options: RunOptions = {},
): FlatTerm | undefined {
  const before = { ...overtaking };
  try {
    for (overtaking.isAllowed = true; ; overtaking.isAllowed = false) {
      overtaking.hasHappened = false;
      try {
        return readBack(term, strategy, options);
      } catch (error) {
        if (error instanceof GaveWay) return undefined;
        if (!(error instanceof Overtaken)) throw error;
      }
    }
  } finally {
    Object.assign(overtaking, before);
  }
}

/** A term with its environment, which has not been looked at yet. */
export type Suspended = Cell;

/** A free variable, applied to its operands. */
export interface HeadNormalForm {
  readonly head: string;
  readonly operands: readonly Suspended[];
}

function headAfter(entered: Result): HeadNormalForm | undefined {
  const { value, blocked } = entered ? { value: entered, blocked: undefined } : settle(undefined, undefined);
  const operands: Cell[] = [];
  let head = value;
  for (; head.code.tag === Tag.Stuck; head = head.a as Cell) {
    if (head.c !== undefined) operands.push(head.c as Cell);
    operands.push(head.b as Cell);
  }
  const { term } = head.code;
  return !blocked && term?.kind === 'free' ? { head: term.name, operands: operands.reverse() } : undefined;
}

/**
 * The head normal form by name, if its head is a free variable. Any `μa. [b]` before it is dropped, so a jump to a
 * continuation that an earlier run captured goes on from there, to a head of its own.
 */
export function headNormalFormOf(suspended: Suspended): HeadNormalForm | undefined {
  tick();
  return onMachine(false, spendTime, () => headAfter(valueOf(suspended)));
}

/** `headNormalFormOf` a closed term, applied to operands from earlier runs. */
export function runToHead(term: Term, operands: readonly Suspended[] = [], views?: Views): HeadNormalForm | undefined {
  const start = new Program(
    { ...featuresOf(term, 'cbn'), hasControl: true, hasBranches: true, views },
    compileEntry,
  ).start(term);
  const whole = operands.reduce(application, start);
  return onMachine(false, spendTime, () => headAfter(whole.code.enter(whole)));
}

/** A command c runs as the term μ_. c. */
export const asTerm = (term: Term): Term => (term.kind === 'named' ? make.mu(make.bind(['_'], term)) : term);
