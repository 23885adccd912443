// Splits a script into sentences. A sentence is a line, with the lines that continue it.
import { BEFORE_TACTIC, isOneOf, nestingOf, normalizeText, OPENING, tokenize, type Token } from './lexer.js';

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

/** The words that can begin a sentence. They only decide doubtful cases. */
export interface Vocabulary {
  isCommand(word: string): boolean;
  isTactic(word: string): boolean;
}

/** These follow a name in a statement, and never the name of a command or a tactic. */
const IN_STATEMENTS = new Set(['<->', '->', '-', '\\/', '/\\', '=', '+', '*', ':', ',']);
const INFIX = [...IN_STATEMENTS, ':=', ';', '::', '=>', '|', 'in', 'with'];
const NEEDS_MORE = new Set([...INFIX, '~', 'of']);
const CONTINUES = new Set([...INFIX, '|-', 'of', 'as']);
const BINDERS = new Set(['\\', 'forall', 'exists', 'mu', 'mu~', 'catch']);

const deeper = (depth: number, token: Token) => depth + nestingOf(token);
const depthChange = (tokens: readonly Token[]) => tokens.reduce(deeper, 0);

/** Whether the last token is the dot of a binder, and not a full stop. */
export function endsInBinder(tokens: readonly Token[]): boolean {
  if (tokens.at(-1)?.text !== '.') return false;
  let depth = 0;
  for (let position = tokens.length - 2; position > 0; position--) {
    const token = tokens[position] as Token;
    depth -= nestingOf(token);
    if (depth > 0 || isOneOf(token, OPENING) || token.type === 'word') continue;
    return isOneOf(token, BINDERS) && !isOneOf(tokens[position - 1], BEFORE_TACTIC);
  }
  return false;
}

/** A line with brackets deeper than `nesting` is not read to its end. */
export function* splitSentences(source: string, vocabulary: Vocabulary, nesting?: number): Generator<Sentence> {
  const lines = normalizeText(source).split('\n');
  /** The lines that have been looked at, but are not yet part of a finished sentence. */
  const lexed = Array<Token[] | undefined>(lines.length + 1).fill(undefined);

  const tokensAt = (line: number): Token[] => (lexed[line] ??= tokenize(lines[line] ?? '', nesting));

  function nextAfter(line: number): number {
    do line++;
    while (line < lines.length && tokensAt(line).length === 0);
    return line;
  }

  /** A line that no sentence runs into, so that one slip does not swallow the rest of the file. */
  function isBoundary(line: number): boolean {
    const [first, second] = tokensAt(line);
    if (!first) return true;
    if (first.text === 'qed' || first.text === 'admit') return !second || second.text === '.';
    if (!second || isOneOf(second, CONTINUES) || (second.text === '(' && second.at === first.end)) return false;
    return first.at === 0 && vocabulary.isCommand(first.text);
  }

  function beginsSentence(line: number): boolean {
    const [first, second] = tokensAt(line);
    const word = first?.text ?? '';
    if (word === 'exists' || isOneOf(second, IN_STATEMENTS)) return false;
    return vocabulary.isCommand(word) || vocabulary.isTactic(word);
  }

  /** No bracket that is open before this line is closed before the next boundary. */
  let unclosedUntil = 0;
  function closingLine(from: number, depth: number): number | undefined {
    let line = from;
    for (; line >= unclosedUntil && !isBoundary(line); line = nextAfter(line))
      if ((depth += depthChange(tokensAt(line))) <= 0) return line;
    unclosedUntil = Math.max(unclosedUntil, line);
    return undefined;
  }

  for (let first = nextAfter(-1); first < lines.length;) {
    let last = first;
    let tokens = tokensAt(first);
    let text = lines[first] as string;
    let depth = depthChange(tokens);
    let closesAt = -1;
    for (;;) {
      const next = nextAfter(last);
      const final = tokens[tokens.length - 1] as Token;
      const needsMore = final.type !== 'word' && (isOneOf(final, NEEDS_MORE) || endsInBinder(tokens));
      if (depth > 0 && closesAt < next) closesAt = closingLine(next, depth) ?? -1;
      const mayEnd = depth > 0 || final.text === '|-';
      const continues =
        closesAt >= next ||
        isOneOf(tokensAt(next)[0], CONTINUES) ||
        ((mayEnd ? !beginsSentence(next) : needsMore) && !isBoundary(next));
      if (!continues) {
        yield {
          line: first + 1,
          endLine: last + 1,
          text,
          tokens,
          isCutShort: next >= lines.length && (needsMore || depth > 0),
        };
        while (first < next) lexed[first++] = undefined;
        break;
      }
      if (last === first) tokens = [...tokens];
      while (++last < next) text += `\n${lines[last]}`;
      const offset = text.length + 1;
      for (const token of tokensAt(next)) tokens.push({ ...token, at: token.at + offset, end: token.end + offset });
      text += `\n${lines[next]}`;
      depth += depthChange(tokensAt(next));
    }
  }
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
