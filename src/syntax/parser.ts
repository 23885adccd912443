import rules from '../../grammars/script.ne';
import { limits } from '../base/limits.js';
import { present } from '../base/problem.js';
import type { ParseOutcome } from './earley.js';
import { CLOSING, isOneOf, normalizeText, OPENING, TACTICAL_WORDS, tokenize, type Token } from './lexer.js';
import { append, extended, single, toArray, type List } from './list.js';
import { checkNesting } from './nesting.js';
import type { Call, CallClause, Opener, Phrase, RawArgument, RawExpression, RawSequent, RawTerm, Word } from './raw.js';
import { parserFor } from './recipes.js';
import { endsInBinder } from './sentences.js';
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
  opener: (opener: Opener) => ({ kind: 'opener', opener, at: opener.at }),
  call: (call: Omit<Call, 'kind' | 'words' | 'clauses'> & { words?: List<Word> }, clauses: List<RawClause>): Call => ({
    kind: 'call',
    ...call,
    words: toArray(call.words),
    clauses: clauses ? toArray(clauses).map(clause) : [],
  }),
};

const parsers = new Map<string, (tokens: readonly Token[]) => ParseOutcome<unknown>>();

function parse<T>(start: string, tokens: readonly Token[], usageAt?: (position: number) => string | undefined): T {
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

const HEAD_TYPES: Record<Shape, string> = {
  words: 'wordsHead',
  term: 'termHead',
  argument: 'argumentHead',
  labelled: 'labelledHead',
  theorem: 'theoremHead',
  sequent: 'sequentHead',
  definition: 'definitionHead',
  abbreviation: 'abbreviationHead',
};

/** Whether a theorem or a term has this name. */
export type IsDeclared = (name: string) => boolean;

/** Marks the options and flags that end a call, where the call takes them. Anywhere else they are names. */
function markClauses(tokens: Token[], head: number, end: number, declared: Declared, isDeclared: IsDeclared): void {
  const { clauses } = signatureOf(declared);
  const takes = (token: Token, keywords: Set<string>) => isOneOf(token, keywords) && clauses.has(token.text);
  /** In `eval \eta. f eta`, the last word belongs to the term. */
  function isName(position: number): boolean {
    const { text } = tokens[position] as Token;
    if (declared.shape !== 'term') return false;
    return isDeclared(text) || tokens.slice(head + 1, position).some((earlier) => earlier.text === text);
  }
  function endsClause(position: number): boolean {
    const [word, before] = [tokens[position] as Token, tokens[position - 1] as Token];
    if (position <= head + 2 || word.type === 'symbol') return false;
    if (before.text === 'limit' && word.type !== 'number' && isName(position - 1)) return false;
    return before.text === 'as' || takes(before, OPTIONS);
  }
  for (let last = end - 1; last > head + 1;) {
    const [word, before] = [tokens[last] as Token, tokens[last - 1] as Token];
    if (endsClause(last)) {
      if (before.text !== 'as') tokens[last - 1] = marked(before, 'option');
      last -= 2;
    } else if (takes(word, FLAGS) && (endsClause(last - 1) || !isName(last))) tokens[last--] = marked(word, 'flag');
    else return;
  }
}

/** The position of the `;` or `)` that ends the call at `head`. A `;` inside `let … in` belongs to the term. */
function endOfCall(tokens: readonly Token[], head: number, { shape }: Declared): number {
  let depth = 0;
  let lets = 0;
  for (let position = head + 1; position < tokens.length; position++) {
    const token = tokens[position] as Token;
    if (token.type === 'string' || token.type === 'word') continue;
    if (OPENING.has(token.text)) depth++;
    else if (CLOSING.has(token.text) && --depth < 0) return position;
    else if (token.text === 'let' && (shape === 'term' || shape === 'abbreviation')) lets++;
    else if (token.text === 'in' && lets > 0) lets--;
    else if (token.text === ';' && depth === 0 && lets === 0) return position;
  }
  return tokens.length;
}

/** Parses one sentence. A final full stop, as in Rocq, is allowed. */
export function parsePhrase(sentence: readonly Token[], lookup: Lookup, isDeclared: IsDeclared = () => false): Phrase {
  const hasFullStop = sentence.length > 1 && sentence.at(-1)?.text === '.' && !endsInBinder(sentence);
  const tokens = hasFullStop ? sentence.slice(0, -1) : sentence.slice();
  const heads: { position: number; declared: Declared }[] = [];

  for (let position = 0; position < tokens.length; position++) {
    const token = tokens[position] as Token;
    if (token.type === 'stray') throw strayProblem(token);
    if (isOneOf(token, TACTICAL_WORDS)) tokens[position] = marked(token, 'tactical');
    else if (token.type !== 'symbol') {
      const declared = lookup(token);
      const end = endOfCall(tokens, position, declared);
      tokens[position] = marked(token, HEAD_TYPES[declared.shape]);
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
    else pending.push(...(next.kind === 'then' ? [next.next, next.first] : [next.body]));
  }
  return phrase;
}
