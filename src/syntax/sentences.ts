// Splits a script into sentences. A sentence is a line, with the lines that continue it.
import { BEFORE_TACTIC, isBinder, isOneOf, nestingOf, normalizeText, tokenize, type Token } from './lexer.js';
import { isInfixRelation } from './raw.js';

export interface Sentence {
  /** Its first and last lines, counted from 1. */
  readonly line: number;
  readonly endLine: number;
  /** Those lines, whole and normalised. Positions in the sentence are offsets into this. */
  readonly text: string;
  readonly tokens: readonly Token[];
  /** Whether the text ended where the sentence needed more. */
  readonly isCutShort: boolean;
}

export const headOfSentence = ({ tokens }: Sentence): string => tokens[0]?.text ?? '';

/** From its first token to its last, so without its indentation or a closing comment. */
export const sourceOf = ({ text, tokens }: Sentence): string => text.slice(tokens[0]?.at, tokens.at(-1)?.end);

/** The words that can begin a sentence. They only decide doubtful cases. */
export interface Vocabulary {
  isCommand(word: string): boolean;
  isTactic(word: string): boolean;
  /** Any other word that begins a sentence. It counts only where it cannot be a name. */
  isHead?(word: string): boolean;
}

/** These follow a name in a statement, and never the name of a command or a tactic. */
const IN_STATEMENTS = new Set([
  '<->',
  '->',
  '-',
  '\\/',
  '/\\',
  '=',
  '+',
  '*',
  ':',
  ',',
  '!=',
  '<=',
  '∈',
  '⊆',
  '++',
  '^',
  '∘',
]);
const INFIX = [...IN_STATEMENTS, ':=', ';', '::', '=>', '|', 'in', 'with'];
const NEEDS_MORE = new Set([...INFIX, '~', 'of']);
const CONTINUES = new Set([...INFIX, '|-', 'of', 'as']);

const deeper = (depth: number, token: Token) => depth + nestingOf(token);
const depthChange = (tokens: readonly Token[]) => tokens.reduce(deeper, 0);

function openingBraces(tokens: readonly Token[]): number {
  let count = 0;
  while (tokens[count]?.text === '{' && tokens[count]?.type === 'symbol') count++;
  return count;
}

/** Where a sentence begins and ends, without the braces that open blocks before it and close them after it. */
export function insideBlocks(tokens: readonly Token[]): [number, number] {
  const isBrace = (at: number, brace: string) => tokens[at]?.text === brace && tokens[at]?.type === 'symbol';
  const start = openingBraces(tokens);
  let end = tokens.length;
  if (!isBrace(end - 1, '}')) return [start, end];
  for (let depth = depthChange(tokens) - start; depth < 0 && isBrace(end - 1, '}'); depth++) end--;
  return [start, end];
}

/** Whether the last token is the dot of a binder, and not a full stop. */
export function endsInBinder(tokens: readonly Token[]): boolean {
  if (tokens.at(-1)?.text !== '.') return false;
  let depth = 0;
  for (let position = tokens.length - 2; position > 0; position--) {
    const token = tokens[position] as Token;
    depth -= nestingOf(token);
    if (depth > 0 || nestingOf(token) > 0 || token.type === 'word' || token.text === ':') continue;
    return isBinder(token) && !isOneOf(tokens[position - 1], BEFORE_TACTIC);
  }
  return false;
}

/** No formula or term has `:=`, or a second name and then `:` outside its brackets. */
function declares(tokens: readonly Token[]): boolean {
  const sign = tokens.findIndex(({ type, text }) => type === 'symbol' && (text === ':' || text === ':='));
  return tokens[1]?.type === 'word' && sign > 0 && depthChange(tokens.slice(0, sign)) === 0 && depthChange(tokens) >= 0;
}

/** Whether it ends as `unfold <=` does. */
const isUnfolded = (tokens: readonly Token[]) =>
  tokens.at(-2)?.text === 'unfold' && isInfixRelation(tokens.at(-1)?.text ?? '');

/** A line that has tokens. After the last one comes a line without any, which ends the script. */
interface Line {
  /** From 1. */
  readonly number: number;
  /** Its place in the script. The positions of its tokens are counted from `start`. */
  readonly start: number;
  readonly end: number;
  readonly tokens: Token[];
  next: Line | undefined;
}

/** A line with brackets deeper than `nesting` is not read to its end. */
export function* splitSentences(source: string, vocabulary: Vocabulary, nesting?: number): Generator<Sentence> {
  const script = normalizeText(source);

  function lineFrom(start: number, number: number): Line {
    for (; ; number++) {
      const lineBreak = script.indexOf('\n', start);
      const end = lineBreak < 0 ? script.length : lineBreak;
      const tokens = tokenize(script.slice(start, end), nesting);
      const head = tokens[0];
      const next = tokens[1];
      // After the name of a command, `<` opens a cut, even one that goes on to the next line.
      if (head && next?.type === 'relation' && (vocabulary.isCommand(head.text) || head.text === 'exact'))
        tokens[1] = { ...next, type: 'symbol' };
      if (tokens.length > 0 || lineBreak < 0) return { number, start, end, tokens, next: undefined };
      start = end + 1;
    }
  }

  const nextAfter = (line: Line) => (line.next ??= lineFrom(line.end + 1, line.number + 1));

  /** A line that no sentence runs into, so that one slip does not swallow the rest of the file. */
  function isBoundary({ tokens }: Line): boolean {
    const [first, second] = tokens;
    if (!first) return true;
    if (first.text === 'qed' || first.text === 'admit') return !second || second.text === '.';
    if (!second || isOneOf(second, CONTINUES) || (second.text === '(' && second.at === first.end)) return false;
    return (
      first.at === 0 && (vocabulary.isCommand(first.text) || (!!vocabulary.isHead?.(first.text) && declares(tokens)))
    );
  }

  function beginsSentence({ tokens: [first, second] }: Line): boolean {
    const word = first?.text ?? '';
    if (word === 'exists' || isOneOf(second, IN_STATEMENTS)) return false;
    return (
      vocabulary.isCommand(word) ||
      vocabulary.isTactic(word) ||
      (second?.type === 'word' && !!vocabulary.isHead?.(word))
    );
  }

  /** No bracket that is open before this line is closed before the next boundary. */
  let unclosedUntil = 0;
  function closingLine(from: Line, depth: number): number | undefined {
    let line = from;
    for (; line.number >= unclosedUntil && !isBoundary(line); line = nextAfter(line))
      if ((depth += depthChange(line.tokens)) <= 0) return line.number;
    unclosedUntil = Math.max(unclosedUntil, line.number);
    return undefined;
  }

  function sentenceFrom(first: Line): Sentence {
    let { tokens } = first;
    let depth = depthChange(tokens) - openingBraces(tokens);
    let closesAt = 0;
    for (let last = first; ; last = following) {
      following = nextAfter(last);
      // A line that is done with must not keep the later ones alive.
      last.next = undefined;
      const final = tokens[tokens.length - 1] as Token;
      const needsMore =
        final.type !== 'word' &&
        !isUnfolded(tokens) &&
        (final.type === 'relation' || isOneOf(final, NEEDS_MORE) || endsInBinder(tokens));
      if (depth > 0 && closesAt < following.number) closesAt = closingLine(following, depth) ?? 0;
      const mayEnd =
        depth > 0 || final.text === '|-' || (final.text === ';' && tokens.some(({ text }) => text === '|-'));
      const continues =
        closesAt >= following.number ||
        isOneOf(following.tokens[0], CONTINUES) ||
        ((mayEnd ? !beginsSentence(following) : needsMore) && !isBoundary(following));
      if (!continues) {
        const isCutShort = following.tokens.length === 0 && (needsMore || depth > 0);
        const text = script.slice(first.start, last.end);
        return { line: first.number, endLine: last.number, text, tokens, isCutShort };
      }
      if (last === first) tokens = [...tokens];
      const offset = following.start - first.start;
      for (const token of following.tokens) tokens.push({ ...token, at: token.at + offset, end: token.end + offset });
      depth += depthChange(following.tokens);
    }
  }

  /** The first line that is not yet part of a sentence. */
  let following = lineFrom(0, 1);
  while (following.tokens.length > 0) yield sentenceFrom(following);
}

export interface Place {
  readonly line: number;
  /** In characters (code points), from 1. */
  readonly column: number;
  /** The text of that line. */
  readonly source: string;
}

/** Where an offset of a sentence is in its file. Without one, the sentence's first token. */
export function placeOf(
  { line, text, tokens }: Pick<Sentence, 'line' | 'text' | 'tokens'>,
  at = tokens[0]?.at ?? 0,
): Place {
  const before = text.slice(0, at).split('\n');
  const row = before.length - 1;
  return { line: line + row, column: [...(before[row] ?? '')].length + 1, source: text.split('\n')[row] ?? '' };
}

/** A text as one sentence, whatever its lines. */
export function wholeSentence(source: string): Sentence {
  const text = normalizeText(source);
  return { line: 1, endLine: text.split('\n').length, text, tokens: tokenize(text), isCutShort: false };
}
