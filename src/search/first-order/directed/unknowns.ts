// The individuals that a search has yet to choose. An unknown may only hold the eigenvariables that were in scope
// where it arose, so each of both has a level: the number of eigenvariables in scope.
import { tick } from '../../../base/limits.js';
import { individual, type Formula, type Individual } from '../../../logic/formula.js';
import { uniqueName } from '../../../logic/names.js';
import { replacing, type Substitution } from '../../../logic/substitution.js';
import { individualsIn, subformulas } from '../../../logic/symbols.js';

interface Unknown {
  readonly serial: number;
  level: number;
  value: Individual | undefined;
}

/** A point to go back to. */
export interface Checkpoint {
  readonly changes: number;
  readonly unknowns: number;
}

export class Unknowns {
  private readonly unknowns = new Map<unknown, Unknown>();
  private readonly eigenlevels = new Map<unknown, number>();
  /** Each changed unknown, with the level that it had. */
  private readonly trail: [Unknown, number][] = [];

  fresh(level: number): Individual {
    const name = uniqueName('?');
    this.unknowns.set(name, { serial: this.unknowns.size, level, value: undefined });
    return individual(name);
  }

  eigenvariable(hint: string, level: number): string {
    const name = uniqueName(hint);
    this.eigenlevels.set(name, level);
    return name;
  }

  mark = (): Checkpoint => ({ changes: this.trail.length, unknowns: this.unknowns.size });

  undo({ changes }: Checkpoint): void {
    for (const [unknown, level] of this.trail.splice(changes).reverse())
      [unknown.level, unknown.value] = [level, undefined];
  }

  /** Whether an unknown from before the mark has changed since. */
  constrainedSince = ({ changes, unknowns }: Checkpoint): boolean =>
    this.trail.slice(changes).some(([{ serial }]) => serial < unknowns);

  isUnknown = ({ head }: Individual): boolean => this.unknowns.has(head);

  /** The term, or the value that it has been given. */
  follow(term: Individual): Individual {
    for (let value; (value = this.unknowns.get(term.head)?.value);) term = value;
    return term;
  }

  /** Replaces every unknown by its value, or by `otherwise`. */
  solution(otherwise: Individual): Substitution {
    const resolve = (term: Individual): Individual => {
      tick();
      const found = this.follow(term);
      return this.isUnknown(found) ? otherwise : individual(found.head, found.args.map(resolve));
    };
    return replacing((name) => (this.unknowns.has(name) ? resolve(individual(name)) : undefined));
  }

  /** Calls `then` with the terms made equal, pair by pair, and takes that back if it fails. */
  unify(lefts: readonly Individual[], rights: readonly Individual[], then: () => boolean): boolean {
    const mark = this.mark();
    if (this.agree(lefts, rights, true) && then()) return true;
    this.undo(mark);
    return false;
  }

  /** Whether two formulas are the same already. */
  same(a: Formula, b: Formula): boolean {
    if (a === b) return true;
    if (a.kind !== b.kind || (a.kind === 'atom' && b.kind === 'atom' && a.head !== b.head)) return false;
    tick();
    const parts = subformulas(b);
    return (
      this.agree(individualsIn(a), individualsIn(b), false) &&
      subformulas(a).every((part, at) => this.same(part, parts[at] as Formula))
    );
  }

  private agree(lefts: readonly Individual[], rights: readonly Individual[], mayChoose: boolean): boolean {
    tick();
    return (
      lefts.length === rights.length &&
      lefts.every((left, at) => {
        const [a, b] = [this.follow(left), this.follow(rights[at] as Individual)];
        if (a === b) return true;
        if (a.head === b.head) return this.agree(a.args, b.args, mayChoose);
        if (!mayChoose) return false;
        const [first, second] = [this.unknowns.get(a.head), this.unknowns.get(b.head)];
        if (second && (!first || first.serial < second.serial)) return this.choose(second, a);
        return first !== undefined && this.choose(first, b);
      })
    );
  }

  private choose(unknown: Unknown, value: Individual): boolean {
    const fits = (part: Individual): boolean => {
      tick();
      const { head, args } = this.follow(part);
      const other = this.unknowns.get(head);
      if (other && other.level > unknown.level) {
        this.trail.push([other, other.level]);
        other.level = unknown.level;
      }
      return other !== unknown && (this.eigenlevels.get(head) ?? 0) <= unknown.level && args.every(fits);
    };
    if (!fits(value)) return false;
    this.trail.push([unknown, unknown.level]);
    unknown.value = value;
    return true;
  }
}
