// A declaration that another hides stays in its table, as `name@theory`.
import { basename, extname } from 'node:path';
import type { OrderedMap } from 'immutable';
import { availableName, wordFor } from '../logic/names.js';
import { QUALIFIER, unqualified } from '../syntax/naming.js';
import type { Origin } from './data.js';

interface Placed {
  readonly origin: Origin;
}

export function qualified(name: string, { file }: Origin): string {
  const theory = basename(file, extname(file))
    .normalize('NFC')
    .replace(/[^\p{L}\p{N}_]|[λμ]|\p{Default_Ignorable_Code_Point}/gu, '_');
  return `${wordFor(unqualified(name))}${QUALIFIER}${theory || 'script'}`;
}

/** A name that nothing hides may be qualified too. */
export function entryOf<T extends Placed>(table: OrderedMap<string, T>, name: string): T | undefined {
  const found = table.get(name);
  if (found || !name.includes(QUALIFIER)) return found;
  const visible = table.get(unqualified(name));
  return visible && qualified(name, visible.origin) === name ? visible : undefined;
}

/** Keeps an entry under its qualified name. Two files may have one name, and are then numbered. */
export function withHidden<T extends Placed>(
  table: OrderedMap<string, T>,
  name: string,
  entry: T,
): OrderedMap<string, T> {
  return table.set(
    availableName(qualified(name, entry.origin), (key) => (table.get(key) ?? entry) !== entry),
    entry,
  );
}
