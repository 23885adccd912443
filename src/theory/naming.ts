import { present } from '../base/problem.js';
import type { Fact } from '../calculi/term.js';
import { Theorem } from '../kernel/theorem.js';
import { sameDefinition } from '../logic/conversion.js';
import type { Definition } from '../logic/formula.js';
import { originalOf } from '../proofs/translation/systems.js';
import { MIRROR_SUFFIX, QUALIFIER, withNaming } from '../syntax/naming.js';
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

/** Does `work` with things called as they are in a library, which may change meanwhile. */
export function withNamesOf<T>(library: Library | (() => Library), work: () => T): T {
  const now = typeof library === 'function' ? library : () => library;
  const isConstructor = (name: string) => now().symbols.get(name)?.kind === 'constructor';
  return withNaming(
    {
      nameOf: (named) => ('sequent' in named ? factName(now(), named) : definitionName(now(), named)),
      symbol: (name) => name,
      hasLists: () => isConstructor('nil') && isConstructor('cons'),
      epoch: () => now().epoch,
    },
    work,
  );
}
