// What things are called depends on the script: a name that another hides is printed as `name@theory`.
import type { Fact } from '../calculi/term.js';
import type { Definition } from '../logic/formula.js';

export interface Naming {
  nameOf(named: Definition | Fact): string;
  /** The name of a symbol that is no eigenvariable. */
  symbol(name: string): string;
  /** Whether `nil` and `cons` are constructors, and so are printed as `[]` and `::`. */
  hasLists(): boolean;
  /** Facts keep their names for as long as this stays the same. */
  epoch(): object;
}

export const QUALIFIER = '@';
/** A fixed symbol that a variable hides is `name@fixed`. */
export const FIXED = `${QUALIFIER}fixed`;
export const MIRROR_SUFFIX = '_rev';

export const unqualified = (name: string): string => name.split(QUALIFIER, 1)[0] as string;

let current: Naming = {
  nameOf: (named) => named.name + ('isMirror' in named && named.isMirror ? MIRROR_SUFFIX : ''),
  symbol: (name) => name,
  hasLists: () => false,
  epoch: () => naming,
};

export const naming = (): Naming => current;

/** For what holds the names of axioms, as a program does. */
export function cacheByNaming<Key extends object, Value>(): () => WeakMap<Key, Value> {
  const caches = new WeakMap<object, WeakMap<Key, Value>>();
  return () => {
    const epoch = current.epoch();
    const cache = caches.get(epoch) ?? new WeakMap<Key, Value>();
    caches.set(epoch, cache);
    return cache;
  };
}

/** The naming is ambient, like the budget, since formulas are printed in messages at every layer. */
export function withNaming<T>(chosen: Naming, work: () => T): T {
  const outer = current;
  current = chosen;
  try {
    return work();
  } finally {
    current = outer;
  }
}
