// Runs the lessons, and checks the learner's work.
import { Problem } from '../../base/problem.js';
import { beginsProof, documentOf, EMPTY_DOCUMENT, nameDeclaredBy } from '../../session/document/document.js';
import { sameSentence } from '../../session/document/editing.js';
import { countCuts } from '../../systems/table.js';
import { numberIn, type BenchCommand } from '../commands/command.js';
import { replay } from '../commands/movement.js';
import { indented } from '../panes/messages.js';
import type { Pane, Scene } from '../protocol.js';
import { Stepper } from '../stepper/stepper.js';
import { prose, table } from '../text.js';
import type { Workbench } from '../workbench.js';
import { LESSONS, type Lesson } from './lessons.js';

const SEARCHES = new Set(['tauto', 'auto']);

function begin(bench: Workbench, index: number): void {
  const lesson = LESSONS[index];
  bench.open(lesson ? documentOf(lesson.script) : EMPTY_DOCUMENT);
  bench.outbox.messages.length = 0;
  replay(bench, () => true);
  bench.outbox.clearsLog = true;
  if (lesson) bench.update({ lesson: { index, isDone: false } });
  else bench.say('✓ That was the last lesson. The tutorial is complete, and the blackboard is yours.', 'good');
}

/** What is wrong with the learner's proof of the lesson's theorem: nothing if it is right, and '' if there is none yet. */
function faultOfProof(
  { state, now: { document } }: Workbench,
  { script }: Lesson,
  needsCut: boolean,
): string | undefined {
  const statement = documentOf(script).ahead.findLast(beginsProof);
  const found = statement && state.library.declarations.get(nameDeclaredBy(statement) ?? '');
  if (!statement || found?.kind !== 'fact' || !found.theorem.proof) return '';
  const stated = document.done.find((entry) => nameDeclaredBy(entry) === found.theorem.name);
  if (!stated || !sameSentence(stated, statement)) return 'That is not the statement of the lesson.';
  if (found.theorem.restsOn.length > 0) return 'That rests on something that was not proved.';
  if (document.done.some(({ sentence }) => sentence.tokens.some(({ text }) => SEARCHES.has(text))))
    return 'That is right, but the search found it. Try it by hand.';
  return needsCut && countCuts(found.theorem.proof) === 0 ? 'That is right, but it has no cut.' : undefined;
}

function isMet(bench: Workbench, lesson: Lesson): boolean {
  const { task } = lesson;
  const { outbox } = bench;
  const { mode } = bench.now;
  switch (task.kind) {
    case 'prove': {
      const fault = faultOfProof(bench, lesson, task.needsCut ?? false);
      if (fault && outbox.events.some(({ event }) => event === 'theorem'))
        bench.say(`! ${fault} \`lesson\` begins it again.`, 'warning');
      return fault === undefined;
    }
    case 'ask':
      return outbox.events.some(
        (event) =>
          event.event === 'result' &&
          event.command === task.command &&
          event.text === task.answer &&
          event.source.includes(task.about),
      );
    case 'step':
      return mode instanceof Stepper && mode.endsOn(task.term);
  }
}

export function markLesson(bench: Workbench): void {
  const { lesson } = bench.now;
  const current = lesson && LESSONS[lesson.index];
  if (lesson && current && !lesson.isDone) bench.update({ lesson: { ...lesson, isDone: isMet(bench, current) } });
}

/** The next line of the solution if the learner has followed it so far, and else all of it. */
function hintFor({ now: { document } }: Workbench, { script, solution, task }: Lesson): string {
  const typed = document.done.reverse().skip(documentOf(script).ahead.size).toArray();
  const steps = documentOf(solution.join('\n')).ahead.toArray();
  const isOnTrack = task.kind === 'prove' && typed.every((entry, at) => steps[at] && sameSentence(entry, steps[at]));
  const next = isOnTrack && solution[typed.length];
  return next ? `Try \`${next}\`.` : `One way, from the start: ${solution.map((line) => `\`${line}\``).join(', ')}.`;
}

function choose(bench: Workbench, number: number): void {
  if (!LESSONS[number - 1]) throw new Problem(`There is no lesson ${number}: they go from 1 to ${LESSONS.length}.`);
  begin(bench, number - 1);
}

/** Gives whether the line was one of the tutorial's own. */
export function obeyInLesson(bench: Workbench, word: string, argument: string): boolean {
  const { lesson } = bench.now;
  const current = lesson && LESSONS[lesson.index];
  if (!lesson || !current) return false;
  if (word === 'skip' || (lesson.isDone && (word === 'next' || word === 'continue'))) begin(bench, lesson.index + 1);
  else if (word === 'continue' || (word === 'next' && !bench.now.mode && bench.now.document.ahead.isEmpty()))
    throw new Problem('This lesson is not done yet.', { hint: '`hint` helps, and `skip` passes over it.' });
  else if (word === 'hint') bench.say(`  ${hintFor(bench, current)}`);
  else if (word === 'lesson') choose(bench, numberIn(argument, lesson.index + 1));
  else if (word === 'lessons')
    bench.print(indented(table(LESSONS.map(({ title }, at) => [`lesson ${at + 1}`, title]))));
  else return false;
  return true;
}

export function withLesson({ now: { lesson, mode } }: Workbench, scene: Scene): Scene {
  const current = lesson && LESSONS[lesson.index];
  if (!lesson || !current) return scene;
  const { index, isDone } = lesson;
  const pane: Pane = {
    name: 'lesson',
    title: `Lesson ${index + 1} of ${LESSONS.length}`,
    note: current.title,
    lines: isDone
      ? [...prose('✓ Lesson done. Press Enter to go on.', 'good'), ...prose(current.moral)]
      : prose(current.text),
  };
  const own = [['hint', ''] as const, ['skip', ''] as const, ['lessons', ''] as const, ['quit', ''] as const];
  return {
    ...scene,
    panes: [pane, ...scene.panes],
    hints: isDone
      ? ['continue']
      : current.task.kind === 'prove' || mode
        ? scene.hints
        : current.solution.filter((line) => line.includes(' ')),
    keys: isDone
      ? [['Enter', 'next lesson'], ...own.slice(2)]
      : mode
        ? scene.keys
        : [['Tab', 'complete'], ['undo', ''], ...own],
    bindings: isDone ? { ...scene.bindings, return: 'continue', ...(mode && { right: undefined }) } : scene.bindings,
  };
}

export const tutorial: BenchCommand = {
  usage: 'tutorial [N]',
  summary:
    'Short lessons on NK, programs, LK and cuts, LC and SND. In them, `hint` helps, `skip` goes on, and `lessons` lists them.',
  run(bench, { argument }) {
    const number = numberIn(argument, 1);
    bench.unlessUnsaved('Begin the tutorial', () => choose(bench, number));
  },
};

export const beginTutorial = (bench: Workbench): void => begin(bench, 0);
