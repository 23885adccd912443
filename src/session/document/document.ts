// A script being edited: its text, cut into sentences, and a cursor. The sentences above the cursor have been run.
// A document is never changed, so keeping an old one is undo.
import { Stack } from 'immutable';
import { headOfSentence, type Sentence } from '../../syntax/sentences.js';
import { runSentence } from '../session.js';
import { INITIAL_STATE, type Attempt, type Host, type State } from '../state.js';
import { BEGINS_PROOF, ENDS_PROOF, MAKES_THEOREM, sentencesOf, VOCABULARY } from '../vocabulary.js';

/** A sentence exactly as it is written, line endings included. */
export interface WrittenSentence {
  /** The blank lines and comments above it. */
  readonly lead: string;
  readonly body: string;
  readonly sentence: Sentence;
  /** Whether it was added since the script was read. */
  readonly isNew?: boolean;
}

export interface CheckedSentence extends WrittenSentence {
  /** The state after it. */
  readonly state: State;
  readonly lastLine: number;
}

export interface Document {
  /** Nearest to the cursor first, in both. */
  readonly done: Stack<CheckedSentence>;
  readonly ahead: Stack<WrittenSentence>;
  /** What follows the last sentence. */
  readonly tail: string;
  readonly newline: string;
}

export const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

export function documentOf(text: string): Document {
  const lines = linesOf(text);
  let taken = 0;
  const upTo = (line: number) => lines.slice(taken, (taken = line)).join('');
  const sentences = Array.from(sentencesOf(text), (sentence) => ({
    lead: upTo(sentence.line - 1),
    body: upTo(sentence.endLine),
    sentence,
  }));
  return {
    done: Stack(),
    ahead: Stack(sentences),
    tail: upTo(lines.length),
    newline: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
  };
}

export const EMPTY_DOCUMENT = documentOf('');

export const textOfSentences = (sentences: Iterable<WrittenSentence>): string =>
  Array.from(sentences, ({ lead, body }) => lead + body).join('');

export const textOf = ({ done, ahead, tail }: Document): string =>
  textOfSentences(done.toArray().reverse()) + textOfSentences(ahead) + tail;

export const stateOf = ({ done }: Document): State => done.first()?.state ?? INITIAL_STATE;

/** The last line that has been run, or 0. */
export const cursorOf = ({ done }: Document): number => done.first()?.lastLine ?? 0;

/** The line on which the next sentence begins, if there is one. */
export function nextLineOf(document: Document): number | undefined {
  const next = document.ahead.first();
  return next && cursorOf(document) + linesOf(next.lead).length + 1;
}

export const headOf = ({ sentence }: Pick<WrittenSentence, 'sentence'>): string => headOfSentence(sentence);
export const beginsProof = (written: WrittenSentence): boolean => BEGINS_PROOF.has(headOf(written));
export const endsProof = (written: WrittenSentence): boolean => ENDS_PROOF.has(headOf(written).toLowerCase());
export const isTactic = (written: WrittenSentence): boolean =>
  !VOCABULARY.isCommand(headOf(written)) && !endsProof(written);

/** The theorem or axiom that a sentence makes. */
export function nameDeclaredBy(written: WrittenSentence): string | undefined {
  const { tokens } = written.sentence;
  if (MAKES_THEOREM.has(headOf(written))) return tokens.find((_, at) => tokens[at - 1]?.text === 'as')?.text;
  return beginsProof(written) || ['assume', 'equation'].includes(headOf(written)) ? tokens[1]?.text : undefined;
}

/** The sentences below the cursor that belong to the proof which is open there. */
export function restOfProof({ ahead }: Document): WrittenSentence[] {
  const rest: WrittenSentence[] = [];
  for (const written of ahead) {
    if (beginsProof(written)) break;
    rest.push(written);
    if (endsProof(written)) return rest;
  }
  return rest.slice(0, rest.findLastIndex(isTactic) + 1);
}

/** Whether a proof is open, and the script has no more of it. */
export function isAtOpenGoal(document: Document): boolean {
  const next = document.ahead.first();
  return stateOf(document).open !== undefined && !(next && isTactic(next)) && restOfProof(document).length === 0;
}

export interface CursorMove extends Omit<Attempt, 'state'> {
  /** If there is a problem, it is the old one. */
  readonly document: Document;
}

/** Runs the sentence below the cursor. */
export function forward(document: Document, host: Host): CursorMove {
  const [written, line] = [document.ahead.first(), nextLineOf(document)];
  if (!written || !line) return { document, events: [] };
  const lastLine = line + linesOf(written.body).length - 1;
  const { state, ...outcome } = runSentence(stateOf(document), { ...written.sentence, line, endLine: lastLine }, host);
  if (outcome.problem) return { ...outcome, document };
  const done = document.done.push({ ...written, state, lastLine });
  return { ...outcome, document: { ...document, done, ahead: document.ahead.pop() } };
}

export function backward(document: Document): Document {
  const entry = document.done.first();
  return entry ? { ...document, done: document.done.pop(), ahead: document.ahead.push(entry) } : document;
}
