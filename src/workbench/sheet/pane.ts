// What the screen shows of a sheet: the task, its rules, and how far the work has come.
import { suitsExercise } from '../../course/hint.js';
import { printRules } from '../../course/rules.js';
import { linesOf } from '../../session/document/document.js';
import type { Pane, Scene } from '../protocol.js';
import { prose, span, type Line } from '../text.js';
import type { Workbench } from '../workbench.js';
import { currentExercise, exercisesOf, isSolved, scoreOf } from './progress.js';

const MOST_NUMBERED = 16;

/** The comment lines just above the statement of the open proof. */
function taskOf({ now: { document } }: Workbench): Line[] {
  const lines = linesOf(document.done.takeWhile(({ state }) => state.open !== undefined).last()?.lead ?? '');
  const comments = lines.slice(lines.findLastIndex((line) => !/^\s*#/.test(line)) + 1);
  return comments.length > 0 ? prose(comments.map((line) => line.replace(/^\s*#+/, '').trim()).join(' ')) : [];
}

function sheetPane(bench: Workbench): Pane {
  const [all, current] = [exercisesOf(bench), currentExercise(bench)];
  const strip = all.map((exercise, at) => {
    const isDone = isSolved(bench, exercise.statement.name);
    const sign = isDone ? '✓' : `${at + 1}`;
    return exercise === current ? span(`[${sign}] `, 'strong') : span(`${sign} `, isDone ? 'good' : 'dim');
  });
  const score = [...(all.length <= MOST_NUMBERED ? [...strip, span(' ')] : []), span(scoreOf(bench), 'dim')];
  if (!current) return { name: 'lesson', title: 'Sheet', lines: [score] };
  const title = `Exercise ${all.indexOf(current) + 1} of ${all.length}`;
  return { name: 'lesson', title, note: printRules(current.rules), lines: [...taskOf(bench), score] };
}

/** The line marked "Try" offers only what the rules allow. */
export function withinRules({ state: { open }, now: { mode } }: Workbench, scene: Scene): Scene {
  const exercise = open?.workings.exercise;
  if (!exercise || mode) return scene;
  const hints = scene.hints.filter((hint) => hint !== 'next' && suitsExercise(hint.split(' ', 1)[0] ?? '', exercise));
  return { ...scene, hints: [...hints, 'hint'] };
}

export function withSheet(bench: Workbench, scene: Scene): Scene {
  if (!bench.now.sheet || bench.now.mode) return scene;
  const own = ['undo', 'hint', 'skip', 'exercises', 'save', 'help', 'quit'].map((word) => [word, ''] as const);
  return {
    ...scene,
    panes: [sheetPane(bench), ...scene.panes],
    keys: currentExercise(bench) ? [['Tab', 'complete'], ...own] : scene.keys,
  };
}
