// A normal form as one array of numbers, in prefix order. Millions of nodes cost the collector nothing.
import { tick } from '../base/limits.js';
import * as make from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { mapSubterms } from '../calculi/traversal.js';

/** A number holds its kind in its three lowest bits, and a position in a table above them. */
export const enum NodeKind {
  Application,
  /** A use of a binder. */
  Variable,
  /** A node like a term of `shapes`, whose parts follow. */
  Shape,
  /** `μa. [b] …`, unless θ removes it. */
  Place,
  /** Not a node: what follows stands under this binder. */
  Under,
}

const encode = (kind: NodeKind, payload: number): number => (payload << 3) | kind;
export const kindOf = (code: number): NodeKind => code & 7;
export const payloadOf = (code: number): number => code >> 3;

/** A binder of the normal form. Its depth is known only at the end, when θ has decided which μs stay. */
export interface FlatBinder {
  readonly outer: number;
  /** For a μ: its name, and the binder or the free name that its command names. */
  readonly place?: { readonly name: string; readonly target: number | Term };
  isKept: boolean;
}

/** μ, the naming and the name. */
const NODES_IN_PLACE = 3;

export class FlatTerm {
  nodes = new Int32Array(256);
  length = 0;
  readonly shapes: Term[] = [];
  /** The first stands for the outside of the term. */
  readonly binders: FlatBinder[] = [{ outer: 0, isKept: false }];
  private markers = 0;

  add(kind: NodeKind, payload: number): void {
    if (this.length === this.nodes.length) this.grow();
    this.nodes[this.length++] = encode(kind, payload);
  }

  private grow(): void {
    const old = this.nodes;
    this.nodes = new Int32Array(4 * old.length);
    this.nodes.set(old);
  }

  addShape(term: Term): void {
    this.add(NodeKind.Shape, this.shapes.push(term) - 1);
  }

  mark(kind: NodeKind.Place | NodeKind.Under, binder: number): void {
    this.markers++;
    this.add(kind, binder);
  }

  get size(): number {
    const places = this.binders.filter(({ place, isKept }) => place && isKept).length;
    return this.length - this.markers + NODES_IN_PLACE * places;
  }

  toTerm(): Term {
    const { binders, nodes } = this;
    const depths: number[] = [];
    for (const { outer, isKept } of binders) depths.push((depths[outer] ?? 0) + (isKept ? 1 : 0));
    const indexOf = (binder: number, under: number) => (depths[under] as number) - (depths[binder] as number);

    const indices = new Int32Array(this.length);
    for (let at = 0, under = 0; at < this.length; at++) {
      const code = nodes[at] as number;
      if (kindOf(code) === NodeKind.Variable) indices[at] = indexOf(payloadOf(code), under);
      else if (kindOf(code) >= NodeKind.Place) under = payloadOf(code);
    }

    const built: Term[] = [];
    const next = () => built.pop() as Term;
    for (let at = this.length - 1; at >= 0; at--, tick()) {
      const code = nodes[at] as number;
      const [kind, payload] = [kindOf(code), payloadOf(code)];
      if (kind === NodeKind.Application) built.push(make.apply(next(), next()));
      else if (kind === NodeKind.Variable) built.push(make.bound(indices[at] as number));
      else if (kind === NodeKind.Shape) built.push(mapSubterms(this.shapes[payload] as Term, next));
      else if (kind === NodeKind.Place) {
        const { place, isKept } = binders[payload] as FlatBinder;
        if (!place || !isKept) continue;
        const target = typeof place.target === 'number' ? make.bound(indexOf(place.target, payload)) : place.target;
        built.push(make.mu(make.bind([place.name], make.named(target, next()))));
      }
    }
    return next();
  }
}
