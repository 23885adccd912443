import { LimitReached, limits } from '../base/limits.js';
import { CLOSING, isOneOf, nestingOf, type Token } from './lexer.js';

/** Each of these puts what follows it one level deeper, until a comma or a closing bracket. */
const NESTING = new Set([
  '->',
  '<->',
  '/\\',
  '\\/',
  '-',
  '+',
  '*',
  '::',
  '++',
  '^',
  '∘',
  '.',
  '=>',
  'in',
  'inl',
  'inr',
  'abort',
  'throw',
  'try',
  'repeat',
  ';',
]);

/** Refuses at once what would take long to parse, only to overflow the stack afterwards. */
export function checkNesting(tokens: readonly Token[]): void {
  if (tokens.length <= limits().nesting) return;
  const starts = [0];
  let depth = 0;
  tokens.forEach((token, position) => {
    if (nestingOf(token) > 0) starts.push(++depth);
    else if (isOneOf(token, CLOSING)) depth = (starts.pop() ?? 1) - 1;
    else if (token.text === ',') depth = starts.at(-1) ?? 0;
    else if (isOneOf(token, NESTING) || (token.text === '~' && tokens[position + 1]?.text === '~')) depth++;
    // Each operand of an application, and each name of a binder, is one level too.
    else if (token.type === 'word' && tokens[position - 1]?.type === 'word') depth++;
    if (depth > limits().nesting) throw new LimitReached('nesting');
  });
}
