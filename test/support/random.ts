import fc from 'fast-check';

/** A small seeded generator, for structures that are easier to grow than to describe to fast-check. */
export class Random {
  constructor(private state: number) {}

  /** mulberry32 */
  next() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  below = (bound: number) => Math.floor(this.next() * bound);
  chance = (probability: number) => this.next() < probability;
  pick = <T>(items: readonly T[]) => items[this.below(items.length)];
}

/** Checks a property on `runs` seeds. The seeds are the same every time, and a failure reports its own. */
export function forSeeds(runs: number, property: (random: Random) => void) {
  const seeds = fc.noShrink(fc.noBias(fc.integer()));
  fc.assert(
    fc.property(seeds, (seed) => void property(new Random(seed))),
    { seed: 1992, numRuns: runs },
  );
}
