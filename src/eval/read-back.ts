// From a compiled program to its normal form: runs it at each place of the result in turn, outermost first.
import { UNIT } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { ELIDED_PAIR, LEFT, PAIR, RIGHT } from './compiler/source.js';
import { FlatTerm, NodeKind, type FlatBinder } from './flat-term.js';
import { refuseStuckOperand } from './runtime/by-value.js';
import { cell, inert, Tag, type Cell, type Code, type Result } from './runtime/cells.js';
import { force, machine, refuel, settle, type Frames, type Root } from './runtime/machine.js';
import { overtaking } from './runtime/strictness.js';

const VARIABLE = inert(Tag.Variable);
const ELIDED = cell(inert(Tag.Constant, UNIT), undefined, undefined, undefined, 0);

/** A number of calls that marks a thunk. */
const WRITTEN = 2 ** 29;

/** The run must be done again, with no overtaking. */
export class Overtaken extends Error {}

function refuseOvertaken(frames: Frames): void {
  if (frames && overtaking.hasHappened) throw new Overtaken();
}

export class ReadBack {
  readonly result = new FlatTerm();
  /** The cells that are still to be written, the next on top. A gap stands for the top one of `chores`. */
  private readonly pending: Result[] = [];
  private readonly chores: (() => Result)[] = [];
  private under = 0;
  private isSharing = false;

  run(start: Cell): FlatTerm {
    const { pending, result } = this;
    for (let next: Result = this.place(start.code.enter(start), undefined); next !== undefined || pending.length > 0;) {
      if (--machine.fuel < 0) refuel(undefined);
      const current: Result = next ?? pending.pop();
      if (current === undefined) {
        next = this.chores.pop()?.();
        continue;
      }
      const { tag } = current.code;
      if (tag === Tag.Stuck) {
        result.add(NodeKind.Application, 0);
        if (current.c !== undefined) {
          result.add(NodeKind.Application, 0);
          pending.push(current.c as Cell);
        }
        pending.push(current.b as Cell);
        next = current.a as Cell;
      } else if (tag === Tag.Variable) {
        result.add(NodeKind.Variable, current.a as number);
        next = undefined;
      } else if (tag === Tag.Thunk) next = this.place(this.evaluate(current), undefined);
      else next = this.introduction(current);
    }
    return result;
  }

  /**
   * An update would keep all that is written below a thunk for as long as the thunk is there, which for the collector is
   * long. So none is made until some thunk is met twice.
   */
  private evaluate(thunk: Cell): Result {
    this.isSharing ||= thunk.demand === WRITTEN;
    if (this.isSharing) return force(thunk);
    thunk.demand = WRITTEN;
    return thunk.code.enter(thunk);
  }

  private later(chore: () => Result): void {
    this.chores.push(chore);
    this.pending.push(undefined);
  }

  /** Goes under a new binder, until what is pushed from now on has been written. */
  private bind(place?: FlatBinder['place'], isKept = true): number {
    const { result, under: outer } = this;
    this.later(() => void result.mark(NodeKind.Under, (this.under = outer)));
    this.under = result.binders.push({ outer, place, isKept }) - 1;
    result.mark(place ? NodeKind.Place : NodeKind.Under, this.under);
    return this.under;
  }

  private variable(): Cell {
    return cell(VARIABLE, this.bind(), undefined, undefined, 0);
  }

  /** What stands for a root, where something other than its own μ names it. */
  private mention(root: Root): number | Term {
    if (root.free) return root.free;
    (this.result.binders[root.binder] as FlatBinder).isKept = true;
    return root.binder;
  }

  /** Finishes the run at one place, and gives the value to write there. */
  private place(entered: Result, waiting: Frames): Cell {
    if (entered !== undefined && waiting === undefined) return entered;
    const { value, own, root, blocked, frames } = settle(entered, waiting);
    // Only a μ can hand this place's continuation to anything else.
    if (own.hint !== undefined) {
      const target = root === own ? this.result.binders.length : this.mention(root);
      own.binder = this.bind({ name: own.hint, target }, root !== own);
    }
    if (blocked) this.elimination(blocked, frames);
    return value;
  }

  /** The commuting conversions: the rest of the stack goes into each branch, and is dropped by `abort` and `resume`. */
  private elimination(branches: Cell, frames: Frames): void {
    refuseOvertaken(frames);
    refuseStuckOperand(frames);
    const term = branches.code.term as Term;
    const branch = (subject: () => Cell, waiting: Frames) =>
      this.later(() => this.place(branches.code.call1(branches, subject()), waiting));
    const data = (code: Code, first: Cell, second?: Cell) => cell(code, first, second, undefined, 0);
    this.result.addShape(term);
    if (term.kind === 'match') branch(() => data(PAIR, this.variable(), this.variable()), frames);
    if (term.kind === 'cases') for (const side of [RIGHT, LEFT]) branch(() => data(side, this.variable()), frames);
    if (term.kind === 'resume') branch(() => this.variable(), undefined);
  }

  /** Writes the top node of a value, and gives its first part. */
  private introduction(value: Cell): Result {
    const { tag, term } = value.code;
    this.result.addShape(term as Term);
    if (tag === Tag.Function) return this.place(value.code.call1(value, this.variable()), undefined);
    if (tag === Tag.Pair)
      this.pending.push(value.code === ELIDED_PAIR && (value.b as Cell).newest === 0 ? ELIDED : (value.b as Cell));
    if (tag === Tag.Pack) this.coroutine(value.b as Cell, value.c as Cell);
    return value.a as Result;
  }

  /** The frames that the name of a `pack` stands for join its context. */
  private coroutine(target: Cell, context: Cell): void {
    refuseOvertaken(target.a as Frames);
    this.later(() => this.place(context.code.call1(context, this.variable()), target.a as Frames));
    this.later(() => {
      const name = this.mention(target.b as Root);
      return void (typeof name === 'number' ? this.result.add(NodeKind.Variable, name) : this.result.addShape(name));
    });
  }
}
