import { present } from '../base/problem.js';
import type { Fact } from '../calculi/term.js';
import { Theorem } from '../kernel/theorem.js';
import { sameDefinition } from '../logic/conversion.js';
import type { Definition } from '../logic/formula.js';
import { originalOf } from '../proofs/translation/systems.js';
import { MIRROR_SUFFIX, QUALIFIER, withNaming, type Naming } from '../syntax/naming.js';
import { qualified } from './hiding.js';
import type { Declaration, Library } from './library.js';

function factName({ declarations }: Library, fact: Fact): string {
  const own = fact.isMirror ? present(fact.mirror) : fact;
  const original = Theorem.is(own) ? originalOf(own) : own;
  const isIt = (declared?: Declaration) => declared?.kind === 'fact' && declared.theorem === original;
  const visible = declarations.get(fact.name);
  const name = isIt(visible)
    ? fact.name
    : (declarations.findKey((declared, key) => key.includes(QUALIFIER) && isIt(declared)) ?? fact.name);
  if (!fact.isMirror) return name;
  return (visible && declarations.has(name + MIRROR_SUFFIX) ? qualified(name, visible.origin) : name) + MIRROR_SUFFIX;
}

function definitionName({ definitions }: Library, definition: Definition): string {
  const visible = definitions.get(definition.name)?.definition;
  if (!visible || sameDefinition(visible, definition)) return definition.name;
  return definitions.findKey((entry) => entry.definition === definition) ?? definition.name;
}

class LibraryNaming implements Naming {
  constructor(private readonly source: Library | (() => Library)) {}

  private get library(): Library {
    return typeof this.source === 'function' ? this.source() : this.source;
  }

  nameOf(named: Definition | Fact): string {
    return 'sequent' in named ? factName(this.library, named) : definitionName(this.library, named);
  }

  symbol(name: string): string {
    return name;
  }

  hasLists(): boolean {
    return ['nil', 'cons'].every((name) => this.library.symbols.get(name)?.kind === 'constructor');
  }

  epoch(): object {
    return this.library.epoch;
  }
}

/** Does `work` with things called as they are in a library, which may change meanwhile. */
export const withNamesOf = <T>(library: Library | (() => Library), work: () => T): T =>
  withNaming(new LibraryNaming(library), work);
