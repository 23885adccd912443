import moo from 'moo';
import { tick } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import type { Token } from '../lexer.js';

const RULES: moo.Rules = {
  space: { match: /\s+/u, lineBreaks: true },
  comment: [{ match: /%[^\n]*/u }, { match: /\/\*[^]*?\*\//u, lineBreaks: true }],
  quoted: /'(?:[^'\\\n]|\\['\\])+'/u,
  object: /"(?:[^"\\\n]|\\["\\])*"/u,
  number: /[+-]?[0-9]+(?:\/[0-9]+|(?:\.[0-9]+)?(?:[Ee][+-]?[0-9]+)?)/u,
  lower: /[a-z][A-Za-z0-9_]*/u,
  upper: /[A-Z][A-Za-z0-9_]*/u,
  dollar: /\$\$?[a-z][A-Za-z0-9_]*/u,
  connective: /<=>|<~>|=>|<=|~\||~&|[&|]/u,
  symbol: /-->|!=|[()[\],.:!?~=*-]/u,
  stray: /\/\*|[^\s]/u,
};

/** The stray tokens that begin something, and what is wrong with each. */
export const UNCLOSED = new Map([
  ['/*', 'This comment is never closed.'],
  ["'", "This quoted name is empty, is never closed, or has an escape other than \\' and \\\\."],
  ['"', 'This distinct object is never closed, or has an escape other than \\" and \\\\.'],
]);

function* tokensOf(text: string): Generator<Token> {
  const reader = moo.compile(RULES).reset(text);
  for (let next; (next = reader.next());) {
    tick();
    const { type = 'stray', offset } = next;
    if (type !== 'space' && type !== 'comment')
      yield { type, text: next.text, at: offset, end: offset + next.text.length };
  }
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const CLOSING = new Set(CLOSERS.values());

/** The name, the role and the formula come before an entry's annotations. */
const FIELDS = 3;

/** An annotation may hold a formula of any dialect, so it is read only for its brackets. */
function* withoutAnnotations(tokens: Iterable<Token>): Generator<Token> {
  const open: Token[] = [];
  let [commas, previous] = [0, ''];
  for (const token of tokens) {
    const { text, at } = token;
    const opener = open.at(-1);
    if (CLOSERS.has(text)) open.push(token);
    else if (CLOSING.has(text)) open.pop();
    else if (text === ',' && open.length === 1) commas++;
    // `[.]` and `<.>` are modal operators, not the end of the entry.
    const closes = CLOSING.has(text) || (text === '.' && previous !== '[' && previous !== '<');
    const closer = opener && CLOSERS.get(opener.text);
    if (commas >= FIELDS && closes && text !== closer)
      throw new Problem(`Expected \`${closer}\`, but found \`${text}\`.`, { at });
    if (open.length === 0) commas = 0;
    if (commas < FIELDS || UNCLOSED.has(text)) yield token;
    previous = text;
  }
}

/** The tokens of each entry, up to its full stop. Their text is as written, with any quotation marks. */
export function* tokensByEntry(text: string): Generator<Token[]> {
  let tokens: Token[] = [];
  for (const token of withoutAnnotations(tokensOf(text))) {
    tokens.push(token);
    // No entry goes on after a stray token, so the parser may as well see it now.
    if (token.text !== '.' && token.type !== 'stray') continue;
    yield tokens;
    tokens = [];
  }
  if (tokens.length > 0) yield tokens;
}

/** What a token names: `'cat'` and `cat` are the same word. */
export const wordOf = ({ type, text }: Token): string =>
  type === 'quoted' ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
