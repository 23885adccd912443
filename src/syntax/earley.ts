// Runs a nearley grammar on tokens that are already made.
import nearley from 'nearley';
import { tick } from '../base/limits.js';
import type { Token } from './lexer.js';

/** A token that the parser could have taken, and the rule that wanted it. */
export interface Expectation {
  readonly rule: string;
  /** Whether the token would have begun that rule. */
  readonly begins: boolean;
  readonly literal?: string;
  readonly type?: string;
}

export type ParseOutcome<T> =
  | { readonly parsed: T }
  /** `position` is that of the token that does not fit, or the number of tokens if they end too soon. */
  | { readonly position: number; readonly expected: readonly Expectation[] };

/** The part of nearley's chart that its types leave out. */
interface Chart {
  current: number;
  table: { scannable: { dot: number; rule: { name: string; symbols: { literal?: string; type?: string }[] } }[] }[];
}

const MISMATCH = 'mismatch';

class Parser extends nearley.Parser {
  // nearley's own report takes seconds on deep input.
  reportError = () => MISMATCH;
}

export function runGrammar<T>(grammar: nearley.Grammar, tokens: readonly Token[]): ParseOutcome<T> {
  let position = 0;
  let interruption: unknown;
  const next = () => {
    // nearley would take anything thrown here for a lexer's error, and spend seconds describing it.
    try {
      tick(20);
    } catch (error) {
      interruption = error;
      return undefined;
    }
    const token = tokens[position++];
    // A string must not match the literal that it spells.
    return token?.type === 'string' ? { ...token, text: `"${token.text}"` } : token;
  };
  const lexer = { reset: () => undefined, save: () => ({}), formatError: () => '', next };
  const parser = new Parser(grammar, { lexer: lexer as unknown as nearley.Lexer });
  try {
    const [parsed] = parser.feed('').results as T[];
    if (interruption) throw interruption;
    if (parsed !== undefined) return { parsed };
  } catch (error) {
    if (!(error instanceof Error) || error.message !== MISMATCH) throw error;
  }
  const { table, current } = parser as unknown as Chart;
  const expected = (table[current]?.scannable ?? []).map(({ rule, dot }) => ({
    rule: rule.name,
    begins: dot === 0,
    ...rule.symbols[dot],
  }));
  return { position: current, expected };
}

export function grammarFrom(rules: nearley.CompiledRules, start: string): nearley.Grammar {
  return nearley.Grammar.fromCompiled({ ...rules, ParserStart: start });
}
