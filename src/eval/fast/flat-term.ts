// A pure λ-term as one array of numbers, in prefix order. Millions of nodes cost the collector nothing.
import { tick } from '../../base/limits.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';

/** An array of 32-bit numbers that grows at its end. */
export class Numbers {
  items = new Int32Array(1024);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const old = this.items;
      this.items = new Int32Array(4 * old.length);
      this.items.set(old);
    }
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length] as number;
  }
}

/** A number holds its kind in its two lowest bits, and an index or a position in a table above them. */
export const enum NodeKind {
  Application,
  Variable,
  Lambda,
  Constant,
}

export const encode = (kind: NodeKind, payload: number): number => (payload << 2) | kind;
export const kindOf = (code: number): NodeKind => code & 3;
export const payloadOf = (code: number): number => code >> 2;

export class FlatTerm {
  constructor(
    private readonly nodes: Numbers,
    private readonly binders: readonly string[],
    private readonly constants: readonly Term[],
  ) {}

  get size(): number {
    return this.nodes.length;
  }

  toTerm(): Term {
    const built: Term[] = [];
    const next = () => built.pop() as Term;
    for (let at = this.size - 1; at >= 0; at--, tick()) {
      const code = this.nodes.items[at] as number;
      const [kind, payload] = [kindOf(code), payloadOf(code)];
      if (kind === NodeKind.Application) built.push(make.apply(next(), next()));
      else if (kind === NodeKind.Variable) built.push(make.bound(payload));
      else if (kind === NodeKind.Lambda) built.push(make.lambda(make.bind([this.binders[payload] as string], next())));
      else built.push(this.constants[payload] as Term);
    }
    return next();
  }
}
