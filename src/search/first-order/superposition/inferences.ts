// Ordered resolution and superposition, after Bachmair and Ganzinger.
import { conclude, ownVariables, rewriting, type Clause, type Literal, type Reason } from '../clauses/clause.js';
import {
  Bindings,
  clauseVariable,
  EQUALITY,
  equation,
  isOpaque,
  mapVariables,
  replaceSubterm,
  REWRITTEN,
  same,
  sidesOf,
  type ClauseTerm,
  type TermPath,
} from '../clauses/terms.js';
import type { Effort } from '../effort.js';
import { SymbolIndex } from './indexes.js';
import { eligible, isGreater, type Restriction } from './order.js';

/** A clause as a premise, over the even variables or over the odd ones. */
interface Premise {
  readonly clause: Clause;
  readonly literals: readonly Literal[];
  readonly reason: Reason;
}

/** A term in an eligible literal: its atom, or what stands at `path` in that. */
interface Place {
  readonly premise: Premise;
  readonly at: number;
  readonly literal: Literal;
  readonly path: TermPath;
  readonly term: ClauseTerm;
}

interface Places {
  readonly positive: Place[];
  readonly negative: Place[];
  /** The sides of equations that may replace, and the terms that may be replaced. */
  readonly sources: Place[];
  readonly targets: Place[];
}

const PARTNERS = { positive: 'negative', negative: 'positive', sources: 'targets', targets: 'sources' } as const;
const ROLES = Object.keys(PARTNERS) as (keyof Places)[];

const others = ({ premise, at }: Place) => premise.literals.toSpliced(at, 1);
const oppositeSide = ({ literal, path }: Place) => sidesOf(literal.atom)[path[0] === 0 ? 1 : 0];

function premiseOf(clause: Clause, parity: 0 | 1): Premise {
  const renamed = (atom: ClauseTerm) => mapVariables(atom, (one) => clauseVariable(one.variable + 1));
  return {
    clause,
    literals:
      parity === 0
        ? clause.literals
        : clause.literals.map(({ isPositive, atom }) => ({ isPositive, atom: renamed(atom) })),
    reason: { kind: 'clause', clause, values: ownVariables(clause, parity) },
  };
}

function placesIn(premise: Premise, positions: readonly number[]): Places {
  const places: Places = { positive: [], negative: [], sources: [], targets: [] };
  for (const at of positions) {
    const literal = premise.literals[at] as Literal;
    const { atom, isPositive } = literal;
    const place = (term: ClauseTerm, path: TermPath) => ({ premise, at, literal, path, term });
    const descend = (term: ClauseTerm, path: TermPath): void => {
      if (term.operator) places.targets.push(place(term, path));
      if (!isOpaque(term)) term.args.forEach((arg, position) => descend(arg, [...path, position]));
    };
    if (atom.operator !== EQUALITY) places[isPositive ? 'positive' : 'negative'].push(place(atom, []));
    atom.args.forEach((arg, position) => {
      if (atom.operator === EQUALITY && isGreater(oppositeSide(place(arg, [position])), arg)) return;
      if (atom.operator === EQUALITY && isPositive) places.sources.push(place(arg, [position]));
      descend(arg, [position]);
    });
  }
  return places;
}

export class Inferences {
  private readonly unifier = new Bindings();
  private readonly indexes = {
    positive: new SymbolIndex<Place>(),
    negative: new SymbolIndex<Place>(),
    sources: new SymbolIndex<Place>(),
    targets: new SymbolIndex<Place>(),
  };

  constructor(
    private readonly strategy: Restriction,
    private readonly effort: Effort,
    private readonly isActive: (clause: Clause) => boolean,
  ) {}

  /** Adds a clause, and gives what follows from it and the active clauses in one step. */
  *add(clause: Clause): Generator<Clause> {
    this.effort.spend(clause.literals.length ** 2);
    const positions = eligible(clause.literals, this.strategy);
    const filed = placesIn(premiseOf(clause, 0), positions);
    for (const role of ROLES) for (const place of filed[role]) this.indexes[role].add(place.term, place);

    const premise = premiseOf(clause, 1);
    const places = placesIn(premise, positions);
    for (const at of positions) yield* this.alone(premise, at);
    for (const source of places.sources) yield* this.equalityFactors(source);
    for (const role of ROLES)
      for (const place of places[role])
        for (const partner of this.indexes[PARTNERS[role]].candidates(place.term)) {
          this.effort.spend(0.2);
          if (!this.isActive(partner.premise.clause) || !this.unifies(place.term, partner.term)) continue;
          if (role === 'sources') yield* this.superpose(place, partner);
          else if (role === 'targets') yield* this.superpose(partner, place);
          else yield this.derive([...others(place), ...others(partner)], [premise, partner.premise]);
        }
  }

  /** Equality resolution, and factoring. */
  private *alone(premise: Premise, at: number): Generator<Clause> {
    const { atom, isPositive } = premise.literals[at] as Literal;
    const rest = premise.literals.toSpliced(at, 1);
    if (atom.operator === EQUALITY) {
      if (!isPositive && this.unifies(...sidesOf(atom))) yield this.derive(rest, [premise]);
    } else if (isPositive)
      for (const other of rest)
        if (other.isPositive && this.unifies(atom, other.atom)) yield this.derive(rest, [premise]);
  }

  /** s = t ∨ s = u gives t ≠ u ∨ s = u. */
  private *equalityFactors(source: Place): Generator<Clause> {
    const [rest, t] = [others(source), oppositeSide(source)];
    for (const { atom, isPositive } of rest) {
      if (!isPositive || atom.operator !== EQUALITY) continue;
      const [left, right] = sidesOf(atom);
      for (const [s, u] of [
        [left, right],
        [right, left],
      ] as const) {
        if (!this.unifies(source.term, s) || !this.isLarger(source)) continue;
        const step = rewriting(source.literal, equation(s, REWRITTEN), t, u);
        yield this.derive([{ isPositive: false, atom: equation(t, u) }, ...rest], [source.premise], step);
      }
    }
  }

  /** s = t ∨ C and L[s] ∨ D give L[t] ∨ C ∨ D. */
  private *superpose(source: Place, target: Place): Generator<Clause> {
    const { literal, path } = target;
    if (!this.isLarger(source) || (literal.atom.operator === EQUALITY && !this.isLarger(target, literal.isPositive)))
      return;
    const replacement = oppositeSide(source);
    yield this.derive(
      [{ ...literal, atom: replaceSubterm(literal.atom, path, replacement) }, ...others(target), ...others(source)],
      [source.premise, target.premise],
      rewriting(literal, replaceSubterm(literal.atom, path, REWRITTEN), source.term, replacement),
    );
  }

  /** Whether, after unification, the place may still be in the greater side of its equation. */
  private isLarger(place: Place, strictly = true): boolean {
    this.effort.spend();
    const side = this.unifier.unified(place.literal.atom.args[place.path[0] ?? 0] as ClauseTerm);
    const opposite = this.unifier.unified(oppositeSide(place));
    return !isGreater(opposite, side) && !(strictly && same(opposite, side));
  }

  private unifies(a: ClauseTerm, b: ClauseTerm): boolean {
    this.unifier.undo();
    return this.unifier.unify(a, b);
  }

  private derive(literals: readonly Literal[], premises: readonly Premise[], ...steps: Reason[]): Clause {
    return conclude(this.unifier, {
      literals,
      reasons: [...premises.map(({ reason }) => reason), ...steps],
      isFromGoal: premises.some(({ clause }) => clause.isFromGoal),
    });
  }
}
