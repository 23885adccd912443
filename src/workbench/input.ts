// What a line that the user has entered means.
import { isInterruption, withBudget } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { counted, nearest } from '../base/wording.js';
import { commandNamed, COMMANDS } from '../session/commands/table.js';
import { documentOf, headOf, type WrittenSentence } from '../session/document/document.js';
import { addComment } from '../session/document/editing.js';
import { asProblem } from '../session/reporting/errors.js';
import { VOCABULARY } from '../session/vocabulary.js';
import { sourceOf } from '../syntax/sentences.js';
import { tacticsOf } from '../systems/table.js';
import { nameOf } from '../tactics/tactic.js';
import { BENCH_COMMANDS, benchCommandNamed } from './commands/table.js';
import { echo, problemLines } from './panes/messages.js';
import { followSheet, makeRoomForLemma } from './sheet/moving-on.js';
import { pinned } from './text.js';
import { markLesson, obeyInLesson } from './tutorial/tutorial.js';
import { typeSentence } from './typing.js';
import type { Workbench } from './workbench.js';

/** What Esc stands for while a sentence is unfinished. It cannot be typed. */
export const DROP_UNFINISHED = '\x1b';

/** Runs `work` within the limits, and reports its failure. Gives whether it succeeded. */
export function guarded(bench: Workbench, work: () => void): boolean {
  try {
    withBudget(bench.host.budget, work);
    return true;
  } catch (error) {
    bench.print(problemLines(asProblem(error, bench.surroundings.limits)));
    bench.outbox.wasStopped = isInterruption(error);
    return false;
  }
}

const sentencesIn = (text: string) => documentOf(text).ahead.toArray();

/** The session can suggest only the words of a script, so a slip for one of ours is caught here. */
function refuseSlip({ state }: Workbench, word: string): void {
  if (commandNamed(word) || VOCABULARY.isTactic(word)) return;
  const tactics = state.open ? tacticsOf(state.open.proof.statement.system) : [];
  const meant = nearest(word, [...tactics, ...COMMANDS, ...BENCH_COMMANDS].map(nameOf));
  if (meant && benchCommandNamed(meant))
    throw new Problem(`There is no command called \`${word}\`.`, { hint: `Did you mean \`${meant}\`?` });
}

function perform(bench: Workbench, written: WrittenSentence, isQuiet: boolean): boolean {
  const { sentence } = written;
  const word = headOf(written);
  const argument = sentence.text.slice(sentence.tokens[0]?.end, sentence.tokens.at(-1)?.end).trim().replace(/^\.$/, '');
  const { mode } = bench.now;
  const { messages } = bench.outbox;
  const before = messages.length;
  if (!isQuiet) messages.push(...echo(sourceOf(written.sentence)));
  let isScript = false;
  const isDone = guarded(bench, () => {
    if (obeyInLesson(bench, word, argument) || bench.now.mode?.obey(bench, word, argument)) return;
    const control = benchCommandNamed(word);
    if (word !== 'help' && word !== 'zoom') bench.update({ mode: undefined });
    if (control) return control.run(bench, { argument, sentence });
    refuseSlip(bench, word);
    isScript = true;
  });
  // A sentence of the script echoes itself, since an error is shown in its echo.
  if (isScript) messages.length = before;
  const hasRun = isScript ? typeOrRetype(bench, written) : isDone;
  if (!hasRun) bench.update({ mode });
  return hasRun;
}

/** A sentence that goes on with the last one takes its place. If it fails, that one stays. */
function typeOrRetype(bench: Workbench, written: WrittenSentence): boolean {
  const { document, lastTyped, past } = bench.now;
  const before =
    lastTyped?.after === document && written.body.startsWith(`${lastTyped.text}\n`) ? lastTyped.before : document;
  if (before !== document) bench.update({ document: before, past: past.pop() });
  else if (headOf(written) === 'lemma') makeRoomForLemma(bench);
  const room = bench.now.document;
  const known = new Set(bench.state.open?.notes);
  const hasRun = typeSentence(bench, written);
  // A script reports these with the theorem, but here they are of use at once.
  for (const note of bench.state.open?.notes ?? []) if (!known.has(note)) bench.say(`! ${note}`, 'warning');
  if (!hasRun) bench.update({ document, past });
  bench.update({
    lastTyped: written.sentence.isCutShort
      ? undefined
      : { text: written.body.trimEnd(), before: room, after: bench.now.document },
  });
  return hasRun;
}

/** A line such as `-> B` goes on with the sentence above it, which was whole enough to have been run. */
function withLineAbove({ now: { lastTyped, document } }: Workbench, text: string): string {
  const [first] = sentencesIn(text);
  if (!first || lastTyped?.after !== document || benchCommandNamed(headOf(first)) || text.trim() === 'hint')
    return text;
  return sentencesIn(`${lastTyped.text}\n${first.body}`).length > 1 ? text : `${lastTyped.text}\n${text}`;
}

function enterText(bench: Workbench, text: string, isQuiet: boolean, isFinal = false): void {
  const { ahead, tail } = documentOf(text);
  const { messages } = bench.outbox;
  for (const [at, written] of ahead.toArray().entries()) {
    if (written.sentence.isCutShort && !isFinal && !benchCommandNamed(headOf(written))) {
      bench.update({ unfinished: written.lead + written.body.trimEnd() });
      return;
    }
    const left = ahead.size - at - 1;
    const start = messages.length;
    const goesOn = perform(bench, written, isQuiet) && !bench.now.question && !bench.outbox.exit;
    // Of many sentences, it is the last whose answer must be in sight.
    if (at > 0 && (left === 0 || !goesOn) && messages[start]) messages[start] = pinned(messages[start]);
    if (goesOn) continue;
    if (left > 0)
      bench.say(`! The ${counted(left, 'sentence')} after it did not run. Up recalls the whole text.`, 'warning');
    return;
  }
  if (tail.trim() === '') return;
  bench.commit(addComment(bench.now.document, tail));
  messages.push(...echo(tail.trim()));
}

/** Gives whether the line was the answer. Any other line leaves the question unanswered, which is a no. */
function answer(bench: Workbench, text: string): boolean {
  const { question } = bench.now;
  bench.update({ question: undefined });
  if (!question) return false;
  const isYes = /^\s*y(es)?$/i.test(text);
  bench.outbox.messages.push(...echo(`${question.text} ${isYes ? 'yes' : 'no'}`, '?'));
  if (isYes) guarded(bench, question.agree);
  return isYes || /^\s*no?$/i.test(text);
}

/** Whether a line goes on with an unfinished sentence. An empty one does not, nor one that begins a command. */
function continues(unfinished: string, text: string): boolean {
  const sentences = sentencesIn(text);
  const [first] = sentences;
  if (!first) return text !== '';
  if (benchCommandNamed(headOf(first)) && !/^\s/.test(text)) return false;
  return sentencesIn(`${unfinished}\n${text}`).length <= sentences.length;
}

export function enterLine(bench: Workbench, text: string, isQuiet = false): void {
  const { unfinished } = bench.now;
  bench.update({ unfinished: undefined });
  if (text === DROP_UNFINISHED || answer(bench, text)) return;
  if (unfinished === undefined) enterText(bench, withLineAbove(bench, text), isQuiet);
  else if (continues(unfinished, text)) enterText(bench, `${unfinished}\n${text}`, isQuiet);
  else {
    enterText(bench, unfinished, false, true);
    enterText(bench, text, isQuiet);
  }
  guarded(bench, () => followSheet(bench));
  markLesson(bench);
}
