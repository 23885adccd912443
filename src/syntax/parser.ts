import rules from '../../grammars/script.ne';
import { limits } from '../base/limits.js';
import { present } from '../base/problem.js';
import type { ParseOutcome } from './earley.js';
import { isOneOf, nestingOf, normalizeText, TACTICAL_WORDS, tokenize, type Token } from './lexer.js';
import { append, extended, single, toArray, type List } from './list.js';
import { checkNesting } from './nesting.js';
import {
  isInfixFunction,
  type Call,
  type CallClause,
  type ExpressionOperator,
  type Opener,
  type Phrase,
  type RawArgument,
  type RawExpression,
  type RawSequent,
  type RawTerm,
  type Word,
} from './raw.js';
import { parserFor } from './recipes.js';
import { endsInBinder, insideBlocks } from './sentences.js';
import { checkCall, FLAGS, OPTIONS, signatureOf, usageHint, type Declared, type Shape } from './signature.js';
import { strayProblem, syntaxProblem } from './syntax-error.js';

interface Positioned {
  readonly at: number;
}

function chain(before: List<Positioned>, last: Positioned) {
  if (!before) return last;
  return { kind: 'chain', items: extended(before, last), at: before.first.at };
}

interface RawClause {
  readonly keyword: Word;
  readonly words?: List<Word>;
  readonly args?: List<RawArgument>;
}

const clause = ({ keyword, words, args }: RawClause): CallClause => ({
  keyword,
  words: toArray(words),
  args: toArray(args),
});

/** The helpers that the grammars' postprocessors call. */
const build = {
  append,
  single,
  expression: chain,
  term: chain,
  tight: ({ text, at }: Word, name: Word): ExpressionOperator => ({
    kind: 'quantifier',
    quantifier: text === '∀' ? 'forall' : 'exists',
    names: single([name]),
    bound: null,
    isTight: true,
    at,
  }),
  pattern: (kind: 'and' | 'or', parts: List<Word>, at: number): Word => ({
    text: '(…)',
    at,
    pattern: { kind, parts: toArray(parts) },
  }),
  rules: (rules: List<List<Word>>) => (rules ? toArray(rules).map(toArray) : undefined),
  several(head: Word, parts: List<object>, field?: string) {
    const [first, ...rest] = toArray(parts).map((part) => (field ? { [field]: part } : part));
    return { head, ...first, rest };
  },
  opener: (opener: Opener) => ({ kind: 'opener', opener, at: opener.at }),
  call: (call: Omit<Call, 'kind' | 'words' | 'clauses'> & { words?: List<Word> }, clauses: List<RawClause>): Call => ({
    kind: 'call',
    ...call,
    words: toArray(call.words),
    clauses: clauses ? toArray(clauses).map(clause) : [],
  }),
};

const parsers = new Map<string, (tokens: readonly Token[]) => ParseOutcome<unknown>>();

const QUANTIFIER_SIGNS = new Map([
  ['forall', '∀'],
  ['exists', '∃'],
]);
const AFTER_BOUND_NAMES = new Set('.,:');

/** Marks a quantifier that has one name and no dot, as in `∀x P(x)`. */
function markTight(token: Token, position: number, tokens: readonly Token[]): Token {
  const sign = token.type === 'keyword' && QUANTIFIER_SIGNS.get(token.text);
  if (!sign) return token;
  const isName = (at: number) => ['word', 'termKeyword'].includes(tokens[at]?.type ?? '');
  const after = isName(position + 2) ? position + 3 : position + 2;
  const isTight = isName(position + 1) && !isName(after) && !isOneOf(tokens[after], AFTER_BOUND_NAMES);
  return isTight && tokens[position + 2] ? { ...token, type: 'tight', text: sign } : token;
}

function parse<T>(start: string, written: readonly Token[], usageAt?: (position: number) => string | undefined): T {
  const tokens = written.map(markTight);
  checkNesting(tokens);
  let parser = parsers.get(start);
  if (!parser) parsers.set(start, (parser = parserFor(rules(build), start)));
  const outcome = parser(tokens) as ParseOutcome<T>;
  if ('parsed' in outcome) return outcome.parsed;
  throw syntaxProblem(tokens, outcome.position, outcome.expected, usageAt?.(outcome.position));
}

const parseText = <T>(start: string, text: string) => parse<T>(start, tokenize(normalizeText(text), limits().nesting));

export const parseExpression = (text: string): RawExpression => parseText('Expression', text);
export const parseSequent = (text: string): RawSequent => parseText('Sequent', text);
export const parseTerm = (text: string): RawTerm => parseText('Term', text);

/** Finds the command or tactic that a word names, or throws the Problem that says why there is none. */
export type Lookup = (head: Word) => Declared;

const marked = ({ text, at, end }: Token, type: string): Token => ({ type, text, at, end });

const TAKES_TERM = new Set<Shape>(['term', 'terms', 'binding', 'abbreviation']);

/** Whether a term may mention this name. */
export type IsDeclared = (name: string) => boolean;

/** Marks the options and flags that end a call, where the call takes them. Anywhere else they are names. */
function markClauses(tokens: Token[], head: number, end: number, declared: Declared, isDeclared: IsDeclared): void {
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
function endOfCall(tokens: readonly Token[], head: number, { shape }: Declared): number {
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
function braceArithmetic(tokens: Token[], head: number, end: number): void {
  /** The part that is being read, for each bracket that is open. Formulas are left alone. */
  const parts = [{ start: head + 1, isFormula: false, hasOperator: false }];
  for (let position = head + 1; position <= end; position++) {
    const [token, part] = [tokens[position], parts.at(-1)];
    if (!part) return;
    if (token?.type === 'word' && position < end) continue;
    const text = position < end ? (token as Token).text : ')';
    const nesting = position < end ? nestingOf(token as Token) : -1;
    part.hasOperator ||= isInfixFunction(text) && position > part.start && !part.isFormula;
    if (nesting > 0) parts.push({ start: position + 1, isFormula: part.isFormula || text === '{', hasOperator: false });
    else if (nesting < 0 || ENDS_OPERAND.has(text)) {
      if (part.hasOperator) {
        const brace = (text: string, { at, end }: Token): Token => ({ type: 'symbol', text, at, end });
        tokens.splice(position, 0, brace('}', tokens[position - 1] as Token));
        tokens.splice(part.start, 0, brace('{', tokens[part.start] as Token));
        [position, end] = [position + 2, end + 2];
      }
      const isFormula =
        text === ':=' ? false : part.isFormula || text === ':' || (text === 'with' && parts.length === 1);
      if (nesting < 0) parts.pop();
      else Object.assign(part, { start: position + 1, isFormula, hasOperator: false });
    }
  }
}

const ENDS_OPERAND = new Set([',', ':', ':=', 'as', 'in', 'with']);

/** Parses one sentence. */
export function parsePhrase(sentence: readonly Token[], lookup: Lookup, isDeclared: IsDeclared = () => false): Phrase {
  const [start, end] = insideBlocks(sentence);
  if (end - start === sentence.length) return parseCalls(sentence, lookup, isDeclared);
  const body = start < end ? parseCalls(sentence.slice(start, end), lookup, isDeclared) : undefined;
  return { kind: 'block', opening: sentence.slice(0, start), body, closing: sentence.slice(end) };
}

/** A final full stop, as in Rocq, is allowed. */
function parseCalls(sentence: readonly Token[], lookup: Lookup, isDeclared: IsDeclared): Phrase {
  const hasFullStop = sentence.length > 1 && sentence.at(-1)?.text === '.' && !endsInBinder(sentence);
  const tokens = hasFullStop ? sentence.slice(0, -1) : sentence.slice();
  const heads: { position: number; declared: Declared }[] = [];

  for (let position = 0; position < tokens.length; position++) {
    const token = tokens[position] as Token;
    if (token.type === 'stray') throw strayProblem(token);
    if (isOneOf(token, TACTICAL_WORDS)) tokens[position] = marked(token, 'tactical');
    else if (token.type !== 'symbol') {
      const declared = lookup(token);
      const next = tokens[position + 1];
      if (next?.type === 'relation') tokens[position + 1] = marked(next, 'symbol');
      if (TAKES_TERM.has(declared.shape)) braceArithmetic(tokens, position, endOfCall(tokens, position, declared));
      const end = endOfCall(tokens, position, declared);
      tokens[position] = marked(token, `${declared.shape}Head`);
      if (end > position + 2) markClauses(tokens, position, end, declared, isDeclared);
      heads.push({ position, declared });
      position = end;
    }
  }

  const phrase = parse<Phrase>('Sentence', tokens, (failed) => {
    const head = heads.findLast(({ position }) => position < failed);
    return head && usageHint(head.declared);
  });

  let checked = 0;
  for (const pending: Phrase[] = [phrase]; pending.length > 0;) {
    const next = pending.pop() as Phrase;
    if (next.kind === 'call') checkCall(next, present(heads[checked++]).declared);
    else if (next.kind !== 'block') pending.push(...(next.kind === 'then' ? [next.next, next.first] : [next.body]));
  }
  return phrase;
}
