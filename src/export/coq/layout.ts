// Lays out Coq terms: a phrase stays on one line if it fits, and is broken between its parts if it does not.
import { Output } from '../../syntax/output.js';

export type CoqPhrase = string | Group;

interface Group {
  readonly parts: readonly CoqPhrase[];
  /** How the parts are joined: with nothing; with a space or a new line, each as needed; or all in the same way. */
  readonly joint: 'glue' | 'fill' | 'stack';
  readonly indent: number;
  /** Its width on one line. */
  readonly length: number;
}

const COLUMNS = 100;
/** Deeper nesting is not indented further, so that the size of the text stays in proportion to the term's. */
const DEEPEST = 60;

function group(joint: Group['joint'], indent: number, parts: readonly CoqPhrase[]): CoqPhrase {
  const length = parts.reduce((sum, part) => sum + part.length, joint === 'glue' ? 0 : parts.length - 1);
  return { parts, joint, indent, length };
}

export const glued = (...parts: CoqPhrase[]): CoqPhrase => group('glue', 0, parts);
export const filled = (parts: readonly CoqPhrase[]): CoqPhrase => group('fill', 2, parts);
export const stacked = (...parts: CoqPhrase[]): CoqPhrase => group('stack', 0, parts);

export function layOut(phrase: CoqPhrase): string {
  const out = new Output();
  let lineStart = 0;
  const room = () => COLUMNS - (out.length - lineStart);
  function write(part: CoqPhrase): void {
    if (typeof part === 'string') return out.write(part);
    const margin = Math.min(out.length - lineStart + part.indent, DEEPEST);
    const fits = part.length <= room();
    let wasBroken = false;
    part.parts.forEach((inner, at) => {
      if (at > 0 && part.joint !== 'glue') {
        const breaks = !fits && (part.joint === 'stack' || wasBroken || inner.length >= room());
        if (breaks) lineStart = out.length + 1;
        out.write(breaks ? `\n${' '.repeat(margin)}` : ' ');
      }
      const line = lineStart;
      write(inner);
      wasBroken = lineStart !== line;
    });
  }
  write(phrase);
  return out.toString();
}
