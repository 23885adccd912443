// The text of one generated function. It holds only numbers and fixed words: names and cells are its constants.
import { inject, pair, UNIT } from '../../calculi/build.js';
import {
  awaitOperand,
  awaitSubject,
  forbidEffects,
  giveWay,
  iterateByValue,
  resumeByValue,
} from '../runtime/by-value.js';
import { Cell, inert, INTERNAL, lookUp, stuck, Tag } from '../runtime/cells.js';
import {
  apply1,
  apply2,
  apply3,
  awaitPack,
  block,
  capture,
  force,
  jump,
  machine,
  passTo,
  pause,
  resumePack,
} from '../runtime/machine.js';
import { iterate, nest, passEarlyTo, probe } from '../runtime/strictness.js';

/** What generated code may name. */
const RUNTIME = {
  ...{ machine, force, pause, capture, jump, block, apply1, apply2, apply3, passTo, lookUp, stuck },
  ...{ awaitPack, resumePack },
  ...{ nest, iterate, probe, passEarlyTo },
  ...{ awaitOperand, awaitSubject, resumeByValue, forbidEffects, giveWay, iterateByValue },
  Cell,
  INTERNAL,
  PAIR: inert(Tag.Pair, pair(UNIT, UNIT)),
  ELIDED_PAIR: inert(Tag.Pair, pair(UNIT, UNIT)),
  left: inert(Tag.Left, inject('left', UNIT)),
  right: inert(Tag.Right, inject('right', UNIT)),
};

export const { PAIR, ELIDED_PAIR, left: LEFT, right: RIGHT } = RUNTIME;

type Factory = (...constants: unknown[]) => unknown;

/** Most functions have one of a few shapes, and V8 need compile each only once. */
const factories = new Map<string, Factory>();
const MOST_FACTORIES = 5000;

export class Source {
  private readonly constants = new Map<unknown, string>();
  private text = '';
  private locals = 0;

  constructor(private readonly tracksContinuations: boolean) {}

  add(statements: string): void {
    this.text += statements;
  }

  constant(value: unknown): string {
    let name = this.constants.get(value);
    if (name === undefined) this.constants.set(value, (name = `k${this.constants.size}`));
    return name;
  }

  local(expression: string): string {
    const name = `v${this.locals++}`;
    this.add(`const ${name}=${expression};`);
    return name;
  }

  /** A new cell. If it has more than three parts, the last field holds another cell with the rest. */
  allocate(code: string, parts: readonly string[]): string {
    const fields = parts.length > 3 ? [...parts.slice(0, 2), this.allocate('INTERNAL', parts.slice(2))] : parts;
    const [a = 'undefined', b = 'undefined', c = 'undefined'] = fields;
    const times = this.tracksContinuations ? fields.map((field) => `${field}.newest`) : [];
    const newest = times.length > 1 ? `Math.max(${times.join()})` : (times[0] ?? 0);
    return this.local(`new Cell(${code},${a},${b},${c},${newest})`);
  }

  /** The parts of a cell that `allocate` made. */
  partsOf(whole: string, count: number): string[] {
    const fields = ['a', 'b', 'c'].slice(0, count).map((field) => this.local(`${whole}.${field}`));
    return count > 3 ? [...fields.slice(0, 2), ...this.partsOf(fields[2] as string, count - 2)] : fields;
  }

  toFunction(parameters: readonly string[]): unknown {
    const text = `return(${[...this.constants.values()].join()})=>function(${parameters.join()}){${this.text}}`;
    let factory = factories.get(text);
    if (!factory) {
      if (factories.size >= MOST_FACTORIES) factories.clear();
      factory = new Function(...Object.keys(RUNTIME), `'use strict';${text}`)(...Object.values(RUNTIME)) as Factory;
      factories.set(text, factory);
    }
    return factory(...this.constants.keys());
  }
}
