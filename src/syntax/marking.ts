// Gives the tokens whose meaning depends on their place a type of their own, so that the grammars have one parse.
import { isOneOf, nestingOf, type Token } from './lexer.js';
import { isInfixFunction } from './raw.js';
import { FLAGS, OPTIONS, signatureOf, type Declared, type Shape } from './signature.js';

const QUANTIFIER_SIGNS = new Map([
  ['forall', '∀'],
  ['exists', '∃'],
]);
const AFTER_BOUND_NAMES = new Set('.,:');

/** Marks a quantifier that has one name and no dot, as in `∀x P(x)`. */
export function markTight(token: Token, position: number, tokens: readonly Token[]): Token {
  const sign = token.type === 'keyword' && QUANTIFIER_SIGNS.get(token.text);
  if (!sign) return token;
  const isName = (at: number) => ['word', 'termKeyword'].includes(tokens[at]?.type ?? '');
  const after = isName(position + 2) ? position + 3 : position + 2;
  const isTight = isName(position + 1) && !isName(after) && !isOneOf(tokens[after], AFTER_BOUND_NAMES);
  return isTight && tokens[position + 2] ? { ...token, type: 'tight', text: sign } : token;
}

export const marked = ({ text, at, end }: Token, type: string): Token => ({ type, text, at, end });

const TAKES_TERM = new Set<Shape>(['term', 'terms', 'binding', 'abbreviation']);

/** Whether a term may mention this name. */
export type IsDeclared = (name: string) => boolean;

/** Marks the options and flags that end a call, where the call takes them. Anywhere else they are names. */
export function markClauses(
  tokens: Token[],
  head: number,
  end: number,
  declared: Declared,
  isDeclared: IsDeclared,
): void {
  const { clauses } = signatureOf(declared);
  const takes = (token: Token, keywords: Set<string>) => isOneOf(token, keywords) && clauses.has(token.text);
  /** In `eval \eta. f eta`, the last word belongs to the term. */
  function isName(position: number): boolean {
    const { text } = tokens[position] as Token;
    if (!TAKES_TERM.has(declared.shape)) return false;
    return isDeclared(text) || tokens.slice(head + 1, position).some((earlier) => earlier.text === text);
  }
  function endsClause(position: number): boolean {
    const [word, before] = [tokens[position] as Token, tokens[position - 1] as Token];
    if (position <= head + 2 || word.type === 'symbol') return false;
    if (before.text === 'limit' && word.type !== 'number' && isName(position - 1)) return false;
    // In `run`, `by` follows `on`, so released scripts may have it as a name before that.
    if (
      before.text === 'by' &&
      clauses.has('on') &&
      tokens.slice(position, end).some(({ type, text }) => type === 'option' && text === 'on')
    )
      return false;
    if (before.text === 'at' && isName(position - 1)) return false;
    return before.type === 'keyword'
      ? before.text === 'as' || (before.text === 'in' && clauses.has('at'))
      : takes(before, OPTIONS);
  }
  for (let last = end - 1; last > head + 1;) {
    const [word, before] = [tokens[last] as Token, tokens[last - 1] as Token];
    if (endsClause(last)) {
      if (before.type !== 'keyword') tokens[last - 1] = marked(before, 'option');
      last -= 2;
    } else if (takes(word, FLAGS) && (endsClause(last - 1) || !isName(last))) tokens[last--] = marked(word, 'flag');
    else return;
  }
}

/**
 * The position of the `;` or `)` that ends the call at `head`.
 * A `;` inside `let … in` belongs to the term, and one after `|-` to the statement.
 */
export function endOfCall(tokens: readonly Token[], head: number, { shape }: Declared): number {
  let depth = 0;
  let lets = 0;
  let mayHaveStoup = false;
  for (let position = head + 1; position < tokens.length; position++) {
    const token = tokens[position] as Token;
    if (token.type === 'string' || token.type === 'word') continue;
    if (token.text !== '>' || depth > 0) depth += nestingOf(token);
    if (depth < 0) return position;
    if (token.text === 'let' && TAKES_TERM.has(shape)) lets++;
    else if (token.text === 'in' && lets > 0) lets--;
    else if (token.text === '|-') mayHaveStoup = shape === 'theorem';
    else if (token.text === ';' && depth === 0 && lets === 0 && !mayHaveStoup) return position;
  }
  return tokens.length;
}

/** No proof has `+`, so `h (a + b)` is `h {a + b}`. This puts in the braces, in the call at `head`. */
export function braceArithmetic(tokens: Token[], head: number, declared: Declared): void {
  if (!TAKES_TERM.has(declared.shape) || tokens.length <= head + 2) return;
  let end = endOfCall(tokens, head, declared);
  // Nor has λμ a list, unless a `mu` makes `[a]` a name.
  const hasLists = declared.calculus === 'natural' && !tokens.slice(head, end).some(({ text }) => text === 'mu');
  function wrap(start: number, after: number): void {
    const brace = (text: string, { at }: Token): Token => ({ type: 'symbol', text, at, end: at });
    tokens.splice(after, 0, brace('}', tokens[after - 1] as Token));
    tokens.splice(start, 0, brace('{', tokens[start] as Token));
  }
  /** The part that is being read, for each bracket that is open. Formulas are left alone. */
  const parts = [{ start: head + 1, isFormula: false, hasOperator: false }];
  for (let position = head + 1; position <= end; position++) {
    const [token, part] = [tokens[position], parts.at(-1)];
    if (!part) return;
    if (token?.type === 'word' && position < end) continue;
    const text = position < end ? (token as Token).text : ')';
    const nesting = position < end ? nestingOf(token as Token) : -1;
    const isList = hasLists && text === '[' && !part.isFormula;
    part.hasOperator ||=
      (isInfixFunction(text) || (hasLists && text === '::')) && position > part.start && !part.isFormula;
    if (isList) {
      let close = position;
      for (let depth = 1; depth > 0 && close < end - 1;) depth += nestingOf(tokens[++close] as Token);
      const isAlone = !part.hasOperator && !isOneOf(tokens[close + 1], LIST_OPERATORS);
      if (isAlone) wrap(position, close + 1);
      [position, end] = isAlone ? [close + 2, end + 2] : [close, end];
      continue;
    }
    if (nesting > 0) parts.push({ start: position + 1, isFormula: part.isFormula || text === '{', hasOperator: false });
    else if (nesting < 0 || ENDS_OPERAND.has(text)) {
      if (part.hasOperator) {
        wrap(part.start, position);
        [position, end] = [position + 2, end + 2];
      }
      const isFormula =
        text === ':='
          ? false
          : part.isFormula || text === ':' || ((text === 'with' || text === 'as') && parts.length === 1);
      if (nesting < 0) parts.pop();
      else Object.assign(part, { start: position + 1, isFormula, hasOperator: false });
    }
  }
}

const LIST_OPERATORS = new Set(['::', '++']);
const ENDS_OPERAND = new Set([',', ':', ':=', 'as', 'in', 'with']);
