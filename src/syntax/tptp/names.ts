// The names that TPTP's words get in a script.
import { NameSupply } from '../../logic/names.js';
import { isReserved } from '../lexer.js';

/** A name that a script can hold, as close to `word` as may be. `prefix` goes before one that begins with no letter. */
export function legalName(word: string, prefix: string): string {
  const plain = word
    .replace(/[^A-Za-z0-9_]+/g, '_')
    .replace(/^_+|(?<!_)_+$/g, '')
    .slice(0, 60);
  const name = /^[A-Za-z]/.test(plain) ? plain : prefix + plain;
  return isReserved(name) || ['True', 'False', 'tp'].includes(name) ? `${name}_` : name;
}

/** A bound name with a capital would be a predicate variable. */
export const variableName = (word: string): string => legalName(word.toLowerCase(), 'x');

/** Gives each thing a name of its own, and the same one each time. */
export class TptpNames {
  /** What was written, for each name that differs from it. */
  readonly changed = new Map<string, string>();
  private readonly names = new Map<string, string>();
  private readonly supply = new NameSupply();

  /** `key` tells the thing from all others, and `written` is how the problem spells it. */
  nameFor(key: string, written: string, hint: string): string {
    let name = this.names.get(key);
    if (name === undefined) {
      this.names.set(key, (name = this.supply.take(hint)));
      if (name !== written) this.changed.set(name, written);
    }
    return name;
  }
}
