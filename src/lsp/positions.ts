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

  /** The name on a line, after the word that declares it; failing that, the start of the line. */
  rangeOfName(line: number, name: string): Range {
    const token = tokenize(this.normalized(line - 1)).find(({ text }, at) => at > 0 && text === name);
    return this.spansOn(line - 1)(token?.at ?? 0, token?.end ?? 0);
  }

  /** The tokens of a line that begin at or before a position. The last is the one at the position, if `isOnToken`. */
  tokensUpTo({ line, character }: Position): { tokens: Token[]; isOnToken: boolean } {
    const offset = normalizeText((this.lines[line] ?? '').slice(0, character)).length;
    const tokens = tokenize(this.normalized(line)).filter(
      ({ at, type }) => at < offset || (at === offset && type !== 'symbol'),
    );
    return { tokens, isOnToken: (tokens.at(-1)?.end ?? -1) >= offset };
  }
}
