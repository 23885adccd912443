// A persistent map from names, for a table whose history is almost a straight line, as a script's declarations are.
//
// Its versions share one log of changes, and each sees the log up to its own length. Changing the newest version
// takes constant time. Changing an older one, as after an undo, first copies its part of the log.

interface Change<Value> {
  readonly name: string;
  /** Nothing, if the name was deleted. */
  readonly value: Value | undefined;
  readonly position: number;
  /** The change to the same name before this one. */
  readonly earlier: Change<Value> | undefined;
}

export class Journal<Value extends object> implements Iterable<[string, Value]> {
  static readonly EMPTY = new Journal<never>([], new Map(), 0);

  private constructor(
    private readonly log: Change<Value>[],
    private readonly latest: Map<string, Change<Value>>,
    private readonly length: number,
  ) {}

  get(name: string): Value | undefined {
    let change = this.latest.get(name);
    while (change && change.position >= this.length) change = change.earlier;
    return change?.value;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** A name that is already there keeps its place. */
  set(name: string, value: Value): Journal<Value> {
    return this.get(name) === value ? this : this.newest().changed(name, value);
  }

  delete(name: string): Journal<Value> {
    return this.has(name) ? this.newest().changed(name, undefined) : this;
  }

  /** The entries, oldest first. */
  toMap(): Map<string, Value> {
    const entries = new Map<string, Value>();
    for (const { name, value } of this.log.slice(0, this.length))
      if (value) entries.set(name, value);
      else entries.delete(name);
    return entries;
  }

  keys(): string[] {
    return [...this.toMap().keys()];
  }

  values(): Value[] {
    return [...this.toMap().values()];
  }

  [Symbol.iterator](): Iterator<[string, Value]> {
    return this.toMap().entries();
  }

  /** Whether the two have the very same values, under the same names and in the same order. */
  equals(other: Journal<Value>): boolean {
    const [own, others] = [[...this].flat(), [...other].flat()];
    return own.length === others.length && own.every((part, at) => part === others[at]);
  }

  /** The same table, at the end of a log. The empty one is shared by every script, so its log is never written. */
  private newest(): Journal<Value> {
    if (this.length > 0 && this.length === this.log.length) return this;
    let copy = new Journal<Value>([], new Map(), 0);
    for (const [name, value] of this) copy = copy.changed(name, value);
    return copy;
  }

  private changed(name: string, value: Value | undefined): Journal<Value> {
    const { log, latest } = this;
    const change = { name, value, position: log.length, earlier: latest.get(name) };
    log.push(change);
    latest.set(name, change);
    return new Journal(log, latest, log.length);
  }
}
