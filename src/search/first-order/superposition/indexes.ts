// Two ways to file things under terms. Both may offer a thing that does not fit, and neither misses one that does.
import type { ClauseTerm, FunctionSymbol } from '../clauses/terms.js';

interface Branch<T> {
  readonly children: Map<FunctionSymbol | undefined, Branch<T>>;
  readonly items: T[];
}

/** The terms that are still to be read. */
type Rest = { readonly term: ClauseTerm; readonly rest: Rest } | undefined;

const newBranch = <T>(): Branch<T> => ({ children: new Map(), items: [] });

/** A discrimination tree, for finding the patterns that match a term. */
export class PatternIndex<T> {
  private readonly root = newBranch<T>();

  add(pattern: ClauseTerm, item: T): void {
    const descend = (branch: Branch<T>, { operator, args }: ClauseTerm): Branch<T> => {
      let child = branch.children.get(operator);
      if (!child) branch.children.set(operator, (child = newBranch()));
      return args.reduce(descend, child);
    };
    descend(this.root, pattern).items.push(item);
  }

  /** The first result that `use` has for an item. */
  find<Result>(term: ClauseTerm, use: (item: T) => Result | undefined): Result | undefined {
    function search(branch: Branch<T> | undefined, pending: Rest): Result | undefined {
      if (!branch) return undefined;
      if (!pending) {
        for (const item of branch.items) {
          const result = use(item);
          if (result !== undefined) return result;
        }
        return undefined;
      }
      const { operator, args } = pending.term;
      const exact = operator && branch.children.get(operator);
      let inside = pending.rest;
      if (exact) for (let at = args.length - 1; at >= 0; at--) inside = { term: args[at] as ClauseTerm, rest: inside };
      return search(branch.children.get(undefined), pending.rest) ?? search(exact, inside);
    }
    return search(this.root, { term, rest: undefined });
  }
}

/** Lists by outermost symbol, for finding the terms that unify with a term. */
export class SymbolIndex<T> {
  private readonly lists = new Map<FunctionSymbol | undefined, T[]>();

  add({ operator }: ClauseTerm, item: T): void {
    const list = this.lists.get(operator);
    if (list) list.push(item);
    else this.lists.set(operator, [item]);
  }

  candidates({ operator }: ClauseTerm): readonly T[] {
    if (!operator) return [...this.lists.values()].flat();
    return (this.lists.get(operator) ?? []).concat(this.lists.get(undefined) ?? []);
  }
}
