// What compiled programs compute with. Every value and every thunk is a cell of one shape, so V8 never has to ask
// what it is looking at, and a thunk can be overwritten by its value.
import type { Term } from '../../calculi/term.js';

export const enum Tag {
  Thunk,
  Function,
  Pair,
  Left,
  Right,
  /** Its value, its continuation, and its context as a function. */
  Pack,
  /** A free variable, or another term that has no parts. */
  Constant,
  /** A binder of the normal form, by its number. */
  Variable,
  /** An application that cannot be reduced, to one operand or to two. */
  Stuck,
  /** A continuation, or a link of an environment. */
  Internal,
}

/** A value, or nothing if the native stack is being moved to the heap: see machine.ts. */
export type Result = Cell | undefined;

/** What a cell does. Each method gives a weak head normal form. */
export interface Code {
  readonly tag: Tag;
  /** The node that the cell is read back as, if there is one. */
  readonly term: Term | undefined;
  /** For the value of a constructor, its case analysis: see views.ts. */
  readonly view: Code | undefined;
  /** Evaluates the cell, and does not update it. */
  enter: (self: Cell) => Result;
  call1: (self: Cell, x: Cell) => Result;
  call2: (self: Cell, x: Cell, y: Cell) => Result;
  call3: (self: Cell, x: Cell, y: Cell, z: Cell) => Result;
}

/** It is a class because V8 would guess how long the objects of a literal live, and here it guesses badly. */
export class Cell {
  declare code: Code;
  /** The parts of a value, or the variables that a closure has captured. The code knows what they are. */
  declare a: unknown;
  declare b: unknown;
  declare c: unknown;
  /** When the newest continuation that it can reach was captured, or 0. */
  declare newest: number;
  /** How often it was called on a thunk, or `STRICT`: see strictness.ts. */
  declare demand: number;

  constructor(code: Code, a: unknown, b: unknown, c: unknown, newest: number) {
    this.code = code;
    this.a = a;
    this.b = b;
    this.c = c;
    this.newest = newest;
    this.demand = 0;
  }
}

export const cell = (code: Code, a: unknown, b: unknown, c: unknown, newest: number): Cell =>
  new Cell(code, a, b, c, newest);

export const newer = (first: number, second: number): number => (first > second ? first : second);

export const stuck = (subject: Cell, x: Cell): Cell =>
  cell(STUCK, subject, x, undefined, newer(subject.newest, x.newest));

const stuck2 = (subject: Cell, x: Cell, y: Cell): Cell =>
  cell(STUCK, subject, x, y, newer(subject.newest, newer(x.newest, y.newest)));

const stuck3 = (subject: Cell, x: Cell, y: Cell, z: Cell) => stuck(stuck2(subject, x, y), z);

export const itself = (self: Cell): Cell => self;

/** The code of a value that is not a function. */
export const inert = (tag: Tag, term?: Term): Code => ({
  tag,
  term,
  view: undefined,
  enter: itself,
  call1: stuck,
  call2: stuck2,
  call3: stuck3,
});

const STUCK = inert(Tag.Stuck);
export const INTERNAL = inert(Tag.Internal);

/** The variable `index` places up an environment, which is a list of cells: the innermost, then the rest. */
export function lookUp(environment: Cell, index: number): Cell {
  let rest = environment;
  for (; index > 0; index--) rest = rest.b as Cell;
  return rest.a as Cell;
}

/** Thrown where compiled code cannot be sure of the plain reducer's answer. A reducer then does the work. */
export class GaveWay extends Error {}
