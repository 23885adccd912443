// What a script has declared so far. Every part is persistent, so a state can be kept for undo at no cost.
import { Map, OrderedMap } from 'immutable';
import { Problem } from '../base/problem.js';
import { didYouMean } from '../base/wording.js';
import type { Term } from '../calculi/term.js';
import type { Theorem } from '../kernel/theorem.js';
import type { Definition } from '../logic/formula.js';
import type { FreeSymbol } from '../logic/symbols.js';
import type { RawTerm, Word } from '../syntax/raw.js';
import type { SymbolTable } from '../syntax/resolve-formula.js';

export interface Origin {
  readonly file: string;
  readonly line: number;
}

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
  /** The symbols of every `assume`, `equation` and `define`. */
  readonly fixed: Map<string, { readonly symbol: FreeSymbol; readonly by: string }>;
}

export const EMPTY_LIBRARY: Library = { declarations: OrderedMap(), definitions: OrderedMap(), fixed: Map() };

export const symbolTableOf = (library: Library): SymbolTable => ({
  definition: (name) => library.definitions.get(name)?.definition,
  symbol: (name) => library.fixed.get(name)?.symbol,
});

/** The theorem, axiom or term of this name, if there is one. Naming a theorem without a proof is an error. */
export function usable(
  library: Library,
  { text, at }: Pick<Word, 'text'> & Partial<Word>,
): Extract<Declaration, { kind: 'fact' | 'term' }> | undefined {
  const found = library.declarations.get(text);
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

export function expectDefinition({ definitions }: Library, { text, at }: Word): void {
  if (!definitions.has(text))
    throw new Problem(`${text} is not a definition.`, { at, hint: didYouMean(text, definitions.keys()) });
}
