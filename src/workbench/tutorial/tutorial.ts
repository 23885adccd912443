// Runs the lessons, and checks the learner's work.
import { present, Problem } from '../../base/problem.js';
import { documentOf, EMPTY_DOCUMENT, textOf } from '../../session/document/document.js';
import { sameSentence } from '../../session/document/editing.js';
import { countCuts } from '../../systems/table.js';
import { numberIn, type BenchCommand } from '../commands/command.js';
import { replay } from '../commands/movement.js';
import { indented } from '../panes/messages.js';
import type { Pane, Scene } from '../protocol.js';
import { withinRules, withSheet } from '../sheet/pane.js';
import { takeAsSheet } from '../sheet/progress.js';
import { Stepper } from '../stepper/stepper.js';
import { prose, table } from '../text.js';
import type { Workbench } from '../workbench.js';
import { LESSONS, type Lesson } from './lessons.js';

function begin(bench: Workbench, index: number): void {
  const lesson = LESSONS[index];
  bench.open(lesson ? documentOf(lesson.script) : EMPTY_DOCUMENT);
  takeAsSheet(bench, lesson?.script ?? '');
  bench.outbox.messages.length = 0;
  replay(bench, () => true);
  bench.outbox.clearsLog = true;
  if (lesson) bench.update({ lesson: { index, isDone: false } });
  else bench.say('✓ That was the last lesson. The tutorial is complete, and the blackboard is yours.', 'good');
}

/** After the engine has been restarted, with the learner's script restored. */
export function resumeLesson(bench: Workbench, index: number): void {
  const { document } = bench.now;
  const cursor = document.done.size;
  bench.open(documentOf(textOf(document)));
  takeAsSheet(bench, LESSONS[index]?.script ?? '');
  replay(bench, ({ done }) => done.size < cursor, { isQuiet: true });
  bench.update({ lesson: { index, isDone: false } });
}

/** What is wrong with the learner's answer to the lesson's exercise: nothing if it is right. */
function faultOfProof({ state, now: { sheet } }: Workbench, needsCut: boolean): string | undefined {
  const [name, { verdict, reason }] = present([...(sheet?.marks ?? [])].at(-1));
  if (verdict !== 'solved') return reason;
  const found = state.library.declarations.get(name);
  const hasCut = found?.kind === 'fact' && countCuts(present(found.theorem.proof)) > 0;
  return needsCut && !hasCut ? 'That is right, but it has no cut.' : undefined;
}

function isMet(bench: Workbench, lesson: Lesson): boolean {
  const { task } = lesson;
  const { outbox } = bench;
  const { mode } = bench.now;
  switch (task.kind) {
    case 'prove': {
      const fault = faultOfProof(bench, task.needsCut ?? false);
      if (fault && outbox.events.some((event) => event.event === 'theorem' && bench.now.sheet?.marks.has(event.name)))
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

/** The next line of the solution, or all of it. A proof that has gone its own way is left to the command `hint`. */
function hintFor({ state, now: { document } }: Workbench, { script, solution, task }: Lesson): string | undefined {
  const typed = document.done.reverse().skip(documentOf(script).ahead.size).toArray();
  const steps = documentOf(solution.join('\n')).ahead.toArray();
  const isOnTrack = task.kind === 'prove' && typed.every((entry, at) => steps[at] && sameSentence(entry, steps[at]));
  const next = isOnTrack && solution[typed.length];
  if (!next && state.open) return undefined;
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
  const hint = word === 'hint' && hintFor(bench, current);
  if (word === 'skip' || (lesson.isDone && (word === 'next' || word === 'continue'))) begin(bench, lesson.index + 1);
  else if (word === 'continue' || (word === 'next' && !bench.now.mode && bench.now.document.ahead.isEmpty()))
    throw new Problem('This lesson is not done yet.', { hint: '`hint` helps, and `skip` passes over it.' });
  else if (hint) bench.say(`  ${hint}`);
  else if (word === 'lesson') choose(bench, numberIn(argument, lesson.index + 1));
  else if (word === 'lessons')
    bench.print(indented(table(LESSONS.map(({ title }, at) => [`lesson ${at + 1}`, title]))));
  else return false;
  return true;
}

/** The scene with the task that has been set, by a lesson or by a sheet. */
export function withLesson(bench: Workbench, plain: Scene): Scene {
  const { lesson, mode } = bench.now;
  const scene = withinRules(bench, plain);
  const current = lesson && LESSONS[lesson.index];
  if (!lesson || !current) return withSheet(bench, scene);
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
    'Short lessons on NK, quantifiers, programs, data, LK and cuts, LC and SND. In them, `hint` helps, `skip` goes on, and `lessons` lists them.',
  run(bench, { argument }) {
    const number = numberIn(argument, 1);
    bench.unlessUnsaved('Begin the tutorial', () => choose(bench, number));
  },
};

export const beginTutorial = (bench: Workbench): void => begin(bench, 0);
