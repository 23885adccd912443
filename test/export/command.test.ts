import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWith, mutilde } from '../support/command.js';
import { identity } from './samples.js';

const SOURCE = identity('same');

test('-o writes what standard output would get, and nothing else', () => {
  const cwd = folderWith({ 'a.proof': SOURCE, 'a.v': 'old' });
  expect(mutilde(['export', 'a.proof', '--to', 'coq', '-o', 'a.v'], { cwd })).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(join(cwd, 'a.v'), 'utf8')).toBe(mutilde(['export', 'a.proof', '--to', 'coq'], { cwd }).stdout);
  expect(readdirSync(cwd).sort()).toEqual(['a.proof', 'a.v']);
});

test('a script with an error is exported, and the error goes to standard error', () => {
  const { status, stdout, stderr } = mutilde(['export', '-', '--to', 'text'], {
    input: `${SOURCE}theorem no : B\nleft`,
  });
  expect(status).toBe(1);
  expect(stdout).toMatch(/Theorem same.*Theorem no \(NK, unfinished\)/s);
  expect(stderr).toMatch(/^-:5:1: /m);
});

test.each([
  [['missing.proof'], 'Cannot read missing.proof'],
  [['a.proof', 'sane', '-o', 'out'], 'Did you mean `same`?'],
  [['a.proof', '-o', './a.proof'], 'would replace the script'],
  [['a.proof', '-o', 'a.proof/out'], 'Cannot write a.proof/out'],
  [['a.proof', '--fragment'], 'an option of `--to latex` only'],
])('%j is a wrong call, and changes nothing', (args, message) => {
  const cwd = folderWith({ 'a.proof': SOURCE });
  const { status, stdout, stderr } = mutilde(['export', ...args, '--to', 'html'], { cwd });
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual(['a.proof']);
  expect(readFileSync(join(cwd, 'a.proof'), 'utf8')).toBe(SOURCE);
});
