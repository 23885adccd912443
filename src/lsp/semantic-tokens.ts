// Colours a script from its tokens alone, so that it never waits for a check.
import { SemanticTokensBuilder, type SemanticTokens } from 'vscode-languageserver';
import { SYSTEMS } from '../logic/sequent.js';
import { sentencesOf, VOCABULARY } from '../session/vocabulary.js';
import { BEFORE_TACTIC, tokenize, type Token } from '../syntax/lexer.js';
import { FLAGS, OPTIONS } from '../syntax/signature.js';
import { isCapitalised } from '../syntax/symbol-scope.js';
import { Lines } from './positions.js';

export const TOKEN_TYPES = [
  'keyword',
  'function',
  'variable',
  'type',
  'number',
  'string',
  'operator',
  'comment',
] as const;
type TokenType = (typeof TOKEN_TYPES)[number];

/** Whether a tactic comes after these tokens of a line. A brace opens a block only where a tactic could stand. */
export function expectsTactic(tokens: readonly Token[], count = tokens.length): boolean {
  while (tokens[count - 1]?.text === '{') count--;
  return count === 0 || BEFORE_TACTIC.has(tokens[count - 1]?.text ?? '');
}

/** The lines on which a command or a tactic begins: the first of each sentence, and all those of a block. */
function* firstLinesOf(text: string): Generator<number> {
  for (const { line, endLine, tokens } of sentencesOf(text)) {
    const hasBlock = tokens.some(({ text }, at) => text === '{' && expectsTactic(tokens, at));
    for (let each = line; each <= (hasBlock ? endLine : line); each++) yield each - 1;
  }
}

function typeOf({ type, text }: Token, isHead: boolean): TokenType | undefined {
  if (isHead && VOCABULARY.isCommand(text)) return 'keyword';
  if (isHead && type !== 'symbol' && VOCABULARY.isTactic(text)) return 'function';
  if (type === 'number' || type === 'string') return type;
  if (type === 'symbol' || type === 'relation') return '()[]{}'.includes(text) ? undefined : 'operator';
  if (type === 'stray') return undefined;
  if (type !== 'word' || OPTIONS.has(text) || FLAGS.has(text) || SYSTEMS.some((system) => system === text))
    return 'keyword';
  return isCapitalised(text) ? 'type' : 'variable';
}

export function semanticTokens(text: string): SemanticTokens {
  const lines = new Lines(text);
  const firstLines = new Set(firstLinesOf(text));
  const builder = new SemanticTokensBuilder();
  for (let line = 0; line < lines.count; line++) {
    const source = lines.normalized(line);
    const rangeOf = lines.spansOn(line);
    const add = (at: number, stop: number, type: TokenType | undefined) => {
      const { start, end } = rangeOf(at, stop);
      if (type) builder.push(line, start.character, end.character - start.character, TOKEN_TYPES.indexOf(type), 0);
    };
    const tokens = tokenize(source);
    tokens.forEach((token, at) =>
      add(token.at, token.end, typeOf(token, at === 0 ? firstLines.has(line) : expectsTactic(tokens, at))),
    );
    const comment = source.indexOf('#', tokens.at(-1)?.end);
    if (comment >= 0) add(comment, source.length, 'comment');
  }
  return builder.build();
}
