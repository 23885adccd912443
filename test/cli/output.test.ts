// What `-o` does with each kind of target, and with standard streams that cannot be written.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { spawn as spawnInTerminal } from 'node-pty';
import { writeWhole } from '../../src/session/files/writing.js';
import { COMMAND, folderWith, mutilde } from '../support/command.js';
import { run } from '../support/script.js';

const FILES = {
  'a.p': 'fof(goal, conjecture, p => p).',
  'a.proof': 'theorem a : A -> A\n  tauto\nqed\ntheorem b : B\nadmit\n',
};

describe.each([
  ['prove', ['prove', 'a.p'], /theorem a in NK/],
  ['export', ['export', 'a.proof', '--to', 'coq'], /Theorem a/],
])('%s -o', (_name, call, written) => {
  const start = (cwd: string, output: string) => spawn(process.execPath, [COMMAND, ...call, '-o', output], { cwd });

  test('writes into a named pipe, and leaves it one', async () => {
    const cwd = folderWith(FILES);
    execFileSync('mkfifo', ['pipe'], { cwd });
    const [text] = await Promise.all([readFile(join(cwd, 'pipe'), 'utf8'), once(start(cwd, 'pipe'), 'exit')]);
    expect(text).toMatch(written);
    expect(lstatSync(join(cwd, 'pipe')).isFIFO()).toBe(true);
  });

  test('takes - for standard output', () => {
    const cwd = folderWith(FILES);
    expect(mutilde([...call, '-o', '-'], { cwd }).stdout).toMatch(written);
    expect(readdirSync(cwd).sort()).toEqual(Object.keys(FILES));
  });

  test('adds to the file that standard output already goes to', () => {
    const cwd = folderWith({ ...FILES, log: 'earlier\n' });
    spawnSync('sh', ['-c', '"$@" -o log >> log', 'sh', process.execPath, COMMAND, ...call], { cwd });
    expect(readFileSync(join(cwd, 'log'), 'utf8')).toMatch(new RegExp(`^earlier\n[^]*${written.source}`));
  });

  test('writes the file though both standard streams are closed', async () => {
    const cwd = folderWith(FILES);
    const child = start(cwd, 'out');
    child.stdout.destroy();
    child.stderr.destroy();
    await once(child, 'exit');
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toMatch(written);
  });
});

test('the standard output of `prove - -o -` is a script', () => {
  const { stdout, status } = mutilde(['prove', '-', '-o', '-'], { input: FILES['a.p'] });
  expect([stdout.split('\n')[0], status]).toEqual(['# SZS status Theorem for stdin', 0]);
  expect(run(stdout).theorems).toMatchObject([{ status: 'proved' }]);
});

test('saving replaces nothing but a regular file', () => {
  const cwd = folderWith({ 'folder/file': '' });
  execFileSync('mkfifo', ['pipe'], { cwd });
  symlinkSync('pipe', join(cwd, 'link'));
  symlinkSync('new', join(cwd, 'dangling'));
  expect(() => writeWhole(join(cwd, 'pipe'), 'text')).toThrow('not a regular file');
  expect(() => writeWhole(join(cwd, 'link'), 'text')).toThrow('not a regular file');
  expect(() => writeWhole(join(cwd, 'folder'), 'text')).toThrow('is a folder');
  expect(() => writeWhole('-', 'text')).toThrow('standard output');
  writeWhole(join(cwd, 'dangling'), 'text');
  expect(readFileSync(join(cwd, 'new'), 'utf8')).toBe('text');
});

test.each([
  ['the main thread', ['eval', '\\x. x']],
  ['a worker thread', ['check', 'large.proof']],
])('%s writes to a Windows console through the stream that knows Unicode', async (_thread, args) => {
  const cwd = folderWith({
    'large.proof': `${'# padding\n'.repeat(3000)}eval \\x. x`,
    'windows.cjs': `Object.defineProperty(process, 'platform', { value: 'win32' });
      if (require('worker_threads').isMainThread) {
        const write = process.stdout.write.bind(process.stdout);
        process.stdout.write = (text) => write('<' + text + '>');
      }`,
  });
  const terminal = spawnInTerminal(process.execPath, ['-r', './windows.cjs', COMMAND, ...args], { cwd });
  let shown = '';
  terminal.onData((text) => (shown += text));
  await new Promise((resolve) => terminal.onExit(resolve));
  expect(shown).toMatch(/<[^<>]*λx\. x[^<>]*>/);
});
