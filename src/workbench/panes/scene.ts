// What the screen should show.
import { elided } from '../../base/columns.js';
import { LimitReached } from '../../base/limits.js';
import { printSequent } from '../../syntax/print-formula.js';
import { hintsFor } from '../../systems/hints.js';
import { countCuts } from '../../systems/table.js';
import { pathShown } from '../commands/files.js';
import { DROP_UNFINISHED } from '../input.js';
import type { Pane, Scene } from '../protocol.js';
import { prose, span, table, type Line } from '../text.js';
import { withLesson } from '../tutorial/tutorial.js';
import type { Mode, Workbench } from '../workbench.js';
import { briefly, GOALS_SEARCHED, paneOr, proofInView, type Details } from './details.js';
import { goalsPane } from './goals.js';
import { indented } from './messages.js';
import { scriptPane } from './script-pane.js';

const PEIRCE = 'theorem peirce : ((A -> B) -> A) -> A';

const WELCOME: Pane = {
  name: 'welcome',
  title: 'Welcome',
  lines: [
    [],
    ...prose('A proof assistant for classical logic, in which proofs are programs.', 'strong'),
    [],
    ...prose('Type a theorem, and the line marked "Try" will say which tactics fit:'),
    [],
    ...indented([[span(PEIRCE, 'code')]]),
    [],
    ...prose('Or type one of these:'),
    [],
    ...indented(
      table([
        ['tutorial', 'short lessons, from a first proof to cut elimination'],
        ['browse', 'the theories that come with mutilde'],
        ['load peirce', 'a finished proof to step through'],
        ['load propositional', 'a sheet of ten exercises'],
        ['help', 'all the tactics, commands and keys'],
      ]),
    ),
  ],
};

/** For a part of the scene that a huge goal can make too slow or too long to write. */
function unlessTooLarge<T>(bench: Workbench, work: () => T, otherwise: T): T {
  try {
    return briefly(bench, work);
  } catch (error) {
    if (error instanceof LimitReached || error instanceof RangeError) return otherwise;
    throw error;
  }
}

function statusOf({ isUnsaved, now: { file, isChangedOnDisk } }: Workbench): Line {
  return [
    span(file ? pathShown(file.path) : '', 'dim'),
    span(isUnsaved ? `${file ? ' • ' : ''}unsaved` : '', 'warning'),
    span(isChangedOnDisk ? ' • changed on disk' : '', 'bad'),
  ];
}

function hintsOf(bench: Workbench, details: Details): string[] {
  const { state, isUnsaved } = bench;
  const { document, file, isChangedOnDisk } = bench.now;
  const subject = proofInView(bench);
  const name = subject?.statement.name;
  const saving = isUnsaved ? [file ? 'save' : `save ${name ?? 'NAME'}`] : [];
  const general = [...(isChangedOnDisk ? ['reload'] : []), ...(document.ahead.isEmpty() ? [] : ['next'])];
  if (state.open) {
    const isLost = state.open.proof.goals
      .take(GOALS_SEARCHED)
      .some((goal) => details.countermodelOf(goal) !== undefined);
    const isFresh = !document.done.get(1)?.state.open;
    const steps = hintsFor(state.open.proof, state.library);
    return [
      ...new Set([
        ...(isLost ? [isFresh ? 'cancel' : 'undo'] : []),
        ...(steps.length > 0 ? steps : ['undo', 'help tactics']),
        ...general,
      ]),
    ];
  }
  if (subject) {
    const stepping = countCuts(subject.term(), subject.statement.system) > 0 ? [`step ${name}`] : [];
    return [...general, ...saving, ...stepping, `extract ${name}`, `show ${name}`, `eval ${name} …`];
  }
  return [...general, ...saving, 'theorem NAME : FORMULA', 'eval TERM', 'step TERM', 'find SHAPE'];
}

function provingView(bench: Workbench, details: Details): ReturnType<Mode['view']> {
  const { state } = bench;
  const { document, file } = bench.now;
  const before = document.done.get(1)?.state.open?.proof;
  const { open } = state;
  const statement = proofInView(bench)?.statement;
  const sequent = statement && unlessTooLarge(bench, () => elided(printSequent(statement.sequent), 200), '…');
  const isEmpty = bench.text === '';
  const next = document.ahead.first();
  const goals =
    open &&
    paneOr(bench, { name: 'goals', title: 'Goal' }, () => goalsPane(open.proof, before, details.countermodelOf));
  const stepping = file || next ? { left: 'back', right: 'next' } : {};
  return {
    title: statement ? `${statement.name} in ${statement.system} : ${sequent}` : '',
    panes: [...(goals ? [goals] : []), isEmpty ? WELCOME : scriptPane(bench), ...details.panes()],
    hints: unlessTooLarge(bench, () => hintsOf(bench, details), ['undo']),
    keys: [
      ...(file || next ? [['Left/Right', 'step'] as const] : []),
      ['Tab', 'complete'],
      ...(isEmpty ? [['Up', 'history'] as const] : [['Ctrl-O', 'next pane'] as const, ['undo', ''] as const]),
      [open ? 'help TACTIC' : 'help', ''],
      ['quit', ''],
      ...(statement ? [['Ctrl-F', 'full screen'] as const, ['Ctrl-T', 'style'] as const] : []),
    ],
    bindings: {
      ...stepping,
      'ctrl-t': 'view',
      'ctrl-up': 'back',
      'alt-up': 'back',
      'ctrl-down': 'next',
      'alt-down': 'next',
    },
  };
}

export function sceneOf(bench: Workbench, details: Details): Scene {
  const { question, unfinished, mode } = bench.now;
  const view = mode ? mode.view(bench) : provingView(bench, details);
  const scene = withLesson(bench, { ...view, status: statusOf(bench) });
  const keys = [['y', 'yes'] as const, ['n', 'no'] as const];
  if (question) return { ...scene, question: question.text, keys, bindings: { escape: 'n', 'ctrl-c': 'n' } };
  if (unfinished === undefined) return scene;
  return { ...scene, unfinished, bindings: { escape: DROP_UNFINISHED, 'ctrl-c': DROP_UNFINISHED } };
}
