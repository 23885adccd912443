// Persistent sets of natural numbers, as binary tries. A range costs as little as one member, and an operation that
// changes nothing gives back the same object, so sets share their parts and a union skips what they share.

/** A part of the numbers below `size`, a power of two: all of them, or some of each half. */
interface Trie {
  readonly size: number;
  readonly isFull: boolean;
  readonly low: Levels;
  /** Counted from `size / 2`. */
  readonly high: Levels;
}

/** `undefined` is the empty set. */
export type Levels = Trie | undefined;

const joined = (size: number, low: Levels, high: Levels): Levels => (high ? { size, isFull: false, low, high } : low);

/** The numbers that are at least `from`, and less than `to`. */
export function range(from: number, to: number): Levels {
  if (to <= Math.max(from, 0)) return undefined;
  const size = 2 ** (32 - Math.clz32(to - 1));
  if (from <= 0 && to === size) return { size, isFull: true, low: undefined, high: undefined };
  return joined(size, range(from, size / 2), range(from - size / 2, to - size / 2));
}

export function has(set: Levels, level: number): boolean {
  if (!set || level < 0 || level >= set.size) return false;
  return set.isFull || (level < set.size / 2 ? has(set.low, level) : has(set.high, level - set.size / 2));
}

/** The greatest member, or −1. */
export function highest(set: Levels): number {
  if (!set) return -1;
  return set.isFull ? set.size - 1 : set.size / 2 + highest(set.high);
}

/** The members that are less than `limit`. */
export function below(set: Levels, limit: number): Levels {
  if (!set || limit >= set.size) return set;
  if (set.isFull || limit <= 0) return range(0, limit);
  const [low, high] = [below(set.low, limit), below(set.high, limit - set.size / 2)];
  return low === set.low && high === set.high ? set : joined(set.size, low, high);
}

export function union(a: Levels, b: Levels): Levels {
  if (!a || !b || a === b) return a ?? b;
  const large = a.size < b.size ? b : a;
  const small = large === a ? b : a;
  if (large.isFull) return large;
  if (small.size === large.size && small.isFull) return small;
  const [low, high] =
    small.size < large.size ? [union(large.low, small), large.high] : [union(a.low, b.low), union(a.high, b.high)];
  return low === large.low && high === large.high ? large : joined(large.size, low, high);
}
