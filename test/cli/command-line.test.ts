import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '@jest/globals';
import { COMMAND, folderWith, mutilde, ROOT } from '../support/command.js';

const GOOD = 'theorem t : A -> A\n  exact \\x. x\nqed\neval t\n';
const cwd = folderWith({
  'good.proof': GOOD,
  'admitted.proof': 'theorem t : A\nadmit',
  'dossier é/a b/deep.proof': GOOD,
  'dossier é/notes.txt': 'not a script',
});

test.each([
  [['check', 'good.proof'], 0],
  [['check', 'dossier é'], 0],
  [['check', 'admitted.proof'], 1],
  [['check', 'missing.proof', 'good.proof'], 2],
  [['check'], 2],
  [['check', 'good.proof', '--jsno'], 2],
  [['check', 'good.proof', '--timeout', 'soon'], 2],
  [['check', '-', '--watch'], 2],
  [['eval', 'f ('], 1],
  [['eval', 'x', '--import', 'nowhere'], 2],
  [['chekc', 'good.proof'], 2],
  [['help', 'check'], 0],
  [['reference'], 0],
  [['--help'], 0],
  [['--version'], 0],
])('mutilde %j exits with %i', (args, status) => {
  const run = mutilde(args, { cwd });
  expect(run.status).toBe(status);
  expect(status === 2 ? run.stderr : run.stdout + run.stderr).not.toBe('');
  expect(run.stderr).not.toMatch(/^\s+at /m);
});

test('--json prints the events of the contract, and --ascii respells them', () => {
  expect(mutilde(['check', 'good.proof', '--json', '--ascii'], { cwd }).events()).toMatchObject([
    {
      event: 'theorem',
      file: 'good.proof',
      line: 1,
      name: 't',
      system: 'NK',
      status: 'proved',
      cuts: 0,
      statement: 'A -> A',
    },
    { event: 'result', file: 'good.proof', line: 4, command: 'eval', text: '\\x. x' },
  ]);
});

test('with no terminal, a script is read from standard input', () => {
  const { stdout, status } = mutilde([], { cwd, input: GOOD });
  expect([stdout, status]).toEqual([mutilde(['check', 'good.proof'], { cwd }).stdout, 0]);
  expect(stdout).toContain('λx. x');
});

test('eval prints the answer alone, and finds shipped theories from any folder', () => {
  expect(mutilde(['eval', 'mul 12 12 as nat', '--import', 'arithmetic'], { cwd }).stdout).toBe('144\n');
  expect(mutilde(['eval', 't u', '--import', 'good.proof'], { cwd }).stdout).toBe('u\n');
});

test('every shipped theory checks, and is in ASCII when asked', () => {
  const { status, stdout, events } = mutilde(['check', join(ROOT, 'theories'), '--json', '--ascii']);
  expect([status, stdout.includes('"error"')]).toEqual([0, false]);
  for (const { text = '', statement = '' } of events()) expect(text + statement).toMatch(/^[\n -~]*$/);
});

test('--watch checks again when a script or its import changes', async () => {
  const folder = folderWith({ 'main.proof': 'import "lib/values"\neval x', 'lib/values.proof': 'term x := first' });
  const child = spawn(process.execPath, [COMMAND, 'check', 'main.proof', '--watch', '--json'], { cwd: folder });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function nextRun() {
    const events = [];
    while (events.at(-1)?.event !== 'checked') events.push(JSON.parse((await lines.next()).value));
    return events.slice(-2);
  }
  function save(name: string, text: string) {
    writeFileSync(join(folder, 'new'), text);
    renameSync(join(folder, 'new'), join(folder, name));
  }
  try {
    expect(await nextRun()).toMatchObject([{ text: 'first' }, { status: 0 }]);
    save('lib/values.proof', 'term x := second');
    expect(await nextRun()).toMatchObject([{ text: 'second' }, { status: 0 }]);
    save('main.proof', 'evl');
    expect(await nextRun()).toMatchObject([{ event: 'error' }, { status: 1 }]);
  } finally {
    child.kill();
    await once(child, 'exit');
  }
});
