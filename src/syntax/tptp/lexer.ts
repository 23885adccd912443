import moo from 'moo';
import { tick } from '../../base/limits.js';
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

/** The tokens of each entry, up to its full stop. Their text is as written, with any quotation marks. */
export function* tokensByEntry(text: string): Generator<Token[]> {
  const reader = moo.compile(RULES).reset(text);
  let tokens: Token[] = [];
  for (let next; (next = reader.next());) {
    tick();
    const { type = 'stray', offset } = next;
    if (type === 'space' || type === 'comment') continue;
    tokens.push({ type, text: next.text, at: offset, end: offset + next.text.length });
    // No entry goes on after a stray token, so the parser may as well see it now.
    if (next.text !== '.' && type !== 'stray') continue;
    yield tokens;
    tokens = [];
  }
  if (tokens.length > 0) yield tokens;
}

/** What a token names: `'cat'` and `cat` are the same word. */
export const wordOf = ({ type, text }: Token): string =>
  type === 'quoted' ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
