// What the true equations of a valuation make equal, and the laws of equality that the valuation breaks.
import { present } from '../../../base/problem.js';
import type { Clause, Literal, Reason } from '../clauses/clause.js';
import {
  compound,
  EQUALITY,
  equation,
  isOpaque,
  REWRITTEN,
  type ClauseTerm,
  type FunctionSymbol,
} from '../clauses/terms.js';
import type { Effort } from '../effort.js';
import { isIndividual, keyOf, type Ground } from './ground.js';

/** Each term's neighbours in a forest of equalities, and whether the link is by congruence rather than by an atom. */
type Links = Map<Ground, Map<Ground, boolean>>;

const sidesOf = ({ args }: Ground) => args as readonly [Ground, Ground];
const unless = (atom: ClauseTerm): Literal => ({ isPositive: false, atom });
const law = (conditions: readonly ClauseTerm[], atom: ClauseTerm, reasons: readonly Reason[]): Clause => ({
  literals: [...conditions.map(unless), { isPositive: true, atom }],
  variables: 0,
  reasons,
  isFromGoal: false,
});

export class Congruence {
  /** One term or atom for each symbol and classes of arguments. */
  readonly distinct = new Map<string, Ground>();
  private readonly parents = new Map<Ground, Ground>();
  private readonly links: Links = new Map();
  private readonly explained = new Set<string>();

  constructor(
    private readonly grounds: readonly Ground[],
    readonly isTrue: (atom: Ground) => boolean,
    private readonly effort: Effort,
  ) {
    for (const atom of grounds) if (atom.operator === EQUALITY && isTrue(atom)) this.merge(...sidesOf(atom), false);
    for (let size = -1; size < this.parents.size;) {
      size = this.parents.size;
      effort.spend(grounds.length);
      this.distinct.clear();
      for (const ground of grounds) {
        if (ground.operator === EQUALITY) continue;
        const key = this.signature(ground);
        const twin = this.distinct.get(key);
        if (!twin) this.distinct.set(key, ground);
        else if (isIndividual(ground)) this.merge(twin, ground, true);
      }
    }
  }

  /** The oldest term that equals this one. */
  classOf(term: Ground): Ground {
    const parent = this.parents.get(term);
    if (!parent) return term;
    const root = this.classOf(parent);
    this.parents.set(term, root);
    return root;
  }

  /** The known term or atom with this symbol and these classes as its arguments. */
  lookUp = (operator: FunctionSymbol, classes: readonly Ground[]): Ground | undefined =>
    this.distinct.get(keyOf(operator, classes));

  /** Instances of the laws of equality, which the valuation does not satisfy together. None if it respects equality. */
  *brokenLaws(): Generator<Clause> {
    for (const atom of this.grounds) {
      if (atom.operator === EQUALITY) {
        const [left, right] = sidesOf(atom);
        if (!this.isTrue(atom) && this.classOf(left) === this.classOf(right)) yield* this.transitivity(left, right);
      } else if (!isIndividual(atom)) {
        const twin = present(this.distinct.get(this.signature(atom)));
        if (this.isTrue(twin) === this.isTrue(atom)) continue;
        const [from, to] = this.isTrue(twin) ? [twin, atom] : [atom, twin];
        yield* this.substitution(from, to, (inner) => inner);
      }
    }
  }

  private signature(ground: Ground): string {
    return keyOf(ground.operator, isOpaque(ground) ? ground.args : ground.args.map((arg) => this.classOf(arg)));
  }

  private merge(a: Ground, b: Ground, isCongruence: boolean): void {
    const [first, second] = [this.classOf(a), this.classOf(b)];
    if (first === second) return;
    this.parents.set(first.id < second.id ? second : first, first.id < second.id ? first : second);
    this.links.set(a, (this.links.get(a) ?? new Map<Ground, boolean>()).set(b, isCongruence));
    this.links.set(b, (this.links.get(b) ?? new Map<Ground, boolean>()).set(a, isCongruence));
  }

  /** The laws that lead to `start = end`, link by link. */
  private *transitivity(start: Ground, end: Ground): Generator<Clause> {
    if (this.explained.size === this.explained.add(`${start.id} ${end.id}`).size) return;
    const towardsEnd = new Map([[end, end]]);
    for (const term of towardsEnd.keys())
      for (const next of this.links.get(term)?.keys() ?? []) if (!towardsEnd.has(next)) towardsEnd.set(next, term);
    this.effort.spend(towardsEnd.size);
    for (let from = start, to; from !== end; from = to) {
      to = present(towardsEnd.get(from));
      const left = from;
      if (this.links.get(from)?.get(to)) yield* this.substitution(from, to, (inner) => equation(left, inner));
      if (from !== start)
        yield law([equation(start, from), equation(from, to)], equation(start, to), [
          { kind: 'leibniz', context: equation(start, REWRITTEN), from, to },
        ]);
    }
  }

  /** The laws that lead from `around(before)` to `around(after)`, whose arguments are equal in pairs. */
  private *substitution(before: Ground, after: Ground, around: (inner: ClauseTerm) => ClauseTerm): Generator<Clause> {
    const [conditions, reasons]: [ClauseTerm[], Reason[]] = [[around(before)], []];
    for (const [at, from] of before.args.entries()) {
      const to = present(after.args[at]);
      if (from === to) continue;
      yield* this.transitivity(from, to);
      const context = around(
        compound(before.operator, [...after.args.slice(0, at), REWRITTEN, ...before.args.slice(at + 1)]),
      );
      conditions.push(equation(from, to));
      reasons.push({ kind: 'leibniz', context, from, to });
    }
    yield law(conditions, around(after), reasons);
  }
}
