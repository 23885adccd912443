import rules from '../../grammars/script.ne';
import { limits } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import type { ParseOutcome } from './earley.js';
import { isOneOf, nestingOf, normalizeText, TACTICAL_WORDS, tokenize, type Token } from './lexer.js';
import { append, extended, single, toArray, type List } from './list.js';
import { braceArithmetic, endOfCall, markClauses, marked, markTight, type IsDeclared } from './marking.js';
import { checkNesting } from './nesting.js';
import type {
  Call,
  CallClause,
  ExpressionOperator,
  Opener,
  Phrase,
  RawArgument,
  RawExpression,
  RawSequent,
  RawTerm,
  Word,
} from './raw.js';
import { parserFor } from './recipes.js';
import { endsInBinder, insideBlocks } from './sentences.js';
import { checkCall, SHAPES, usageHint, type Declared, type Shape } from './signature.js';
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
  typed: (before: List<object>, { text: quantifier, at }: Word, groups: List<object>) =>
    toArray(groups).reduce<List<object>>(
      (list, group) => append([list, { kind: 'quantifier', quantifier, ...group, at }]),
      before,
    ),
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
  // Every call has every field, so that the code which reads calls sees one shape of object.
  call: (call: Omit<Call, 'kind' | 'words' | 'clauses'> & { words?: List<Word> }, clauses: List<RawClause>) =>
    ({
      kind: 'call',
      head: call.head,
      words: toArray(call.words),
      clauses: clauses ? toArray(clauses).map(clause) : [],
      term: call.term,
      reversed: call.reversed,
      argument: call.argument,
      formula: call.formula,
      sequent: call.sequent,
      system: call.system,
      rules: call.rules,
      instances: call.instances,
      cases: call.cases,
      result: call.result,
      rest: call.rest,
    }) satisfies Call & Record<keyof Call, unknown>,
};

const parsers = new Map<string, (tokens: readonly Token[]) => ParseOutcome<unknown>>();

function parse<T>(start: string, written: readonly Token[], usageAt?: (position: number) => string | undefined): T {
  const tokens = written.some(({ type }) => type === 'keyword') ? written.map(markTight) : written;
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

const HEAD_TYPES = Object.fromEntries(SHAPES.map((shape) => [shape, `${shape}Head`])) as Record<Shape, string>;

/** Parses one sentence. */
export function parsePhrase(sentence: readonly Token[], lookup: Lookup, isDeclared: IsDeclared = () => false): Phrase {
  if (sentence[0]?.text !== '{' && sentence.at(-1)?.text !== '}') return parseCalls(sentence, lookup, isDeclared);
  const [start, end] = insideBlocks(sentence);
  const reopened = sentence.find(
    ({ text }, at) =>
      start > 0 &&
      text === '{' &&
      sentence[at - 1]?.text === '}' &&
      sentence.slice(0, at).reduce((depth, token) => depth + nestingOf(token), 0) < start,
  );
  if (reopened) throw new Problem('Each block begins a line of its own.', reopened);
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
      if (declared.calculus) braceArithmetic(tokens, position, declared);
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
    else if (next.kind !== 'block') pending.push(...(next.kind === 'then' ? [next.next, next.first] : [next.body]));
  }
  return phrase;
}
