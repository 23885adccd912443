// Reads a submission one proof at a time, so that neither the slips nor the size of one can reach the next.
import type { Sentence } from '../../syntax/sentences.js';
import { BEGINS_PROOF, sentencesOf } from '../vocabulary.js';
import { passagesOf, type Passage } from './passages.js';

/** Tokens take far more memory than text, so only this many characters of each proof are read. */
export const LONGEST_PROOF = 2_000_000;
const ENOUGH_FOR_A_NAME = 200;

const STATEMENT = new RegExp(`^\\s*(${[...BEGINS_PROOF].join('|')})\\s+[^\\s:]+(\\s+in\\b|\\s*[(:])`);

/** `cuts` has the first line of each stretch that was not read. */
export function readUntrusted(source: string, nesting: number): { passages: Passage[]; cuts: number[] } {
  const [sentences, cuts]: [Sentence[], number[]] = [[], []];
  let [lines, above, room]: [string[], number, number] = [[], 0, LONGEST_PROOF];
  function read(): void {
    for (const sentence of sentencesOf(lines.join('\n'), nesting))
      sentences.push({ ...sentence, line: above + sentence.line, endLine: above + sentence.endLine });
  }
  for (const [at, line] of source.split(/\r\n?|\n/).entries()) {
    const start = line.slice(0, ENOUGH_FOR_A_NAME);
    if (STATEMENT.test(start)) {
      read();
      [lines, above, room] = [[], at, LONGEST_PROOF];
    }
    if (room < 0) continue;
    room -= line.length;
    if (room < 0) cuts.push(at + 1);
    if (room >= 0 || lines.length === 0) lines.push(room < 0 ? start : line);
  }
  read();
  return { passages: passagesOf(sentences), cuts };
}
