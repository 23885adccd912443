import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWith, mutilde } from '../support/command.js';

const SHEET = 'exercise a (2 points) : A -> A\n  exact \\x. x\nqed\nexercise b : B -> B\nadmit\n';
const B = 'theorem b : B -> B\n  exact \\x. x\nqed\n';
const GOOD = `theorem a : A -> A\n  exact \\x. x\nqed\n${B}`;

const classWith = (files: Parameters<typeof folderWith>[0]) => ({
  cwd: folderWith({ 'sheet.proof': SHEET, 'in/good.proof': GOOD, ...files }),
});
const verdicts = (run: ReturnType<typeof mutilde>) => run.events().map(({ verdict }) => verdict);

test('JSON has an object for each file and exercise, and the status says whether points were lost', () => {
  const options = classWith({ 'in/lazy.proof': `theorem a : A -> A\n  tauto\nqed\n${B}` });
  const run = mutilde(['grade', 'sheet.proof', 'in', '--json'], options);
  expect(run.events()).toMatchObject([
    { event: 'grade', file: 'in/good.proof', exercise: 'a', verdict: 'solved', points: 2, outOf: 2, reason: '' },
    { exercise: 'b', points: 1 },
    { file: 'in/lazy.proof', verdict: 'forbidden', points: 0, reason: expect.stringMatching(/^in\/lazy.proof:2:3: /) },
    { verdict: 'solved' },
  ]);
  expect([run.status, run.stderr]).toEqual([1, '']);
  expect(mutilde(['grade', 'sheet.proof', 'in/good.proof'], options).status).toBe(0);
});

test('names stay text, in CSV and on a terminal', () => {
  const options = classWith({ 'in/=1+1.proof': GOOD, 'in/a,"b".proof': GOOD, 'in/\x1b[2J\n.proof': '' });
  const { stdout } = mutilde(['grade', 'sheet.proof', 'in', '--csv'], options);
  expect(stdout.split('\n')).toEqual([
    'file,a,b,total,reasons',
    expect.stringMatching(/\.proof,0,0,0,/),
    "'=1+1.proof,2,1,3,",
    '"a,""b"".proof",2,1,3,',
    'good.proof,2,1,3,',
    '',
  ]);
  expect(stdout + mutilde(['grade', 'sheet.proof', 'in'], options).stdout).not.toContain('\x1b');
});

test('a file that cannot be read costs only its own student, and a link to the solutions is not followed', () => {
  const options = classWith({ 'in/binary.proof': new Uint8Array([1, 0, 0, 2, 3, 4, 5, 6, 7, 8, 9, 10]) });
  symlinkSync('../sheet.proof', join(options.cwd, 'in/link.proof'));
  const expected = ['failed', 'failed', 'solved', 'solved', 'failed', 'failed'];
  expect(verdicts(mutilde(['grade', 'sheet.proof', '.', '--json'], options))).toEqual(expected);
  expect(verdicts(mutilde(['grade', 'sheet.proof', 'in/link.proof', '--json'], options))).toEqual(['failed', 'failed']);
});

test('a proof that fills the memory costs only its own exercise', () => {
  const options = classWith({ 'in/big.proof': `theorem a : A -> A\n  repeat (have _ : A)\nqed\n${B}` });
  const limits = ['--max-memory', '150', '--timeout', '100', '--max-nesting', '1500000'];
  const run = mutilde(['grade', 'sheet.proof', 'in', '--json', ...limits], options);
  expect(verdicts(run)).toEqual(['failed', 'solved', 'solved', 'solved']);
  expect(run.events()[0].reason).toContain('memory limit');
});

test.each([
  [['in/good.proof', 'sheet.proof'], 'has no exercise'],
  [['broken.proof', 'in'], 'broken.proof:1:'],
  [['sheet.proof', 'nowhere'], 'Cannot read nowhere'],
  [['nowhere', 'in'], 'Cannot read nowhere'],
  [['sheet.proof', 'in', '--json', '--csv'], 'cannot be used with'],
])('grade %j is a wrong call', (args, message) => {
  const run = mutilde(['grade', ...args], classWith({ 'broken.proof': `exercise c (minmal) : C\nadmit\n${SHEET}` }));
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a sheet is exported without its solutions, and an exercise needs none', () => {
  const run = mutilde(['export', 'sheet.proof', '--to', 'sheet'], classWith({}));
  expect(run).toMatchObject({ status: 0, stderr: '', stdout: SHEET.replace('  exact \\x. x\nqed', 'admit') });
  const broken = mutilde(['export', '-', '--to', 'sheet'], { input: 'exercise a : A -> A\n  tauto\nqed\n' });
  expect(broken).toMatchObject({ status: 1, stdout: 'exercise a : A -> A\nadmit\n' });
});
