import moo from 'moo';

export interface Token {
  /** `word`, `termKeyword`, `keyword`, `number`, `string`, `symbol` or `stray`, unless the reader has marked it. */
  readonly type: string;
  /** The ASCII spelling of a symbol, or the contents of a string. */
  readonly text: string;
  readonly at: number;
  readonly end: number;
}

/** The other spellings of each symbol. */
const SPELLINGS: Record<string, string> = {
  μ̃: 'mu~',
  'μ~': 'mu~',
  μ: 'mu',
  λ: '\\',
  '⊤': 'True',
  '⊥': 'False',
  '¬': '~',
  '∧': '/\\',
  '∨': '\\/',
  '−': '-',
  '→': '->',
  '⟶': '->',
  '←': '<-',
  '↔': '<->',
  '⟷': '<->',
  '∀': 'forall',
  '∃': 'exists',
  '⊢': '|-',
  '⟨': '<',
  '⟩': '>',
  '〈': '<',
  '〉': '>',
  '·': '::',
  '⋅': '::',
  '↦': '=>',
  '⇒': '=>',
  '≔': ':=',
  '×': '*',
  'get-context': 'catch',
  'set-context': 'throw',
};

const SYMBOLS = ['<->', '->', '<-', '|-', '/\\', '\\/', '::', ':=', '=>', 'mu~', ...'()[]{}<>|,.;:=+*-~\\'];

/** Not ours, but common enough to deserve a message of their own. */
export const FOREIGN_SYMBOLS: Record<string, string> = {
  '&': '/\\',
  '&&': '/\\',
  '^': '/\\',
  '||': '\\/',
  '!': '~',
  '<=>': '<->',
  '⇔': '<->',
  '==>': '->',
  '-->': '->',
  '⊃': '->',
  '≡': '<->',
  '==': '=',
  '!=': '~(t = u)',
  '<>': '~(t = u)',
  '≠': '~(t = u)',
  '|=': '|-',
  '⊨': '|-',
  '//': '#',
  '--': '#',
  '(*': '#',
  '%': '#',
  '–': '-',
  '—': '-',
  '’': "'",
  '′': "'",
  '“': '"',
  '”': '"',
};

const KEYWORDS = new Set(['forall', 'exists', 'as', 'in', 'with']);
const TERM_KEYWORDS = new Set(
  'mu catch throw let match cases of inl inr abort pack pack-context resume try raise'.split(' '),
);

export const isReserved = (name: string): boolean => KEYWORDS.has(name) || TERM_KEYWORDS.has(name);

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const anyOf = (texts: string[]) =>
  texts
    .sort((a, b) => b.length - a.length)
    .map(escaped)
    .join('|');
const NAME_PART = "(?![λμ])[\\p{L}\\p{M}\\p{N}_']";

const lexer = moo.compile({
  space: { match: /[\s\u200b-\u200d\u2060]+/u, lineBreaks: true },
  comment: /#[^\n]*/u,
  string: /"[^"\n]*"/u,
  hyphenated: new RegExp(`(?:(?:get|set|pack)-context|ong-stewart|ski-opt)(?!${NAME_PART})`, 'u'),
  symbol: new RegExp(
    anyOf([
      ...SYMBOLS,
      ...Object.keys(FOREIGN_SYMBOLS),
      ...Object.keys(SPELLINGS).filter((text) => !text.endsWith('context')),
    ]),
    'u',
  ),
  number: /[0-9]+/u,
  word: new RegExp(`(?:(?![λμ])[\\p{L}_]|\\?(?=[0-9]))(?:${NAME_PART})*`, 'u'),
  stray: /[^\s]/u,
});

function classify(kind: string | undefined, text: string): string {
  if (kind === 'number' || kind === 'string') return kind;
  if (kind === 'stray' || Object.hasOwn(FOREIGN_SYMBOLS, text)) return 'stray';
  if (KEYWORDS.has(text)) return 'keyword';
  if (TERM_KEYWORDS.has(text)) return 'termKeyword';
  return kind === 'symbol' && text !== 'True' && text !== 'False' ? 'symbol' : 'word';
}

/**
 * The tokens of `text`. It never fails: an unknown character is a `stray` token.
 * It stops inside more than `deepest` brackets, since the parser will refuse those whatever follows.
 */
export function tokenize(text: string, deepest = Infinity): Token[] {
  const tokens: Token[] = [];
  lexer.reset(text);
  for (let next, depth = 0; depth <= deepest && (next = lexer.next());) {
    if (next.type === 'space' || next.type === 'comment') continue;
    const spelling = Object.hasOwn(SPELLINGS, next.text) ? (SPELLINGS[next.text] as string) : next.text;
    const at = next.offset;
    if (next.type === 'symbol') depth += Number(OPENING.has(spelling)) - Number(CLOSING.has(spelling));
    tokens.push({
      type: classify(next.type, spelling),
      text: next.type === 'string' ? spelling.slice(1, -1) : spelling,
      at,
      end: at + next.text.length,
    });
  }
  return tokens;
}

/** Whether a token is one of these symbols or keywords, as opposed to a string that holds one. */
export const isOneOf = (token: Token | undefined, texts: ReadonlySet<string>): boolean =>
  token !== undefined && token.type !== 'string' && texts.has(token.text);

export const OPENING = new Set('([{<');
export const CLOSING = new Set(')]}>');

export const TACTICALS = new Set(['try', 'repeat']);
export const BEFORE_TACTIC = new Set([';', ...TACTICALS]);

/** Removes the differences that editors and keyboards put into the same text. */
export const normalizeText = (text: string): string =>
  text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\ufe00-\ufe0f]/g, '')
    .replaceAll('\u00b5', 'μ')
    .normalize('NFC');
