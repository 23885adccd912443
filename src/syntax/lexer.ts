import moo from 'moo';
import { present } from '../base/problem.js';

export interface Token {
  /** `word`, `termKeyword`, `keyword`, `number`, `string`, `symbol`, `relation` or `stray`, unless the reader has marked it. */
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
  '∼': '~',
  '&': '/\\',
  '⊃': '->',
  '≡': '<->',
  '∴': '|-',
  '≤': '<=',
  '≠': '!=',
  '\\in': '∈',
  '<:': '⊆',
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

const SYMBOLS = [
  '<->',
  '->',
  '<-',
  '|-',
  '/\\',
  '\\/',
  '::',
  ':=',
  '=>',
  'mu~',
  '<=',
  '!=',
  '++',
  ...'()[]{}<>|,.;:=+*-~\\^∈⊆∘',
];

/** Not ours, but common enough to deserve a message of their own. */
export const FOREIGN_SYMBOLS: Record<string, string> = {
  '&&': '/\\',
  '||': '\\/',
  '!': '~',
  '<=>': '<->',
  '⇔': '<->',
  '==>': '->',
  '-->': '->',
  '==': '=',
  '<>': '!=',
  '∉': '~(t ∈ u)',
  '>=': 'u <= t',
  '≥': 'u <= t',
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
  membership: new RegExp(`\\\\in(?!${NAME_PART})`, 'u'),
  symbol: new RegExp(
    anyOf([...SYMBOLS, ...Object.keys(FOREIGN_SYMBOLS), ...Object.keys(SPELLINGS).filter((text) => !/\w$/.test(text))]),
    'u',
  ),
  number: /[0-9]+/u,
  word: new RegExp(`(?:(?![λμ])[\\p{L}_]|\\?(?=[0-9]))(?:${NAME_PART})*(?:@(?:${NAME_PART})+)?`, 'u'),
  stray: /[^\s]/u,
};

/** Compiling it takes longer than reading a small script, and many never need it. */
let lexer: moo.Lexer | undefined;

function classify(kind: string | undefined, text: string): string {
  if (kind === 'number' || kind === 'string') return kind;
  if (kind === 'stray' || Object.hasOwn(FOREIGN_SYMBOLS, text)) return 'stray';
  if (KEYWORDS.has(text)) return 'keyword';
  if (TERM_KEYWORDS.has(text)) return 'termKeyword';
  return (kind === 'symbol' || kind === 'membership') && text !== 'True' && text !== 'False' ? 'symbol' : 'word';
}

/** Most of a script: an ASCII name or a common symbol, where what follows cannot make it a part of another token. */
const COMMON =
  /[A-Za-z_][\w']*(?![\w'~@\-\x80-\uffff])|->|\((?!\*)|[),;.~[\]{}*]|\+(?!\+)|:(?![:=])|\/\\|\\(?!in)\/?|\|-|<->/y;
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

/** PDFs paste λ and μ as mathematical letters. Those may be parts of names too, so only a binder's shape makes them symbols. */
const PASTED_BINDER = /(?:([𝛌𝜆𝝀𝝺𝞴])|[𝛍𝜇𝝁𝝻𝞵](\u0303)?)(?= *(?:[\p{L}_][\p{L}\p{N}_' ]*|\([^.]*\) *)\.\s*\S)/uy;
const BINDING = new Set(['\\', 'forall', 'exists', 'mu', 'mu~', 'catch']);
export const isBinder = (token: Token | undefined): boolean => isOneOf(token, BINDING);

const AFTER_OPERAND = new Set([')', ']']);

/** Whether a `|` comes before the end of the line, or of the brackets that `from` is in. */
function isBarAhead(text: string, from: number): boolean {
  for (let at = from, depth = 0; at < text.length && depth >= 0 && !'\n#'.includes(text.charAt(at)); at++) {
    const character = text.charAt(at);
    if (character === '|' && depth === 0 && text[at + 1] !== '-') return true;
    depth += '([{'.includes(character) ? 1 : ')]}'.includes(character) ? -1 : 0;
  }
  return false;
}

/** The tokens whose meaning depends on their neighbours. `<` opens a cut, or else is the relation. */
function inContext(token: Token, before: readonly Token[], text: string): Token {
  const { at } = token;
  if (text[at] === '<' && token.text === '<') {
    const last = before.at(-1);
    const followsOperand = last?.type === 'word' || last?.type === 'number' || isOneOf(last, AFTER_OPERAND);
    return followsOperand && !isBinder(before.at(-2)) && !isBarAhead(text, at) ? { ...token, type: 'relation' } : token;
  }
  if (text.charCodeAt(at) !== 0xd835) return token;
  PASTED_BINDER.lastIndex = at;
  const [written, lambda, tilde] = PASTED_BINDER.exec(text) ?? [];
  if (!written || isBinder(before.findLast(({ type }) => type !== 'word'))) return token;
  const spelling = lambda ? '\\' : tilde ? 'mu~' : 'mu';
  return { type: classify('symbol', spelling), text: spelling, at, end: at + written.length };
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
      const token = inContext(tokenAt(text, at), tokens, text);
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
    // Letters and marks that take no room would let two names look alike.
    .replace(/\p{Default_Ignorable_Code_Point}(?<=[\p{L}\p{M}])/gu, '')
    .replaceAll('\u00b5', 'μ')
    .normalize('NFC');
