// A persistent map from names, in the order in which they were first set.
//
// Most goals have a handful of labels, and most changes are to the newest entries. So those are kept in arrays, which
// cost a fraction of what an OrderedMap does, and they move into one in batches.
import { OrderedMap } from 'immutable';

const MOST_RECENT = 16;

type Test<Value> = (value: Value, name: string) => boolean;

export class OrderedTable<Value extends object> implements Iterable<readonly [string, Value]> {
  static readonly EMPTY = new OrderedTable<never>(OrderedMap(), [], []);

  private constructor(
    private readonly older: OrderedMap<string, Value>,
    /** The newest names, none of which is in `older`, and their values. */
    private readonly names: readonly string[],
    private readonly recent: readonly Value[],
  ) {}

  static of<Value extends object>(entries: Iterable<readonly [string, Value]>): OrderedTable<Value> {
    let table: OrderedTable<Value> = OrderedTable.EMPTY;
    for (const [name, value] of entries) table = table.set(name, value);
    return table;
  }

  get size(): number {
    return this.older.size + this.names.length;
  }

  get(name: string): Value | undefined {
    const at = this.names.indexOf(name);
    return at >= 0 ? this.recent[at] : this.older.size > 0 ? this.older.get(name) : undefined;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** A name that is already there keeps its place. A change that changes nothing gives back the same table. */
  set(name: string, value: Value): OrderedTable<Value> {
    const { older, names, recent } = this;
    const old = this.get(name);
    if (old === value) return this;
    if (old !== undefined) {
      const at = names.indexOf(name);
      return at < 0
        ? new OrderedTable(older.set(name, value), names, recent)
        : new OrderedTable(older, names, recent.with(at, value));
    }
    if (names.length < MOST_RECENT) return new OrderedTable(older, [...names, name], [...recent, value]);
    const all = older.withMutations((map) => names.forEach((each, at) => map.set(each, recent[at] as Value)));
    return new OrderedTable(all, [name], [value]);
  }

  delete(name: string): OrderedTable<Value> {
    const { older, names, recent } = this;
    const at = names.indexOf(name);
    if (at >= 0) return new OrderedTable(older, names.toSpliced(at, 1), recent.toSpliced(at, 1));
    return older.has(name) ? new OrderedTable(older.delete(name), names, recent) : this;
  }

  filter(test: Test<Value>): OrderedTable<Value> {
    return OrderedTable.of([...this].filter(([name, value]) => test(value, name)));
  }

  /** The oldest name whose entry passes the test. */
  findName(test: Test<Value>): string | undefined {
    return this.older.findKey(test) ?? this.names.find((name, at) => test(this.recent[at] as Value, name));
  }

  /** The newest name whose entry passes the test. The entries are tried from the newest back. */
  findLastName(test: Test<Value>): string | undefined {
    return this.names.findLast((name, at) => test(this.recent[at] as Value, name)) ?? this.older.findLastKey(test);
  }

  find(test: Test<Value>): Value | undefined {
    const name = this.findName(test);
    return name === undefined ? undefined : this.get(name);
  }

  findLast(test: Test<Value>): Value | undefined {
    const name = this.findLastName(test);
    return name === undefined ? undefined : this.get(name);
  }

  keys(): string[] {
    return [...this.older.keys(), ...this.names];
  }

  values(): Value[] {
    const values: Value[] = [];
    this.older.forEach((value) => values.push(value));
    return values.concat(this.recent);
  }

  *[Symbol.iterator](): Iterator<readonly [string, Value]> {
    yield* this.older;
    for (const [at, name] of this.names.entries()) yield [name, this.recent[at] as Value];
  }

  /** The newest entries, newest first. */
  *newest(most = Infinity): Generator<readonly [string, Value]> {
    const { older, names, recent } = this;
    for (let at = names.length - 1; at >= 0 && most-- > 0; at--) yield [names[at] as string, recent[at] as Value];
    if (most > 0) yield* older.entrySeq().reverse().take(most);
  }
}
