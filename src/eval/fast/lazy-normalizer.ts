// The normal form by name: runs the lazy machine at each place of the result in turn, outermost first.
// It uses no recursion, and can pause.
import { tick } from '../../base/limits.js';
import * as make from '../../calculi/build.js';
import type { Scope, Term } from '../../calculi/term.js';
import { mapSubterms } from '../../calculi/traversal.js';
import { LazyMachine } from './lazy-machine.js';
import {
  delayed,
  Root,
  Tag,
  Variable,
  withEntry,
  type Cell,
  type Environment,
  type Frames,
  type PendingElimination,
  type Value,
} from './values.js';

type Place = Variable | undefined;

/** A part of the normal form that is still to be written, under the binders up to `place`. */
type Task =
  | { readonly kind: 'evaluate'; readonly cell: Cell; readonly frames: Frames; readonly place: Place }
  | { readonly kind: 'write'; readonly cell: Value; readonly frames: undefined; readonly place: Place };

/** The normal form in prefix order. A term stands for a node of its shape, whose parts follow. */
type Piece =
  | Term
  | { readonly kind: 'use'; readonly binder: Variable; readonly place: Place }
  /** `μroot. [target] …`, unless θ removes it. */
  | { readonly kind: 'place'; readonly root: Root; readonly target: Root };

const APPLICATION = make.apply(make.UNIT, make.UNIT);

export class LazyNormalizer {
  /** The reductions done so far. */
  steps = 0;
  private readonly machine: LazyMachine;
  private readonly tasks: Task[] = [];
  private readonly pieces: Piece[] = [];
  private readonly binders: Variable[] = [];
  /** The place that the machine is working on, if it is. */
  private own: Root | undefined;

  constructor(private readonly term: Term) {
    this.own = new Root(undefined);
    this.machine = new LazyMachine(delayed(term, undefined), this.own);
  }

  /** Does about this much more work. Gives the normal form once it is reached. */
  advance(fuel: number): Term | undefined {
    const { machine, tasks } = this;
    machine.fuel = fuel;
    for (let written = 0; written < fuel; written++) {
      if (this.own) {
        const before = machine.fuel;
        const isDone = machine.run();
        this.steps += before - machine.fuel;
        if (!isDone) return undefined;
        this.finishPlace(this.own);
        this.own = undefined;
      }
      const task = tasks.pop();
      if (!task) return this.assemble();
      if (task.kind === 'write') this.write(task.cell, task.place);
      else machine.load(task.cell, task.frames, (this.own = new Root(task.place)));
    }
    return undefined;
  }

  private finishPlace(own: Root): void {
    const { machine } = this;
    const { root: target, blockedOn } = machine;
    // Only a μ can hand this place's continuation to anything else.
    const needsBinder = own.hint !== undefined || target !== own;
    if (needsBinder) {
      if (target !== own) target.uses++;
      this.binders.push(own);
      this.pieces.push({ kind: 'place', root: own, target });
    }
    const place = needsBinder ? own : own.outer;
    if (blockedOn) this.writeBlocked(blockedOn, machine.capture(), place);
    this.tasks.push({ kind: 'write', cell: machine.focus as Value, frames: undefined, place });
  }

  /** The commuting conversions: the rest of the stack goes into each branch, and is dropped by `abort` and `resume`. */
  private writeBlocked({ code, environment }: PendingElimination, frames: Frames, place: Place): void {
    this.pieces.push(code);
    if (code.kind === 'cases')
      for (const scope of [code.right, code.left]) this.enter(scope, environment, frames, place);
    else if ('scope' in code) this.enter(code.scope, environment, code.kind === 'resume' ? undefined : frames, place);
  }

  private enter({ names, body }: Scope, outer: Environment, frames: Frames, outside: Place): void {
    let [environment, place] = [outer, outside];
    for (let count = names.length; count > 0; count--) {
      place = new Variable(place);
      this.binders.push(place);
      environment = withEntry(environment, place);
    }
    this.tasks.push({ kind: 'evaluate', cell: delayed(body, environment), frames, place });
  }

  private write(start: Value, place: Place): void {
    const { pieces, tasks } = this;
    let value = start;
    for (; value.tag === Tag.Stuck; value = value.subject) {
      pieces.push(APPLICATION);
      tasks.push({ kind: 'evaluate', cell: value.operand, frames: undefined, place });
    }
    if (value.tag === Tag.Variable) return void pieces.push(useOf(value, place));
    const { code, environment } = value;
    pieces.push(code);
    if (code.kind === 'lambda') this.enter(code.scope, environment, undefined, place);
    if (code.kind === 'pack') {
      // The frames that its name stands for join its context.
      const { frames, root } = this.machine.continuationOf(code.target, environment);
      root.uses++;
      this.enter(code.scope, environment, frames, place);
      tasks.push({ kind: 'write', cell: root, frames: undefined, place });
    }
    if (value.tag === Tag.Data)
      for (const cell of value.parts.toReversed()) tasks.push({ kind: 'evaluate', cell, frames: undefined, place });
  }

  private assemble(): Term {
    const { pieces } = this;
    for (const piece of pieces)
      if (piece.kind === 'place') piece.root.isKept = piece.target !== piece.root || piece.root.uses > 0;
    for (const binder of this.binders)
      binder.depth = (binder.outer?.depth ?? 0) + (binder instanceof Root && !binder.isKept ? 0 : 1);
    const built: Term[] = [];
    const next = () => built.pop() as Term;
    for (let piece; (piece = pieces.pop()); tick()) {
      if (piece === APPLICATION) built.push(make.apply(next(), next()));
      else if (piece.kind === 'use') built.push(reference(piece.binder, piece.place));
      else if (piece.kind !== 'place') built.push(mapSubterms(piece, next));
      else if (piece.root.isKept) {
        const { root, target } = piece;
        built.push(make.mu(make.bind([root.hint ?? '_'], make.named(reference(target, root), next()))));
      }
    }
    const result = next();
    // A command was evaluated as the term μ_. c.
    return this.term.kind === 'named' && result.kind === 'mu' ? result.scope.body : result;
  }
}

const useOf = (binder: Variable, place: Place): Piece => ({ kind: 'use', binder, place });

const reference = (binder: Variable, place: Place): Term =>
  (binder instanceof Root && binder.free) || make.bound((place?.depth ?? 0) - binder.depth);
