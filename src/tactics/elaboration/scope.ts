import { Map } from 'immutable';
import { free, TOP } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { FALSE, type Binder, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { symbolOf } from '../../logic/symbols.js';
import type { Word } from '../../syntax/raw.js';
import { entryNamed, type Entry, type Goal, type GoalSide } from '../goal.js';

/** What a part of a term may refer to. Inside a term, a binder may hide a label. */
export interface TermScope extends Pick<Goal, GoalSide | 'symbols'> {
  /** For each `try`, where its `raise` jumps to, and with what. */
  readonly handlers: Map<string, { readonly target: Term; readonly value: Term }>;
}

export const scopeOf = ({ hypotheses, conclusions, symbols }: Goal): TermScope => ({
  hypotheses,
  conclusions,
  symbols,
  handlers: Map(),
});

/** The scope under a binder, and the binder's unique name. */
export function extend(
  scope: TermScope,
  side: GoalSide,
  { text }: Pick<Word, 'text'>,
  formula: Formula,
): [TermScope, string] {
  const name = uniqueName(text);
  return [text === '_' ? scope : { ...scope, [side]: scope[side].set(text, { formula, term: free(name) }) }, name];
}

export const withEigenvariable = (scope: TermScope, name: string, binder: Binder): TermScope => ({
  ...scope,
  symbols: scope.symbols.set(name, symbolOf(binder)),
});

/** A named conclusion, or `tp`. */
export const conclusionNamed = (scope: Pick<Goal, GoalSide>, name: Word): Entry =>
  name.text === 'tp' && !scope.conclusions.has('tp')
    ? { formula: FALSE, term: TOP }
    : entryNamed(scope, 'conclusions', name);
