// Lets `assumption` and `axiom` find a hypothesis, or a formula of an LC body, without reading them all.
import { tick } from '../base/limits.js';
import { expose } from '../logic/conversion.js';
import type { Formula, Head, Individual } from '../logic/formula.js';
import { subformulas } from '../logic/symbols.js';

const mix = (hash: number, part: number) => (Math.imul(hash, 31) + part) | 0;
const hashOfHead = (head: Head) =>
  typeof head === 'number' ? head : [...head].reduce((hash, letter) => mix(hash, letter.charCodeAt(0)), 7);
const hashOfApplication = ({ head, args }: Pick<Individual, 'head' | 'args'>): number =>
  args.reduce((hash, arg) => mix(hash, hashOfApplication(arg)), hashOfHead(head));

const hashes = new WeakMap<Formula, number>();

/** The same for any two formulas that `sameFormula` accepts. */
function hashOf(formula: Formula): number {
  let hash = hashes.get(formula);
  if (hash === undefined) {
    tick();
    const form = expose(formula);
    hash =
      form.kind === 'atom' ? hashOfApplication(form) : subformulas(form).map(hashOf).reduce(mix, hashOfHead(form.kind));
    hashes.set(formula, hash);
  }
  return hash;
}

/** Every label that any goal of one proof has given to a formula. A goal must check that it still has it. */
export class HypothesisIndex {
  private readonly unread: [string, Formula][] = [];
  private labels: Map<number, Set<string>> | undefined;

  add(label: string, formula: Formula): void {
    this.unread.push([label, formula]);
  }

  candidates(formula: Formula): ReadonlySet<string> {
    this.labels ??= new Map();
    for (let next; (next = this.unread.at(-1)); this.unread.pop()) {
      const hash = hashOf(next[1]);
      this.labels.set(hash, (this.labels.get(hash) ?? new Set<string>()).add(next[0]));
    }
    return this.labels.get(hashOf(formula)) ?? new Set();
  }
}
