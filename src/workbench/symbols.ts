// `\to` and its like become symbols as they are typed.
import { spell } from '../base/notation.js';

/** No name is a single letter, so `\x` is always a λ. */
export const SYMBOL_NAMES: Readonly<Record<string, readonly string[]>> = {
  '→': ['to', 'imp', 'implies', 'rightarrow'],
  '↔': ['iff', 'leftrightarrow'],
  '∧': ['and', 'land', 'wedge'],
  '∨': ['or', 'lor', 'vee'],
  '¬': ['not', 'neg', 'lnot'],
  '−': ['minus'],
  '⊤': ['top'],
  '⊥': ['bot'],
  '∀': ['forall', 'all'],
  '∃': ['exists', 'ex'],
  '⊢': ['vdash', 'turnstile'],
  λ: ['lambda', 'lam'],
  μ: ['mu'],
  μ̃: ['mutilde'],
  '⟨': ['langle'],
  '⟩': ['rangle'],
  '·': ['cdot'],
  '←': ['gets', 'leftarrow'],
};

const SYMBOLS = new Map(
  Object.entries(SYMBOL_NAMES).flatMap(([symbol, names]) => names.map((name) => [name, symbol] as const)),
);

/** The backslash of `/\` begins no name. */
export const ESCAPE = /(?<!\/)\\([a-z]+)$/;

export const symbolEscapes = (): string[] => Array.from(SYMBOLS.keys(), (name) => `\\${name}`);

/**
 * The text before the cursor, once `next` is about to be typed. A name turns into its symbol when it is over,
 * unless a dot shows that it was the variable of a λ, as in `\top. top`.
 */
export function withTypedSymbol(before: string, next: string, ascii: boolean): string {
  if (/^[\p{L}\p{N}_'.]/u.test(next)) return before;
  const match = ESCAPE.exec(before.slice(-20));
  const symbol = match && SYMBOLS.get(match[1] ?? '');
  if (!symbol) return before;
  return before.slice(0, -match[0].length) + spell(symbol, ascii);
}
