// The protocol counts UTF-16 units of the text as it is. The session counts in the normalised text.
import { fileURLToPath } from 'node:url';
import type { Position, Range } from 'vscode-languageserver';
import { orNothing } from '../base/problem.js';
import { normalizeText, tokenize, type Token } from '../syntax/lexer.js';
import { placeOf, type Sentence } from '../syntax/sentences.js';

/** An unsaved document has no path, and neither has one on another machine. */
export const pathOf = (uri: string): string | undefined => orNothing(() => fileURLToPath(uri));

export class Lines {
  private readonly lines: readonly string[];

  constructor(text: string) {
    this.lines = text.split(/\r\n?|\n/);
  }

  get count(): number {
    return this.lines.length;
  }

  normalized = (line: number): string => normalizeText(this.lines[line] ?? '');

  /** Gives the range of each span of a normalised line. The spans must be asked for from left to right. */
  spansOn(line: number): (at: number, end: number) => Range {
    const raw = this.lines[line] ?? '';
    // A character with its combining marks is the unit that normalisation may shorten.
    const clusters = raw === this.normalized(line) ? undefined : (raw.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []).reverse();
    let [character, seen] = [0, 0];
    function position(offset: number): Position {
      for (
        let next;
        clusters && (next = clusters.at(-1)) && seen + normalizeText(next).length <= offset;
        clusters.pop()
      ) {
        character += next.length;
        seen += normalizeText(next).length;
      }
      return { line, character: clusters ? character : offset };
    }
    return (at, end) => ({ start: position(at), end: position(end) });
  }

  /** The token that begins at a column, counted as events count it. */
  rangeAt(line: number, column: number): Range {
    const text = this.normalized(line - 1);
    const at = [...text].slice(0, column - 1).join('').length;
    return this.spansOn(line - 1)(at, tokenize(text).find((token) => token.at === at)?.end ?? at);
  }

  rangeOfToken(sentence: Sentence, { at }: Token): Range {
    const { line, column } = placeOf(sentence, at);
    return this.rangeAt(line, column);
  }

  rangeOfSentence({ line, endLine }: Sentence): Range {
    return {
      start: { line: line - 1, character: 0 },
      end: { line: endLine - 1, character: this.lines[endLine - 1]?.length ?? 0 },
    };
  }

  /** The name on a line, after the word that declares it; failing that, that word. */
  rangeOfName(line: number, name?: string): Range {
    const tokens = tokenize(this.normalized(line - 1));
    const token = tokens.find(({ text }, at) => at > 0 && text === name) ?? tokens[0];
    return this.spansOn(line - 1)(token?.at ?? 0, token?.end ?? 0);
  }

  /** The token at a position, or else the one that ends there, and those before it on its line. */
  tokenAt(position: Position): { token: Token | undefined; earlier: Token[] } {
    const [offset, tokens] = [this.offsetOf(position), tokenize(this.normalized(position.line))];
    const touching = tokens.filter(({ at, end }) => at <= offset && offset <= end);
    const token = touching.find(({ type }) => type === 'word') ?? touching.at(-1);
    return { token, earlier: tokens.filter(({ at }) => at < (token?.at ?? offset)) };
  }

  /** The tokens of a line before a position, but for the word that is being typed there. */
  tokensBeforeWord(position: Position): Token[] {
    const offset = this.offsetOf(position);
    return tokenize(this.normalized(position.line)).filter(
      ({ type, end }) => end < offset || (end === offset && type === 'symbol'),
    );
  }

  private offsetOf({ line, character }: Position): number {
    return normalizeText((this.lines[line] ?? '').slice(0, character)).length;
  }
}
