// A sheet in the interface. It is the file as it was opened, and the script is marked against it as `grade` would.
import type { Exercise } from '../../course/exercise.js';
import type { Mark } from '../../session/sheets/marks.js';
import { hasExercises, readSheet } from '../../session/sheets/sheet.js';
import { markSubmission } from '../../session/sheets/submission.js';
import type { Workbench } from '../workbench.js';

export function markSheet(bench: Workbench): void {
  const { text, host, now } = bench;
  if (!now.sheet || now.sheet.text === text) return;
  const current = currentExercise(bench);
  // A step inside an exercise changes no verdict but its own, which stays "not solved" until the proof ends.
  const isUnchanged = current && current === now.sheet.current && !isSolved(bench, current.statement.name);
  const isAtEnd = now.document.ahead.first()?.sentence.tokens[0]?.text === 'admit';
  const marks = isUnchanged && isAtEnd ? now.sheet.marks : markSubmission(now.sheet.asked, text, host);
  bench.update({ sheet: { ...now.sheet, text, marks, current } });
}

/** Does nothing for a script without exercises. */
export function takeAsSheet(bench: Workbench, text: string): void {
  if (!hasExercises(text)) return;
  const asked = readSheet(text, { ...bench.host, file: bench.now.openedAs ?? 'the sheet' });
  if (asked.exercises.size === 0) return;
  bench.update({ sheet: { asked, marks: new Map<string, Mark>() } });
  markSheet(bench);
}

export const isSolved = ({ now: { sheet } }: Workbench, name: string): boolean =>
  sheet?.marks.get(name)?.verdict === 'solved';

export const exercisesOf = ({ now: { sheet } }: Workbench): Exercise[] => [...(sheet?.asked.exercises.values() ?? [])];

/** The exercise of the sheet whose proof is open. */
export function currentExercise({ state: { open }, now: { sheet } }: Workbench): Exercise | undefined {
  const exercise = open?.workings.exercise;
  return exercise && sheet?.asked.exercises.get(exercise.statement.name) === exercise ? exercise : undefined;
}

/** As in "2 of 4 solved, 3 of 7 points". */
export function scoreOf(bench: Workbench): string {
  const all = exercisesOf(bench);
  const solved = all.filter(({ statement }) => isSolved(bench, statement.name));
  const points = (exercises: readonly Exercise[]) => exercises.reduce((sum, { rules }) => sum + rules.points, 0);
  return `${solved.length} of ${all.length} solved, ${points(solved)} of ${points(all)} points`;
}
