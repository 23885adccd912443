// What a script has declared so far. Every part is persistent, so a state can be kept for undo at no cost.
import { Map, OrderedMap } from 'immutable';
import { Problem } from '../base/problem.js';
import { didYouMean } from '../base/wording.js';
import type { Term } from '../calculi/term.js';
import type { Theorem } from '../kernel/theorem.js';
import type { Definition, Individual } from '../logic/formula.js';
import { wordFor } from '../logic/names.js';
import type { FreeSymbol } from '../logic/symbols.js';
import { FIXED, unqualified } from '../syntax/naming.js';
import type { RawTerm, Word } from '../syntax/raw.js';
import type { SymbolTable } from '../syntax/symbol-scope.js';
import type { DataDeclaration, Origin, SymbolDeclaration } from './data.js';
import { entryOf } from './hiding.js';

export type { Origin };

/** What a name in a term can stand for. */
export type Declaration = { readonly origin: Origin } & (
  | { readonly kind: 'fact'; readonly theorem: Theorem }
  | { readonly kind: 'term'; readonly term: Term; readonly raw: RawTerm }
  /** A theorem that has no proof: its own failed, or is still open. */
  | { readonly kind: 'failed' | 'open' }
);

export interface Library {
  readonly declarations: OrderedMap<string, Declaration>;
  readonly definitions: OrderedMap<string, { readonly origin: Origin; readonly definition: Definition }>;
  /** The symbols of every `assume`, `equation`, `define`, `data` and `function`. */
  readonly fixed: Map<string, { readonly symbol: FreeSymbol; readonly by: string }>;
  /** The constructors and the defined functions. */
  readonly symbols: Map<string, SymbolDeclaration>;
  readonly types: Map<Definition, DataDeclaration>;
  /** A new object whenever a name is hidden. */
  readonly epoch: object;
}

export const EMPTY_LIBRARY: Library = {
  declarations: OrderedMap(),
  definitions: OrderedMap(),
  fixed: Map(),
  symbols: Map(),
  types: Map(),
  epoch: {},
};

export const symbolTableOf = (library: Library): SymbolTable => ({
  defined: () => library.symbols.keys(),
  definition: (name) => entryOf(library.definitions, name)?.definition,
  symbol: (name) => library.fixed.get(name.endsWith(FIXED) ? unqualified(name) : name)?.symbol,
});

export const symbolDeclaration = ({ symbols }: Library, { head, args }: Individual): SymbolDeclaration | undefined => {
  const declared = typeof head === 'string' ? symbols.get(head) : undefined;
  return declared?.arguments.length === args.length ? declared : undefined;
};

export function fixing(library: Library, symbols: Iterable<FreeSymbol>, by: string): Library {
  let { fixed } = library;
  for (const symbol of symbols) if (!fixed.has(symbol.name)) fixed = fixed.set(symbol.name, { symbol, by });
  return { ...library, fixed };
}

/** The theorem, axiom or term of this name, if there is one. Naming a theorem without a proof is an error. */
export function usable(
  library: Library,
  { text, at }: Pick<Word, 'text'> & Partial<Word>,
): Extract<Declaration, { kind: 'fact' | 'term' }> | undefined {
  const found = entryOf(library.declarations, text);
  if (!found || found.kind === 'fact' || found.kind === 'term') return found;
  if (found.kind === 'open') throw new Problem(`${text} is still being proved, so it cannot be used yet.`, { at });
  throw new Problem(`${text} cannot be used: its proof on line ${found.origin.line} failed.`, { at });
}

export function theoremNamed(library: Library, name: Word): Theorem {
  const found = usable(library, name);
  if (found?.kind === 'fact') return found.theorem;
  if (found) throw new Problem(`${name.text} is a term, not a theorem.`, name);
  throw new Problem(`There is no theorem called ${name.text}.`, {
    at: name.at,
    hint: didYouMean(name.text, library.declarations.keys()),
  });
}

export function expectDefinition({ definitions, symbols }: Library, { text, at }: Word): void {
  if (symbols.has(text))
    throw new Problem(`${text} is defined by equations, so it cannot be unfolded.`, {
      at,
      hint: `Use \`simp\`, or \`rewrite ${wordFor(text)}_1\`.`,
    });
  if (!definitions.has(text))
    throw new Problem(`${text} is not a definition.`, { at, hint: didYouMean(text, definitions.keys()) });
}
