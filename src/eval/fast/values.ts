// What the lazy machine computes with. Numeric tags keep its inner loop's tests cheap.
import type { Elimination, Term, TermOf } from '../../calculi/term.js';

export const enum Tag {
  Thunk,
  Closure,
  Data,
  Stuck,
  Variable,
  Frame,
  Update,
}

/** What each index stands for, innermost first: a cell for a variable, and a continuation for a name. */
export type Environment = { readonly entry: Cell | Continuation; readonly outer: Environment } | undefined;

export class Thunk {
  readonly tag = Tag.Thunk;
  value: Value | undefined = undefined;
  constructor(
    readonly code: Term,
    public environment: Environment,
  ) {}
}

export class Closure {
  readonly tag = Tag.Closure;
  constructor(
    readonly code: TermOf<'lambda'>,
    readonly environment: Environment,
  ) {}
}

/** A pair, an injection or a `pack`, with a cell for each value in it; or a constant, such as a free variable. */
export class Data {
  readonly tag = Tag.Data;
  constructor(
    readonly code: Term,
    readonly environment: Environment,
    readonly parts: readonly Cell[],
  ) {}
}

/** An application of something that is not a function. */
export class Stuck {
  readonly tag = Tag.Stuck;
  constructor(
    readonly subject: Value,
    readonly operand: Cell,
  ) {}
}

/** A binder of the normal form. Its depth is known only at the end, when θ has decided which μs stay. */
export class Variable {
  readonly tag = Tag.Variable;
  depth = 0;
  constructor(readonly outer: Variable | undefined) {}
}

/** Where a continuation ends: the place of the normal form that is being computed, or a free name. */
export class Root extends Variable {
  /** How often a `[a]` or a `pack` of the normal form names it, other than the one right under its own μ. */
  uses = 0;
  hint: string | undefined = undefined;
  isKept = false;
  constructor(
    outer: Variable | undefined,
    readonly free?: Term,
  ) {
    super(outer);
  }
}

/** An elimination other than application, waiting for its subject. */
export class PendingElimination {
  readonly tag = Tag.Frame;
  constructor(
    readonly code: Exclude<Elimination, { kind: 'apply' }>,
    readonly environment: Environment,
  ) {}
}

/** On the stack, it lies above a thunk that waits for its value. */
export const UPDATE = { tag: Tag.Update } as const;

export type Value = Closure | Data | Stuck | Variable;
export type Cell = Thunk | Value;

/** A captured stack, top first. A cell on it is an operand. It holds no updates. */
export type Frames = { readonly top: Cell | PendingElimination; readonly below: Frames } | undefined;

export interface Continuation {
  readonly frames: Frames;
  readonly root: Root;
}

export const withEntry = (outer: Environment, entry: Cell | Continuation): Environment => ({ entry, outer });

export function lookUp(environment: Environment, index: number): Cell | Continuation {
  let rest = environment as NonNullable<Environment>;
  for (; index > 0; index--) rest = rest.outer as NonNullable<Environment>;
  return rest.entry;
}

/** A term in its environment, without evaluating it. */
export function delayed(code: Term, environment: Environment): Cell {
  if (code.kind === 'bound') return lookUp(environment, code.index) as Cell;
  return code.kind === 'lambda' ? new Closure(code, environment) : new Thunk(code, environment);
}
