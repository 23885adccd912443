import moo from 'moo';
import { present } from '../base/problem.js';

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

const RULES = {
  space: { match: /[\s\u200b-\u200d\u2060]+/u, lineBreaks: true },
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
};

/** Compiling it takes longer than reading a small script, and many never need it. */
let lexer: moo.Lexer | undefined;

function classify(kind: string | undefined, text: string): string {
  if (kind === 'number' || kind === 'string') return kind;
  if (kind === 'stray' || Object.hasOwn(FOREIGN_SYMBOLS, text)) return 'stray';
  if (KEYWORDS.has(text)) return 'keyword';
  if (TERM_KEYWORDS.has(text)) return 'termKeyword';
  return kind === 'symbol' && text !== 'True' && text !== 'False' ? 'symbol' : 'word';
}

/** Most of a script: an ASCII name or a common symbol, where what follows cannot make it a part of another token. */
const COMMON = /[A-Za-z_][\w']*(?![\w'~\-\x80-\uffff])|->|\((?!\*)|[),;.~[\]{}+*]|:(?![:=])|\/\\|\\\/?|\|-|<->/y;
const COMMON_TYPES = new Map(
  [...KEYWORDS, ...TERM_KEYWORDS, ...SYMBOLS].map((text) => [text, classify('symbol', text)]),
);
const [SPACE, TAB, HASH] = [32, 9, 35];

/** The token at `at`, by the full rules. */
function generalToken(text: string, at: number): Token {
  const { type, text: written } = present((lexer ??= moo.compile(RULES)).reset(text.slice(at)).next());
  const spelling = Object.hasOwn(SPELLINGS, written) ? (SPELLINGS[written] as string) : written;
  return {
    type: type === 'space' ? 'blank' : classify(type, spelling),
    text: type === 'string' ? spelling.slice(1, -1) : spelling,
    at,
    end: at + written.length,
  };
}

function tokenAt(text: string, at: number): Token {
  COMMON.lastIndex = at;
  if (!COMMON.test(text)) return generalToken(text, at);
  const written = text.slice(at, COMMON.lastIndex);
  return { type: COMMON_TYPES.get(written) ?? 'word', text: written, at, end: COMMON.lastIndex };
}

/**
 * The tokens of `text`. It never fails: an unknown character is a `stray` token.
 * It stops inside more than `deepest` brackets, since the parser will refuse those whatever follows.
 */
export function tokenize(text: string, deepest = Infinity): Token[] {
  const tokens: Token[] = [];
  for (let at = 0, depth = 0; at < text.length && depth <= deepest;) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === TAB) at++;
    else if (code === HASH) at = text.indexOf('\n', at) + 1 || text.length;
    else {
      const token = tokenAt(text, at);
      if (token.type === 'symbol') depth += nestingOf(token);
      if (token.type !== 'blank') tokens.push(token);
      at = token.end;
    }
  }
  return tokens;
}

/** 1 for an opening bracket, and −1 for a closing one. */
export const nestingOf = ({ type, text }: Token): number =>
  type !== 'symbol' ? 0 : OPENING.has(text) ? 1 : CLOSING.has(text) ? -1 : 0;

/** Whether a token is one of these symbols or keywords, as opposed to a string that holds one. */
export const isOneOf = (token: Token | undefined, texts: ReadonlySet<string>): boolean =>
  token !== undefined && token.type !== 'string' && texts.has(token.text);

export const OPENING = new Set('([{<');
export const CLOSING = new Set(')]}>');

export const TACTICAL_WORDS = new Set(['try', 'repeat']);
export const BEFORE_TACTIC = new Set([';', ...TACTICAL_WORDS]);

/** Removes the differences that editors and keyboards put into the same text. */
export const normalizeText = (text: string): string =>
  text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\ufe00-\ufe0f]/g, '')
    .replaceAll('\u00b5', 'μ')
    .normalize('NFC');
