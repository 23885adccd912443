// The active clauses, as a means to shorten or to discard others.
import { ownVariables, rewriting, type Clause, type Literal, type Reason } from '../clauses/clause.js';
import {
  Bindings,
  compound,
  EQUALITY,
  flipped,
  isOpaque,
  REWRITTEN,
  same,
  sidesOf,
  variablesOf,
  type ClauseTerm,
} from '../clauses/terms.js';
import type { Effort } from '../effort.js';
import { PatternIndex } from './indexes.js';
import { isGreater } from './order.js';

/** A unit equation, read in one direction. */
interface Rule {
  readonly clause: Clause;
  readonly from: ClauseTerm;
  readonly to: ClauseTerm;
  /** Whether every instance makes a term smaller. If not, each use is checked. */
  readonly isOriented: boolean;
}

/** Matching several literals at once is NP-complete, and no single answer is worth much. */
const MOST_MATCHES = 300;

const readingsOf = (atom: ClauseTerm) => (atom.operator === EQUALITY ? [atom, flipped(atom)] : [atom]);
const sameAtom = (a: ClauseTerm, b: ClauseTerm) => same(a, b) || (a.operator === EQUALITY && same(flipped(a), b));
const isReflexive = (atom: ClauseTerm) => atom.operator === EQUALITY && same(...sidesOf(atom));

function rulesOf(clause: Clause): Rule[] {
  const [only] = clause.literals;
  if (clause.literals.length > 1 || !only?.isPositive || only.atom.operator !== EQUALITY) return [];
  return readingsOf(only.atom)
    .map(sidesOf)
    .filter(
      ([from, to]) =>
        from.operator && !isGreater(to, from) && variablesOf([from, to]).size === variablesOf([from]).size,
    )
    .map(([from, to]) => ({ clause, from, to, isOriented: isGreater(from, to) }));
}

const changed = (clause: Clause, literals: readonly Literal[], reasons: readonly Reason[]): Clause => ({
  ...clause,
  literals,
  reasons: [{ kind: 'clause', clause }, ...reasons],
});

/** Drops `t ≠ t` and repeated literals. A tautology gives nothing. */
function tidied(clause: Clause): Clause | undefined {
  const kept: Literal[] = [];
  for (const literal of clause.literals) {
    const twin = isReflexive(literal.atom)
      ? { isPositive: false }
      : kept.find(({ atom }) => sameAtom(atom, literal.atom));
    if (!twin) kept.push(literal);
    else if (twin.isPositive !== literal.isPositive) return undefined;
  }
  return kept.length === clause.literals.length ? clause : changed(clause, kept, []);
}

/** A bit for each symbol of a clause. A clause can only match into one that has all of its bits. */
function maskOf({ literals }: Clause): number {
  const bits = ({ operator, args }: ClauseTerm): number =>
    args.reduce((mask, arg) => mask | bits(arg), operator ? 1 << (operator.serial % 30) : 0);
  return literals.reduce((mask, { atom }) => mask | bits(atom), 0);
}

export class ClauseSimplifier {
  /** Each active clause, with its mask. */
  private readonly active = new Map<Clause, number>();
  private readonly rules = new PatternIndex<Rule>();
  private readonly units = new PatternIndex<Clause>();
  /** The longer clauses, each under its largest atom. */
  private readonly longer = new PatternIndex<Clause>();
  private readonly matcher = new Bindings();

  constructor(private readonly effort: Effort) {}

  isActive = (clause: Clause): boolean => this.active.has(clause);

  /** Activates a clause. The active clauses that it simplifies are taken out, and given back. */
  add(clause: Clause): Clause[] {
    const [mask, rules] = [maskOf(clause), rulesOf(clause)];
    const rewrites = (term: ClauseTerm): boolean =>
      rules.some((rule) => this.applied(rule, term)) || (!isOpaque(term) && term.args.some(rewrites));
    this.effort.spend(this.active.size * (rules.length > 0 ? 1 : 0.05));
    const outdated: Clause[] = [];
    for (const [other, otherMask] of this.active)
      if (
        ((mask & ~otherMask) === 0 && this.inclusion(clause, other) !== undefined) ||
        (rules.length > 0 && other.literals.some(({ atom }) => atom.args.some(rewrites)))
      )
        outdated.push(other);
    for (const other of outdated) this.active.delete(other);

    this.active.set(clause, mask);
    for (const rule of rules) this.rules.add(rule.from, rule);
    const { atom } = clause.literals.reduce((largest, one) => (one.atom.size > largest.atom.size ? one : largest));
    for (const reading of readingsOf(atom))
      (clause.literals.length === 1 ? this.units : this.longer).add(reading, clause);
    return outdated;
  }

  /** The clause made as simple as the active clauses allow, or nothing if it adds nothing to them. */
  simplified(given: Clause, by: 'units' | 'all'): Clause | undefined {
    this.effort.spend(given.literals.length ** 2 / 8);
    let clause = tidied(this.rewritten(given));
    for (const index of by === 'all' ? [this.units, this.longer] : [this.units])
      for (let last; clause && clause !== last;) clause = this.shortened((last = clause), index);
    return clause;
  }

  /** Subsumption, and subsumption resolution. */
  private shortened(clause: Clause, index: PatternIndex<Clause>): Clause | undefined {
    const mask = maskOf(clause);
    for (const { atom } of clause.literals) {
      this.effort.spend();
      const found = index.find(atom, (other) => {
        this.effort.spend(0.05);
        const otherMask = this.active.get(other);
        const denied = otherMask !== undefined && (otherMask & ~mask) === 0 ? this.inclusion(other, clause) : undefined;
        return denied === undefined ? undefined : { other, denied };
      });
      if (!found) continue;
      if (found.denied < 0) return undefined;
      return changed(clause, clause.literals.toSpliced(found.denied, 1), [this.instanceOf(found.other)]);
    }
    return clause;
  }

  /**
   * Whether an instance of `general` is a part of `clause` (-1), or would be if the literal at the position given
   * had the other sign. The matcher is left holding that instance.
   */
  private inclusion(general: Clause, { literals }: Clause): number | undefined {
    if (general.literals.length > literals.length) return undefined;
    const { matcher } = this;
    const taken: boolean[] = [];
    let tries = 0;
    const from = (next: number, denied: number): number | undefined => {
      const pattern = general.literals[next];
      if (!pattern) return denied;
      const { mark } = matcher;
      for (let at = 0; at < literals.length && tries < MOST_MATCHES; at++) {
        const { atom, isPositive } = literals[at] as Literal;
        const agrees = isPositive === pattern.isPositive;
        if (taken[at] || atom.operator !== pattern.atom.operator || (!agrees && denied >= 0)) continue;
        taken[at] = true;
        for (const reading of readingsOf(atom)) {
          tries++;
          const result = matcher.match(pattern.atom, reading) ? from(next + 1, agrees ? denied : at) : undefined;
          if (result !== undefined) return result;
          matcher.undo(mark);
        }
        taken[at] = false;
      }
      return undefined;
    };
    matcher.undo();
    const result = from(0, -1);
    this.effort.spend((1 + tries) / 4);
    return result;
  }

  /** Demodulation: rewrites with the unit equations, innermost terms first. */
  private rewritten(clause: Clause): Clause {
    const reasons: Reason[] = [];
    const literals = clause.literals.map((literal) => {
      const inside = (term: ClauseTerm, around: (inner: ClauseTerm) => ClauseTerm): ClauseTerm => {
        const { operator } = term;
        if (!operator || isOpaque(term)) return term;
        let { args } = term;
        for (let at = 0; at < args.length; at++) {
          const arg = normal(args[at] as ClauseTerm, (inner) => around(compound(operator, args.with(at, inner))));
          if (arg !== args[at]) args = args.with(at, arg);
        }
        return args === term.args ? term : compound(operator, args);
      };
      const normal = (given: ClauseTerm, around: (inner: ClauseTerm) => ClauseTerm): ClauseTerm => {
        if (!given.operator) return given;
        this.effort.spend(0.5);
        const term = inside(given, around);
        const result = this.rules.find(term, (rule) => {
          const to = this.isActive(rule.clause) ? this.applied(rule, term) : undefined;
          if (to) reasons.push(this.instanceOf(rule.clause), rewriting(literal, around(REWRITTEN), term, to));
          return to;
        });
        return result ? normal(result, around) : term;
      };
      return { isPositive: literal.isPositive, atom: inside(literal.atom, (atom) => atom) };
    });
    return reasons.length === 0 ? clause : changed(clause, literals, reasons);
  }

  /** What a rule makes of a term, if it applies. The matcher is left holding its instance. */
  private applied({ from, to, isOriented }: Rule, term: ClauseTerm): ClauseTerm | undefined {
    this.matcher.undo();
    if (!this.matcher.match(from, term)) return undefined;
    this.effort.spend();
    const result = this.matcher.matched(to);
    return isOriented || isGreater(term, result) ? result : undefined;
  }

  private instanceOf(clause: Clause): Reason {
    return { kind: 'clause', clause, values: ownVariables(clause).map(this.matcher.valueOf) };
  }
}
