// A sheet without its solutions. All else stays as the teacher wrote it.
import { present, Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import { documentOf, linesOf } from '../document/document.js';
import type { Event } from '../reporting/events.js';
import { replayer } from '../session.js';
import type { Host } from '../state.js';
import { BEGINS_PROOF, ENDS_PROOF } from '../vocabulary.js';
import { firstWordOf, passagesOf, solutionsAmong, wordsMentionedIn, type Passage } from './passages.js';
import { readSheet } from './sheet.js';

/** The passages to leave out whole. A lemma stays if something that is given needs it. */
function omittedFrom(passages: readonly Passage[], wanted: readonly string[]): Set<Passage> {
  const solutions = solutionsAmong(passages);
  const secrets = new Set([...solutions].map(({ name }) => name));
  const needed = new Set(wanted);
  const omitted = new Set<Passage>();
  for (const passage of passages.toReversed()) {
    const { head, name = '', isQuery } = passage;
    const words = [...wordsMentionedIn(passage)];
    const isOmitted = isQuery
      ? words.some((word) => secrets.has(word))
      : solutions.has(passage) && !needed.has(name) && (head !== 'exercise' || wanted.length > 0);
    // Tactics outside any proof are what is left of a solution.
    if (isOmitted || (passage.name === undefined && !isQuery && head !== 'import' && head !== 'system'))
      omitted.add(passage);
    else if (head !== 'exercise') for (const word of words) needed.add(word);
  }
  return omitted;
}

const isComment = (line: string) => /^\s*#/.test(line);

/** With names in `wanted`, only those exercises are set. */
export function handoutOf(source: string, wanted: readonly string[] = []): string {
  const { ahead, tail, newline } = documentOf(source);
  const written = new Map(ahead.toArray().map((each) => [each.sentence, each]));
  const passages = passagesOf(written.keys());
  const names = passages.flatMap(({ head, name }) => (head === 'exercise' && name) || []);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new Problem(`There is no exercise called ${unknown}.`, { hint: didYouMean(unknown, names) });
  if (names.length === 0)
    throw new Problem('This script has no exercise.', { hint: 'Begin one with `exercise NAME : FORMULA`.' });

  const omitted = omittedFrom(passages, wanted);
  let text = '';
  let isInSolution = false;
  /** Indented comments after a solution belong to it. Where a passage has gone, one blank line is enough. */
  function addLead(lead: string, leadsOmitted = false): void {
    const lines = linesOf(lead);
    while (isInSolution && /^[ \t]+#/.test(lines[0] ?? '')) lines.shift();
    while (leadsOmitted && isComment(lines.at(-1) ?? '')) lines.pop();
    while ((text === '' || text.endsWith(newline + newline)) && lines[0]?.trim() === '') lines.shift();
    text += lines.join('');
  }
  for (const passage of passages) {
    const [first, ...rest] = passage.sentences.map((sentence) => present(written.get(sentence)));
    const { lead, body } = present(first);
    addLead(lead, omitted.has(passage));
    isInSolution =
      (omitted.has(passage) || passage.head === 'exercise') &&
      BEGINS_PROOF.has(passage.head) &&
      !ENDS_PROOF.has(firstWordOf(present(passage.sentences.at(-1))));
    if (omitted.has(passage)) continue;
    if (passage.head === 'exercise') text += `${body.trimEnd()}${newline}admit${newline}`;
    else text += body + rest.map((each) => each.lead + each.body).join('');
  }
  addLead(tail);
  return text.trimEnd() + newline;
}

/** A teacher wants to hear of a solution that fails, but an exercise needs none. */
export function exportSheet(source: string, host: Host, wanted?: readonly string[]): { text: string; events: Event[] } {
  const text = handoutOf(source, wanted);
  const { exercises } = readSheet(source, host);
  // An exercise that was read has no error on its first line, but the one that says that it is not finished.
  const statements = new Set([...exercises.values()].map(({ origin }) => origin.line));
  const events = [...replayer(host, { queries: false }).run(source)];
  return { text, events: events.filter(({ event, line }) => event === 'error' && !statements.has(line)) };
}
