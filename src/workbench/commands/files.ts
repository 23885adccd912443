// Loading, saving and leaving.
import { existsSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { orNothing, Problem } from '../../base/problem.js';
import { counted } from '../../base/wording.js';
import { findScript } from '../../session/files/finding.js';
import {
  cursorOf,
  documentOf,
  EMPTY_DOCUMENT,
  headOf,
  isAtOpenGoal,
  nextLineOf,
  textOf,
} from '../../session/document/document.js';
import { withoutStaleSteps } from '../../session/document/editing.js';
import { readText, shippedTheories } from '../../session/files/reading.js';
import { theoryPath, writeWhole } from '../../session/files/writing.js';
import { realPath } from '../../session/host.js';
import { shippedSheet, shippedSheets } from '../../session/sheets/shipped.js';
import type { Snapshot } from '../protocol.js';
import { moveOn } from '../sheet/moving-on.js';
import { scoreOf, takeAsSheet } from '../sheet/progress.js';
import { abandonedDrafts } from '../storage.js';
import { pinned, prose } from '../text.js';
import type { Workbench } from '../workbench.js';
import { nameIn, type BenchCommand } from './command.js';
import { replay, replayToOpenGoal } from './movement.js';

/** A sheet of the package is never written to. Nor is a theory, unless the package is the working folder. */
function isShipped(path: string): boolean {
  const folder = realPath(dirname(path));
  return (
    folder === realPath(shippedSheets()) || (folder === realPath(shippedTheories()) && folder !== realPath('theories'))
  );
}

export function pathShown(path: string): string {
  if (isShipped(path)) return `${basename(path)} (shipped)`;
  return relative('.', path).startsWith('..') ? path : relative('.', path);
}

/** Whether the file no longer holds what this session last read or wrote. */
export const hasChangedOnDisk = ({ surroundings, now: { file } }: Workbench): boolean =>
  file !== undefined && orNothing(() => readText(file.path, surroundings.limits)) !== file.text;

export function openFile(bench: Workbench, path: string): void {
  const text = readText(path, bench.surroundings.limits);
  bench.open(documentOf(text), { path, text });
  takeAsSheet(bench, text);
  if (bench.now.sheet) {
    bench.print(prose(`Loaded ${basename(path)}: ${scoreOf(bench)}.`).map(pinned));
    return moveOn(bench);
  }
  const events = replayToOpenGoal(bench);
  if (events.at(-1)?.event === 'error') return;
  const { open } = bench.state;
  const proved = events.filter((event) => event.event === 'theorem' && event.status === 'proved').length;
  const where = open
    ? `The proof of ${open.proof.statement.name} is open at line ${cursorOf(bench.now.document)}.`
    : `${counted(proved, 'theorem')} proved. Left and Right step through it.`;
  bench.print(prose(`Loaded ${basename(path)}. ${where}`).map(pinned));
  bench.outbox.focus = open ? 'derivation' : 'script';
}

/** There is no script to look beside, as there is for `import`, so the working folder stands in for it. */
export function scriptNamed(name: string): string {
  const find = () => findScript({ text: name }, { folder: '.' }, 'in this folder');
  return orNothing(find) ?? shippedSheet(name) ?? find();
}

export function restore(bench: Workbench, { text, file, cursor }: Snapshot): void {
  bench.open(documentOf(text), file);
  takeAsSheet(bench, file?.text ?? text);
  bench.update({ isChangedOnDisk: hasChangedOnDisk(bench) });
  replay(bench, (document) => (nextLineOf(document) ?? Infinity) <= cursor);
}

const load: BenchCommand = {
  usage: 'load NAME',
  summary:
    'Replays NAME.proof up to its first open goal or error. It looks here, in ./theories, and among the shipped theories and sheets. A sheet opens at its first unsolved exercise.',
  run(bench, { argument }) {
    if (argument === '') throw new Problem('`load` needs a name.', { hint: '`browse` lists the theories.' });
    const path = scriptNamed(nameIn(argument));
    bench.unlessUnsaved('Load another script', () => openFile(bench, path));
  },
};

const reload: BenchCommand = {
  usage: 'reload',
  summary: 'Reads the file again, after another program has changed it.',
  run(bench) {
    const { file } = bench.now;
    if (!file) throw new Problem('No file is loaded.', { hint: 'Write `load NAME`.' });
    bench.unlessUnsaved('Reload', () => openFile(bench, file.path));
  },
};

const fresh: BenchCommand = {
  usage: 'new',
  summary: 'Begins an empty script.',
  run: (bench) => bench.unlessUnsaved('Begin a new script', () => bench.open(EMPTY_DOCUMENT)),
};

/** An import is looked for beside the script first, so it can mean another file once the script has moved. */
function movedImports({ host, now: { document } }: Workbench, path: string): string[] {
  const found = (text: string, folder: string) => orNothing(() => realPath(findScript({ text }, { folder })));
  return [...document.done, ...document.ahead]
    .flatMap((written) => (headOf(written) === 'import' ? (written.sentence.tokens[1]?.text ?? []) : []))
    .filter(
      (name) =>
        found(name, dirname(path)) === realPath(path) || found(name, dirname(path)) !== found(name, host.folder),
    );
}

function write(bench: Workbench, path: string): void {
  const { document, from } = withoutStaleSteps(bench.now.document, bench.host);
  const text = textOf(document);
  writeWhole(path, text);
  if (document !== bench.now.document) bench.commit(document);
  bench.update({ file: { path, text } });
  bench.update({ isChangedOnDisk: false });
  const { open } = bench.state;
  const isUnfinished = open && isAtOpenGoal(document);
  bench.say(
    `✓ Saved ${pathShown(path)}${isUnfinished ? `, with the proof of ${open.proof.statement.name} still open` : ''}.`,
    'good',
  );
  if (from)
    bench.say(`! From line ${from} on, the old steps of the proof no longer ran. They are now comments.`, 'warning');
  for (const name of movedImports(bench, path))
    bench.say(
      `! From there, \`import ${name}\` does not find the same file, so the script will not replay as it is.`,
      'warning',
    );
}

function ownPath({ state, now: { file } }: Workbench): string {
  if (file) return isShipped(file.path) ? theoryPath(basename(file.path)) : file.path;
  const name = state.library.declarations.keySeq().last() ?? 'NAME';
  throw new Problem('This script has no file yet.', { hint: `Give it a name: \`save ${name}\`.` });
}

const save: BenchCommand = {
  usage: 'save [NAME]',
  summary: 'Writes the script to theories/NAME.proof, finished or not. Without a name, to the file that it came from.',
  run(bench, { argument }) {
    const path = argument === '' ? ownPath(bench) : theoryPath(nameIn(argument));
    const isOwn = bench.now.file !== undefined && realPath(bench.now.file.path) === realPath(path);
    const agree = () => write(bench, path);
    if (!existsSync(path) || (isOwn && !hasChangedOnDisk(bench))) return agree();
    const trouble = isOwn ? 'has changed on disk since it was read' : 'already exists';
    bench.update({ question: { text: `${pathShown(path)} ${trouble}. Overwrite it?`, agree } });
  },
};

const recover: BenchCommand = {
  usage: 'recover [discard]',
  summary: 'Brings back the unsaved work of a session in this folder that was killed, or discards it.',
  run(bench, { argument }) {
    if (argument !== '' && argument !== 'discard') throw new Problem('Write `recover` or `recover discard`.');
    const [draft, older] = abandonedDrafts();
    if (!draft) throw new Problem('There is no unsaved work to recover in this folder.');
    const finish = (verb: string) => {
      draft.remove();
      bench.print(prose(`✓ ${verb} the unsaved work.${older ? ' An older draft remains.' : ''}`, 'good').map(pinned));
    };
    if (argument === 'discard') return finish('Discarded');
    bench.unlessUnsaved('Recover the other work', () => {
      restore(bench, draft.snapshot);
      finish('Recovered');
    });
  },
};

export function mentionDrafts(bench: Workbench): void {
  const [draft] = abandonedDrafts();
  if (!draft) return;
  const what = draft.snapshot.file ? ` on ${pathShown(draft.snapshot.file.path)}` : '';
  const when = draft.time.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  bench.say(`! A session ended with unsaved work${what} (${when}).`, 'warning');
  bench.say('  `recover` brings it back, and `recover discard` forgets it.');
}

const quit: BenchCommand = {
  usage: 'quit',
  summary: 'Leaves. It asks first if there is unsaved work.',
  run: (bench) =>
    bench.unlessUnsaved('Quit', () => {
      const { file } = bench.now;
      const isSaved = file && !bench.isUnsaved && !bench.now.isChangedOnDisk && !isShipped(file.path);
      bench.outbox.exit = { text: isSaved ? `Your script is in ${pathShown(file.path)}.` : '' };
    }),
};

export const FILE_COMMANDS = [load, save, reload, fresh, recover, quit];
