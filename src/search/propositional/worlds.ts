// Decides bi-intuitionistic logic, and so intuitionistic logic, with a SAT solver. It extends to subtraction the method
// of Claessen and Rosén's "SAT Modulo Intuitionistic Implications", with the restarts of Fiorentini's intuitR.
//
// A world is a valuation that obeys the laws. A false A → B demands a world above with A and without B; a true A − B
// demands such a world below. Where the solver finds none, its refutation gives a new law by →R or −L, and the world
// is lost. It ends when no world refutes the sequent, or when every demand is met: the worlds are then a countermodel.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { atomKey, type Model } from '../models/model.js';
import { isCompound, type Compound, type Proposition } from './propositions.js';
import type { Refutation } from './solver.js';
import type { ClauseTheory } from './theory.js';
import { fails, holds } from './trail.js';

interface World {
  readonly values: Uint8Array;
  /** For each demand that it does not meet itself, the world last found to meet it. */
  readonly witnesses: Map<Compound, World | undefined>;
}

const meets = (values: Uint8Array, { left, right }: Compound) => values[left.id] === 1 && values[right.id] === 0;

export const trueAtoms = (propositions: readonly Proposition[], values: Uint8Array): Set<string> =>
  new Set(propositions.flatMap(({ id, formula }) => (formula.kind === 'atom' && values[id] ? [atomKey(formula)] : [])));

class WorldSearch {
  private readonly worlds = new Set<World>();
  /** The largest come first: their witnesses tend to meet the others too. */
  private readonly demands: Compound[];
  /** What must stay true in higher worlds. The rest then does, as far as it matters. */
  private readonly persistent: Proposition[];

  constructor(private readonly theory: ClauseTheory) {
    const { left, right } = theory.met;
    this.demands = theory.propositions
      .filter(isCompound)
      .filter((each) => (each.kind === 'implies' ? right.has(each) : each.kind === 'minus' && left.has(each)))
      .reverse();
    this.persistent = theory.propositions.filter((each) =>
      each.kind === 'implies' ? left.has(each) : each.kind === 'minus' ? right.has(each) : !isCompound(each),
    );
  }

  run(): Refutation | Model['worlds'] {
    for (;;) {
      const outcome = present(this.theory.ask());
      if (outcome.kind === 'refuted') return outcome;
      const root = this.enter(outcome.values);
      while (this.worlds.has(root)) {
        const reached = new Set<World>();
        if (this.complete(root, reached)) return this.modelOf([...reached]);
      }
    }
  }

  private enter(values: Uint8Array): World {
    const open = this.demands.filter(
      (demand) => values[demand.id] === (demand.kind === 'minus' ? 1 : 0) && !meets(values, demand),
    );
    const world = { values, witnesses: new Map(open.map((demand) => [demand, undefined])) };
    this.worlds.add(world);
    return world;
  }

  /** Meets the demands of a world and of its witnesses, or stops at a world that is lost. */
  private complete(world: World, reached: Set<World>): boolean {
    if (reached.has(world)) return true;
    reached.add(world);
    for (const [demand, known] of world.witnesses) {
      tick();
      const witness = known && this.worlds.has(known) ? known : this.witnessFor(world, demand);
      // A lost world is kept at work for as long as it gives laws, which spares a new search for each.
      if (!witness) continue;
      world.witnesses.set(demand, witness);
      if (!this.worlds.has(world) || !this.complete(witness, reached)) return false;
    }
    return this.worlds.has(world);
  }

  private witnessFor(world: World, demand: Compound): World | undefined {
    const { theory } = this;
    const isUpward = demand.kind === 'implies';
    for (const other of this.worlds) {
      tick();
      if (meets(other.values, demand) && (isUpward ? this.isBelow(world, other) : this.isBelow(other, world)))
        return other;
    }
    tick(theory.propositions.length);
    // The largest formulas come first, since a law about them covers the most worlds.
    const kept = theory.propositions.filter(({ id }) => world.values[id] === (isUpward ? 1 : 0)).reverse();
    const assumptions = [
      holds(demand.left.id),
      fails(demand.right.id),
      ...kept.map(({ id }) => (isUpward ? holds(id) : fails(id))),
    ];
    const outcome = present(theory.ask(assumptions));
    if (outcome.kind === 'satisfied') return this.enter(outcome.values);
    this.learn(demand, outcome);
    return undefined;
  }

  private learn(subject: Compound, premise: Refutation): void {
    const { theory, worlds } = this;
    const isUpward = subject.kind === 'implies';
    const side = isUpward ? 'left' : 'right';
    const context = theory.sideOf(premise, side).filter((each) => each !== subject[side]);
    const [left, right] = isUpward ? [context, [subject]] : [[subject], context];
    theory.add(left, right, { rule: isUpward ? 'function' : 'coroutine', subject, context, premise });
    tick(worlds.size);
    for (const world of worlds)
      if (left.every(({ id }) => world.values[id]) && !right.some(({ id }) => world.values[id])) worlds.delete(world);
  }

  private isBelow(lower: World, upper: World): boolean {
    tick(this.persistent.length >> 3);
    return this.persistent.every(({ id }) => !lower.values[id] || upper.values[id]);
  }

  private modelOf(worlds: readonly World[]): Model['worlds'] {
    return worlds.map((world) => ({
      atoms: trueAtoms(this.persistent, world.values),
      above: worlds.flatMap((other, place) => (this.isBelow(world, other) ? [place] : [])),
    }));
  }
}

/** A refutation, which proves the theory's sequent, or a countermodel. */
export const searchWorlds = (theory: ClauseTheory): Refutation | Model['worlds'] => new WorldSearch(theory).run();
