import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { writeWhole } from '../../src/session/files/writing.js';
import { folderWith, mutilde } from '../support/command.js';
import { KEY, lacks, PEIRCE, SIZES, Terminal } from '../support/terminal.js';

const NOTES = `# Two small proofs.

theorem first : A -> B -> A
    intro x     # the one to keep
    intro y

    # now finish
    exact x
qed

theorem second : A -> A   # easy
  intro z
  exact z
qed
# The end.`;

const withNotes = (text = NOTES) => folderWith({ 'theories/notes.proof': text });

describe.each(SIZES)('at $columns×$rows', (size) => {
  test('a script is stepped through, changed in the middle, and saved with all else kept', async () => {
    const terminal = new Terminal({ ...size, folder: withNotes(), args: ['theories/notes.proof'] });
    await terminal.sees('2 theorems proved', '# The end.');
    await terminal.press(KEY.left, KEY.left).sees('+ z : A', /13 ▸ +exact z/);
    await terminal.enter('goto first').sees('⊢ A → B → A', /4 ▸ +intro x/);
    await terminal
      .press(KEY.right)
      .enter('next')
      .sees('+ y : B', /8 ▸ +exact x/, lacks('unsaved'));
    await terminal.enter('assumption').sees('This replaces `exact x`', 'unsaved');
    await terminal.enter('save', 'end').sees('proved second', lacks('unsaved'));
    expect(terminal.read('theories/notes.proof')).toBe(NOTES.replace('exact x', 'assumption'));
  });

  test('an unfinished proof is saved, and reopens at its open goal', async () => {
    const terminal = new Terminal(size).enter(...PEIRCE.slice(0, 4), 'left', 'exfalso', 'undo', 'save half', 'quit');
    expect(await terminal.exited).toBe(0);
    const { folder } = terminal;
    expect(mutilde(['check', 'theories'], { cwd: folder }).stdout).toContain('it has 1 open goal');
    const again = new Terminal({ ...size, folder });
    await again.enter('load half').sees('peirce is open at line 4', '⊢ A → B');
    expect(await again.enter(...PEIRCE.slice(4), 'save half', 'quit').exited).toBe(0);
    expect(mutilde(['check', 'theories'], { cwd: folder }).status).toBe(0);
  });

  test('nothing is lost or overwritten without a yes', async () => {
    const terminal = new Terminal({ ...size, folder: withNotes() }).enter('term mine := u');
    await terminal.enter('quit').sees('Quit without saving? (y/n)');
    await terminal.press('n').enter('load notes').sees('Load another script without saving? (y/n)');
    await terminal.enter('no', 'save notes').sees('theories/notes.proof already exists. Overwrite it? (y/n)');
    await terminal.press(KEY.escape).sees('Overwrite it? no');
    expect(terminal.read('theories/notes.proof')).toBe(NOTES);
    await terminal.enter('save notes', 'yes').sees('Saved', lacks('✗'));
    expect(terminal.read('theories/notes.proof')).toBe('term mine := u\n');

    writeFileSync(join(terminal.folder, 'theories/notes.proof'), 'term theirs := changed\n');
    await terminal.sees('changed on disk', /Try +reload/);
    await terminal.enter('save').sees('has changed on disk since it was read. Overwrite it?');
    await terminal.enter('reload', 'eval theirs').sees(/^ +changed$/m, lacks('• changed on disk'));
    expect(await terminal.enter('term more := u', 'quit', 'y').exited).toBe(0);
  });

  test('unsaved work comes back after a kill', async () => {
    const terminal = new Terminal(size);
    await terminal.enter(...PEIRCE.slice(0, 5)).sees('+ ⊢ B');
    await terminal.kill('SIGKILL');
    const again = new Terminal({ ...size, folder: terminal.folder });
    await again.sees('A session ended with unsaved work');
    await again.enter('recover').sees('Recovered', '⊢ B', 'unsaved');
    expect(await again.enter(...PEIRCE.slice(5), 'save peirce', 'quit').exited).toBe(0);
    await new Terminal({ ...size, folder: terminal.folder }).enter('recover').sees('no unsaved work to recover');
  });

  test('the script is exported', async () => {
    const terminal = new Terminal({ ...size, folder: withNotes(), args: ['notes'] });
    terminal.enter('export to latex', 'export second to coq', 'export html as "a page.html"', 'export third to text');
    await terminal.sees('no theorem called third');
    expect(terminal.read('notes.tex')).toContain('\\begin{prooftree}');
    expect(terminal.read('second.v')).toMatch(/^(?![^]*first)[^]*Theorem second/);
    expect(terminal.read('a page.html')).toContain('<html');
    await terminal.enter('export to latex').sees('notes.tex already exists. Overwrite it?');
  });
});

test('a disk that fills up during `save` leaves the old file whole', async () => {
  const terminal = new Terminal({ folder: withNotes(), args: ['notes'], prelude: 'ulimit -f 1' });
  await terminal
    .enter(`# ${'long '.repeat(500)}`, 'save')
    .sees('Cannot write theories/notes.proof: file too large', 'unsaved');
  expect(terminal.read('theories/notes.proof')).toBe(NOTES);
  expect(readdirSync(join(terminal.folder, 'theories'))).toEqual(['notes.proof']);
});

test('a kill during `save` leaves one text or the other, whole', async () => {
  const large = `${NOTES}\n${'# padding\n'.repeat(50_000)}`;
  const terminal = new Terminal({ folder: withNotes(large), args: ['notes'] });
  await terminal.enter('term added := u', ...Array(100).fill('save')).sees('Saved');
  await terminal.kill('SIGKILL');
  expect(terminal.read('theories/notes.proof') === `${large}term added := u\n`).toBe(true);
});

test('a read-only folder leaves the old file whole', () => {
  const folder = withNotes();
  const [theories, path] = [join(folder, 'theories'), join(folder, 'theories', 'notes.proof')];
  const isRoot = process.geteuid() === 0;
  chmodSync(folder, 0o755);
  chmodSync(theories, 0o555);
  // No folder is read-only for root.
  if (isRoot) process.seteuid(65534);
  try {
    expect(() => writeWhole(path, 'new')).toThrow('permission denied');
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(theories, 0o755);
  }
  expect(readFileSync(path, 'utf8')).toBe(NOTES);
});

test('`save` stays inside theories/, and never writes to a shipped theory', async () => {
  const terminal = new Terminal({ args: ['peirce'] });
  await terminal.enter('save ../outside').sees('`../outside` is not a name for a file inside theories/');
  expect(existsSync(join(terminal.folder, 'outside.proof'))).toBe(false);
  await terminal.enter('save').sees('Saved theories/peirce.proof');
  expect(terminal.read('theories/peirce.proof')).toContain('theorem peirce');
});

test('imports and queries are not unsaved work', async () => {
  expect(await new Terminal().enter('import peirce', 'extract peirce', 'quit').exited).toBe(0);
});

test('a file that cannot be read is a wrong call', async () => {
  const terminal = new Terminal({ args: ['missing.proof'] });
  expect(await terminal.exited).toBe(2);
  expect(terminal.screen).toContain('Cannot find missing.proof');
  expect(terminal.isRestored).toBe(true);
});
