// Going from one exercise to the next.
import { Problem } from '../../base/problem.js';
import { printRules } from '../../course/rules.js';
import {
  backward,
  documentOf,
  endsProof,
  isAtOpenGoal,
  restOfProof,
  stateOf,
} from '../../session/document/document.js';
import type { BenchCommand } from '../commands/command.js';
import { replay } from '../commands/movement.js';
import { indented } from '../panes/messages.js';
import { table } from '../text.js';
import { typeSentence } from '../typing.js';
import type { Workbench } from '../workbench.js';
import { currentExercise, exercisesOf, isSolved, markSheet, scoreOf } from './progress.js';

/** Whether the cursor is where the work on an unsolved exercise has stopped. */
function isAtWork(bench: Workbench): boolean {
  const { document } = bench.now;
  const exercise = currentExercise(bench);
  const next = document.ahead.first();
  if (isAtOpenGoal(document)) return true;
  if (!exercise || isSolved(bench, exercise.statement.name) || !next) return false;
  return endsProof(next) || next.sentence.tokens.some(({ text }) => text === 'sorry');
}

/** Runs the script up to the next exercise that is not solved. */
export function moveOn(bench: Workbench): void {
  const events = replay(bench, () => !isAtWork(bench), { isQuiet: true });
  if (events.at(-1)?.event === 'error' || bench.outbox.wasStopped) return;
  const unsolved = exercisesOf(bench).find(({ statement }) => !isSolved(bench, statement.name));
  const { open } = bench.state;
  if (open) bench.say(`  Next: ${open.proof.statement.name}.`, 'dim');
  else if (unsolved)
    bench.say(`  That was the last: ${scoreOf(bench)}. \`goto ${unsolved.statement.name}\` goes back.`);
  else bench.say(`✓ The sheet is done: ${scoreOf(bench)}.${bench.isUnsaved ? ' `save` keeps your work.' : ''}`, 'good');
  bench.outbox.focus = 'derivation';
}

/** After a line has been entered. */
export function followSheet(bench: Workbench): void {
  markSheet(bench);
  const hasEnded = bench.outbox.events.some(({ event }) => event === 'theorem') && !bench.state.open;
  if (bench.now.sheet && hasEnded && !bench.now.lesson) moveOn(bench);
}

/** A lemma that is begun inside an exercise goes in above it. */
export function makeRoomForLemma(bench: Workbench): void {
  if (!currentExercise(bench)) return;
  let { document } = bench.now;
  while (stateOf(document).open) document = backward(document);
  bench.update({ document });
}

function expectSheet(bench: Workbench): void {
  if (!bench.now.sheet) throw new Problem('No sheet is open.', { hint: 'Open one, as with `load propositional`.' });
}

const skip: BenchCommand = {
  usage: 'skip',
  summary: 'On a sheet, leaves this exercise as it is, and goes to the next one that is not solved.',
  run(bench) {
    expectSheet(bench);
    const [admit] = documentOf('admit').ahead;
    if (restOfProof(bench.now.document).some(endsProof)) replay(bench, () => !!bench.state.open, { isQuiet: true });
    if (bench.state.open && admit) typeSentence(bench, admit);
    else moveOn(bench);
  },
};

const exercises: BenchCommand = {
  usage: 'exercises',
  summary: 'Lists the exercises of the open sheet, with their verdicts and rules. `goto NAME` goes to one.',
  run(bench) {
    expectSheet(bench);
    const rows = exercisesOf(bench).map(({ statement: { name }, rules }) => {
      const { verdict = 'missing', reason = '' } = bench.now.sheet?.marks.get(name) ?? {};
      const why = verdict === 'solved' || verdict === 'unfinished' ? '' : `. ${reason}`;
      return [`${verdict === 'solved' ? '✓' : ' '} ${name}`, `${verdict} (${printRules(rules)})${why}`] as const;
    });
    bench.print(indented(table(rows)));
    bench.say(`  ${scoreOf(bench)}.`);
  },
};

export const SHEET_COMMANDS = [skip, exercises];
