// Going back and forth: through the script, and through the changes made to it.
import { isInterruption } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import {
  backward,
  cursorOf,
  endsProof,
  forward,
  isAtOpenGoal,
  isTactic,
  linesOf,
  nameDeclaredBy,
  nextLineOf,
  type Document,
} from '../../session/document/document.js';
import { deleteAhead, deleteLast } from '../../session/document/editing.js';
import type { Event } from '../../session/reporting/events.js';
import { sourceOf } from '../../syntax/sentences.js';
import { echo, eventLines, problemLines } from '../panes/messages.js';
import { pinned } from '../text.js';
import type { Workbench } from '../workbench.js';
import { numberIn, type BenchCommand } from './command.js';

/** The most events of one replay that the log shows. */
const MOST_EVENTS = 100;

/** Runs the script while `goesOn` holds and nothing fails. Gives the events. A quiet run shows only errors. */
export function replay(bench: Workbench, goesOn: (document: Document) => boolean, { isQuiet = false } = {}): Event[] {
  const { host, surroundings } = bench;
  const { widths } = bench.now;
  const total = linesOf(bench.text).length;
  const events: Event[] = [];
  let problem: Problem | undefined;
  while (!problem && !bench.now.document.ahead.isEmpty() && goesOn(bench.now.document)) {
    surroundings.showProgress(`line ${nextLineOf(bench.now.document)} of ${total}`);
    const move = forward(bench.now.document, host);
    problem = move.problem;
    bench.update({ document: move.document });
    events.push(...move.events);
  }
  for (const event of events.filter(({ event }) => event !== 'error' && !isQuiet).slice(-MOST_EVENTS))
    bench.print([...(event.event === 'result' ? echo(event.source, '•') : []), ...eventLines(event, widths.message)]);
  const error = events.at(-1);
  if (problem && isInterruption(problem)) {
    bench.print(
      problemLines({ message: `Stopped at line ${nextLineOf(bench.now.document)}.`, hint: '`end` goes on.' }).map(
        pinned,
      ),
    );
    bench.outbox.wasStopped = true;
  } else if (error?.event === 'error') {
    const written = present(bench.now.document.ahead.first());
    const remedy = endsProof(written) ? '' : ' Type it as it should be, or delete it with `drop`.';
    bench.update({ broken: written.sentence });
    bench.print(eventLines(error, widths.message).map(pinned));
    bench.say(`  The script stops at line ${nextLineOf(bench.now.document)}.${remedy}`, 'dim');
  }
  return events;
}

/** Runs the script to its end, its first error, or the next goal that it leaves open. */
export function replayToOpenGoal(bench: Workbench): Event[] {
  const from = bench.now.document;
  return replay(bench, (document) => document === from || !isAtOpenGoal(document));
}

function moved(bench: Workbench, work: () => void): void {
  work();
  bench.outbox.focus = 'script';
  bench.outbox.outdatesLog = true;
}

function expectMore({ now: { document } }: Workbench): void {
  if (document.ahead.isEmpty()) throw new Problem('This is the end of the script.');
}

function rewind(bench: Workbench, goesOn: (document: Document) => boolean): void {
  while (!bench.now.document.done.isEmpty() && goesOn(bench.now.document))
    bench.update({ document: backward(bench.now.document) });
}

const next: BenchCommand = {
  usage: 'next [N]',
  summary: 'Runs the next sentence of the script, or the next N.',
  run(bench, { argument }) {
    let count = numberIn(argument, 1);
    expectMore(bench);
    moved(bench, () => replay(bench, () => count-- > 0));
  },
};

const back: BenchCommand = {
  usage: 'back [N]',
  summary: 'Goes back over one sentence, or N. The script keeps them.',
  run(bench, { argument }) {
    let count = numberIn(argument, 1);
    if (bench.now.document.done.isEmpty()) throw new Problem('This is the start of the script.');
    moved(bench, () => rewind(bench, () => count-- > 0));
  },
};

function lineOfTheorem(document: Document, name: string): number {
  let line = 0;
  for (const written of [...document.done.reverse(), ...document.ahead]) {
    line += linesOf(written.lead + written.body).length;
    if (nameDeclaredBy(written) === name) return line;
  }
  const found = name === '' ? 'none' : `\`${name}\``;
  throw new Problem(`Expected a line number or a theorem of this script, but found ${found}.`);
}

function goToLine(bench: Workbench, line: number): void {
  moved(bench, () => {
    rewind(bench, (document) => cursorOf(document) > line);
    replay(bench, (document) => (nextLineOf(document) ?? Infinity) <= line);
  });
}

export const goToTheorem = (bench: Workbench, name: string): void =>
  goToLine(bench, lineOfTheorem(bench.now.document, name));

const goto: BenchCommand = {
  usage: 'goto LINE|THEOREM',
  summary: "Goes to just after that line, or to the start of that theorem's proof. `goto 0` is the top.",
  run: (bench, { argument }) =>
    /^\d+$/.test(argument) ? goToLine(bench, Number(argument)) : goToTheorem(bench, argument),
};

const end: BenchCommand = {
  usage: 'end',
  summary: 'Runs the rest of the script, as far as an error or a goal that it leaves open.',
  run(bench) {
    expectMore(bench);
    moved(bench, () => replayToOpenGoal(bench));
  },
};

const drop: BenchCommand = {
  usage: 'drop [N]',
  summary: 'Deletes the next sentence of the script, or the next N.',
  run(bench, { argument }) {
    const count = numberIn(argument, 1);
    expectMore(bench);
    moved(bench, () => bench.commit(deleteAhead(bench.now.document, count)));
  },
};

/** With no change left to take back, `undo` deletes from an unfinished proof, but only steps back over finished work. */
function beforeLoaded(bench: Workbench): Document {
  const { document } = bench.now;
  const last = document.done.first();
  if (!last || bench.now.lesson) throw new Problem('There is nothing to undo.');
  if (isAtOpenGoal(document) && isTactic(last)) return deleteLast(document);
  bench.say(`  Back above \`${sourceOf(last.sentence)}\`, which stays in the script.`, 'dim');
  return backward(document);
}

const undo: BenchCommand = {
  usage: 'undo [N]',
  summary: 'Takes back the last step, or the last N.',
  run(bench, { argument }) {
    const count = numberIn(argument, 1);
    const canGoOn = () => bench.now.past.size > 0 || !(bench.now.lesson || bench.now.document.done.isEmpty());
    for (let done = 0; done < count && (done === 0 || canGoOn()); done++) {
      const { document, past, future } = bench.now;
      bench.update({ document: past.first() ?? beforeLoaded(bench), past: past.pop(), future: future.push(document) });
    }
    bench.outbox.outdatesLog = true;
  },
};

const redo: BenchCommand = {
  usage: 'redo [N]',
  summary: 'Puts back what `undo` took.',
  run(bench, { argument }) {
    const count = numberIn(argument, 1);
    if (bench.now.future.isEmpty()) throw new Problem('There is nothing to redo.');
    for (const later of bench.now.future.take(count)) {
      const { document, past, future } = bench.now;
      bench.update({ document: later, past: past.push(document), future: future.pop() });
    }
    bench.outbox.outdatesLog = true;
  },
};

export const MOVEMENTS = [undo, redo, next, back, goto, end, drop];
