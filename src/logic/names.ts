// A unique name is a hint, `#` and a serial number. No script can spell one, and printers show only the hint.

let serial = 0;

/** What a binder keeps of its unique name. */
export function withoutSerial(name: string): string {
  const mark = name.indexOf('#');
  return mark < 0 ? name : name.slice(0, mark);
}

/** Whether it names a conclusion A that the goal shows as a hypothesis ¬A. Views then show it so too. */
export const isNegatedName = (name: string): boolean => name.startsWith('¬');
export const uniqueNegatedName = (label: string): string => `¬${uniqueName(label)}`;

export const hintOf = (name: string): string => withoutSerial(isNegatedName(name) ? name.slice(1) : name);

export const isUnique = (name: string): boolean => name.includes('#');
export const uniqueName = (hint: string): string => `${hintOf(hint)}#${++serial}`;

/** The first of `hint`, `hint1`, `hint2`, … that is not taken. Saved scripts rely on this order. */
export function availableName(hint: string, isTaken: (name: string) => boolean): string {
  if (!isTaken(hint)) return hint;
  const stem = hint.replace(/\d+$/, '');
  for (let suffix = 1; ; suffix++) if (!isTaken(`${stem}${suffix}`)) return `${stem}${suffix}`;
}

/** Hands out names that differ from one another and from `reserved`, in constant time each. */
export class NameSupply {
  private readonly taken: Set<string>;
  private readonly lastSuffix = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  take(hint: string): string {
    let name = hintOf(hint);
    const stem = name.replace(/\d+$/, '');
    while (this.taken.has(name)) {
      const suffix = (this.lastSuffix.get(stem) ?? 0) + 1;
      this.lastSuffix.set(stem, suffix);
      name = `${stem}${suffix}`;
    }
    this.taken.add(name);
    return name;
  }

  /** Gives back a name whose scope has ended. */
  release(name: string): void {
    this.taken.delete(name);
    const [, stem = name, suffix] = /^(.*?)(\d+)$/.exec(name) ?? [];
    if (Number(suffix) === this.lastSuffix.get(stem)) this.lastSuffix.set(stem, Number(suffix) - 1);
  }
}

const WORDS = new Map(
  Object.entries({
    '+': 'plus',
    '*': 'times',
    '++': 'append',
    '^': 'power',
    '∘': 'compose',
    '<': 'less',
    '<=': 'at_most',
    '∈': 'member',
    '⊆': 'subset',
  }),
);

/** A symbol as a name, for its theorems and for Coq. */
export const wordFor = (symbol: string): string => WORDS.get(symbol) ?? symbol;
