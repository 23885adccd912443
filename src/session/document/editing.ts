// Changes to a document. Whatever a change does not concern stays as it was written.
import { isInterruption } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import type { Host } from '../state.js';
import {
  backward,
  beginsProof,
  endsProof,
  forward,
  headOf,
  isTactic,
  linesOf,
  nextLineOf,
  restOfProof,
  stateOf,
  textOfSentences,
  type CheckedSentence,
  type CursorMove,
  type Document,
  type WrittenSentence,
} from './document.js';

const INDENT = '  ';

const indentOf = ({ body }: WrittenSentence) => /^[ \t]*/.exec(body)?.[0] ?? '';
const ended = (text: string, newline: string) => (text === '' || /[\r\n]$/.test(text) ? text : text + newline);
const withNewlines = (text: string, newline: string) => ended(text.replace(/\r\n?|\n/g, newline), newline);

export const sameSentence = ({ sentence: a }: WrittenSentence, { sentence: b }: WrittenSentence): boolean =>
  a.tokens.length === b.tokens.length && a.tokens.every(({ text }, at) => text === b.tokens[at]?.text);

/** Puts lines just below the cursor. */
function withLead(document: Document, lead: string): Document {
  const next = document.ahead.first();
  return next
    ? { ...document, ahead: document.ahead.pop().push({ ...next, lead: lead + next.lead }) }
    : { ...document, tail: lead + document.tail };
}

/** Deletes sentences below the cursor. The comment lines above them stay. */
export function deleteAhead(document: Document, count = 1): Document {
  const leads = document.ahead.take(count).map(({ lead }) => lead);
  return withLead({ ...document, ahead: document.ahead.skip(count) }, leads.join(''));
}

/** A file may lack its last line ending, which it needs before anything can follow. */
function withLastLineEnded(document: Document): Document {
  const { done, ahead, tail, newline } = document;
  if (!ahead.isEmpty()) return document;
  const last = done.first();
  return {
    ...document,
    done: last ? done.pop().push({ ...last, body: ended(last.body, newline) }) : done,
    tail: ended(tail, newline),
  };
}

export function addComment(document: Document, comment: string): Document {
  const text = withNewlines(comment, document.newline);
  if (!document.ahead.isEmpty()) return withLead(document, text);
  const closed = withLastLineEnded(document);
  const needsGap = closed.tail === '' && !closed.done.isEmpty() && !stateOf(closed).open;
  return { ...closed, tail: (needsGap ? closed.newline : closed.tail) + text };
}

/** Lays a new sentence out like its neighbours: tactics are indented, and a blank line parts one proof from the next. */
function laidOut({ done, ahead, newline }: Document, written: WrittenSentence, above: string): WrittenSentence {
  const last = done.first();
  const isInProof = last?.state.open !== undefined && !endsProof(written);
  const neighbour = [last, ahead.first()].find((other) => other && isTactic(other));
  const indent = isInProof && indentOf(written) === '' ? (neighbour ? indentOf(neighbour) : INDENT) : '';
  const isParted = above !== '' || /^[ \t]*[\r\n]/.test(written.lead);
  const gap = last && !isInProof && (beginsProof(written) || endsProof(last)) && !isParted ? newline : '';
  const body = linesOf(withNewlines(written.body, newline)).map((line) => indent + line);
  return { ...written, lead: gap + above + withNewlines(written.lead, newline), body: body.join(''), isNew: true };
}

/** The entries of the open proof, latest first, down to its `theorem`. */
function openProofOf({ done }: Document): CheckedSentence[] {
  return done.takeWhile(({ state }) => state.open !== undefined).toArray();
}

/** A new sentence takes over the comments above the one that it replaces, and its place on the line if they are alike. */
function replacing(old: WrittenSentence, written: WrittenSentence): WrittenSentence {
  const { text, tokens } = old.sentence;
  const lead = old.lead + written.lead;
  if (isTactic(old) !== isTactic(written)) return { ...written, lead };
  const comment = written.body.includes('#') ? '' : text.slice(tokens.at(-1)?.end).trimEnd();
  return { ...written, lead, body: indentOf(old) + written.body.trim() + comment };
}

/**
 * Runs a sentence and writes it in at the cursor. If it is the next sentence already, the cursor only moves.
 * If it ends a proof, what the script still had of that proof goes. `replaces` makes it take the next one's place.
 */
export function enter(document: Document, written: WrittenSentence, host: Host, replaces = false): CursorMove {
  const next = document.ahead.first();
  if (next && sameSentence(next, written)) return forward(document, host);
  const proof = headOf(written) === 'cancel' ? openProofOf(document) : [];
  const isForgotten =
    proof.length > 0 && proof.every((entry) => entry.isNew && (isTactic(entry) || beginsProof(entry)));

  let room = withLastLineEnded(document);
  const old = endsProof(written) && stateOf(document).open ? restOfProof(document) : replaces && next ? [next] : [];
  if (old.length > 0) {
    room = deleteAhead(room, old.length - 1);
    written = replacing(present(room.ahead.first()), written);
    room = { ...room, ahead: room.ahead.pop() };
  }
  // At the end of the script, a sentence goes below the last comments.
  const above = room.ahead.isEmpty() && old.length === 0 ? room.tail : '';
  const tail = above === '' ? room.tail : '';
  const move = forward({ ...room, tail, ahead: room.ahead.push(laidOut(room, written, above)) }, host);
  if (move.problem) return { ...move, document };
  return isForgotten ? { ...move, document: { ...room, done: room.done.skip(proof.length) } } : move;
}

/** Deletes the sentence above the cursor. */
export const deleteLast = (document: Document): Document => deleteAhead(backward(document));

const isChanged = (document: Document) => openProofOf(document).some(({ isNew }) => isNew);

/** Turns the rest of the open proof into comments. Its `qed` just goes. */
function commentOut(document: Document): Document {
  const stale = restOfProof(document);
  const commented = (written: WrittenSentence) =>
    endsProof(written) ? '' : written.body.replace(/^([ \t]*)(?=\S)/gm, '$1# ');
  const comments = textOfSentences(stale.map((written) => ({ ...written, body: commented(written) })));
  return withLead({ ...document, ahead: document.ahead.skip(stale.length) }, comments);
}

/**
 * After a change in the middle of a proof, its old steps may no longer run. This turns them into comments, from the
 * first that fails, so that the script replays up to an open goal. `from` is the line of that one.
 */
export function withoutStaleSteps(document: Document, host: Host): { document: Document; from?: number } {
  let probe = document;
  let toLastChange = document.ahead.toArray().findLastIndex(({ isNew }) => isNew);
  let hasChange = isChanged(document);
  for (let next; (next = probe.ahead.first()) && (toLastChange-- >= 0 || hasChange);) {
    const move = forward(probe, host);
    if (isInterruption(move.problem)) throw move.problem;
    if (move.problem) {
      const rest = stateOf(probe).open ? restOfProof(probe) : [];
      if (rest.length === 0 || !(hasChange || rest.some(({ isNew }) => isNew))) break;
      const from = nextLineOf(probe);
      let mended = commentOut(probe);
      while (mended.done.size > document.done.size) mended = backward(mended);
      return { document: mended, from };
    }
    probe = move.document;
    hasChange = stateOf(probe).open !== undefined && (hasChange || next.isNew === true);
  }
  return { document };
}
