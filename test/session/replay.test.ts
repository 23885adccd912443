import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWith } from '../support/command.js';
import { check, errorOf, proof, run } from '../support/script.js';

const summary = (source: string) =>
  check(source).events.map((event) => `${event.line} ${event.event === 'theorem' ? event.status : event.event}`);

test('one broken proof does not hide the others, and events come in source order', () => {
  const source =
    'theorem a : A\n  eval x\n  split\n  nonsense (\n  split\nqed\neval y\ntheorem b : A %\n  split\nqed\ntheorem c : True\n  trivial\nqed';
  expect(summary(source)).toEqual(['1 failed', '2 result', '3 error', '7 result', '8 failed', '8 error', '11 proved']);
});

test('a proof without an end is unfinished', () => {
  expect(summary('theorem a : A -> A\n  intro x\ntheorem b : True\n  trivial')).toEqual([
    '1 failed',
    '1 error',
    '3 failed',
    '3 error',
  ]);
});

test('a failed query does not spoil the proof around it', () => {
  expect(summary('theorem a : True\n  extract b\n  trivial\nqed')).toEqual(['1 proved', '2 error']);
});

test('what uses an admitted theorem is admitted, and has no normal form', () => {
  const source = `theorem l : A\nadmit\n${proof('False', 'exact l')}`;
  expect(run(source).theorems).toMatchObject([{ status: 'admitted' }, { status: 'admitted', admitted: ['l'] }]);
  expect(errorOf(`${source}normalize t as n`).message).toMatch(/l is admitted/);
  expect(run('theorem l : A -> B\n  intro x\nadmit\nextract l\nshow l').answers).toEqual([
    'λx. ?1',
    expect.stringMatching(/\?1\n *A ⊢ B/),
  ]);
});

test('a name is declared once, unless its proof was cancelled or failed', () => {
  const good = proof('True', 'trivial');
  expect(summary(`${good}${good}extract t`)).toEqual(['1 proved', '4 failed', '4 error', '7 result']);
  expect(summary(`theorem t : A\ncancel\n${good}`)).toEqual(['2 result', '3 proved']);
  expect(summary(`${proof('A', 'split')}${good}`)).toEqual(['1 failed', '2 error', '4 proved']);
});

test.each([
  ['define D := D -> False', /not recursive/],
  ['define D := A\ndefine D := B', /defines it already/],
  ['assume a : D\ndefine D := False', /symbol of the assumption a/],
  ['define D(x) := P(x)\nassume a : D', /D\(_\)/],
  ['assume a : P(c)\ntheorem t : P', /P\(_\)/],
  ['equation e : A -> a = b', /An equation has the form/],
  ['theorem t : A\nassume a : A', /inside the proof of t/],
])('%j is refused', (source, message) => {
  expect(check(source).errors.map((error) => error.message)).toContainEqual(expect.stringMatching(message));
});

test('import looks beside the file first, and shares what two files import', () => {
  const folder = folderWith({
    'peirce.proof': 'term peirce := mine',
    'base.proof': 'assume g : G\neval loop limit 0',
    'sub dir/é.proof': 'import "../base.proof"\ntheorem left : G\n  exact g\nqed',
    'right.proof': 'import base\ntheorem right : G\n  exact g\nqed',
  });
  const { answers, theorems } = run(
    `import peirce\nimport "sub dir/é"\nimport right\neval peirce\n${proof('G /\\ G', 'exact (left, right)')}`,
    { file: join(folder, 'main.proof') },
  );
  expect(answers).toEqual(['mine']);
  expect(theorems).toMatchObject([{ name: 't', assumptions: ['g'] }]);
});

test('an import sees a change in a file that it imports in turn', () => {
  const folder = folderWith({ 'a.proof': 'import b', 'b.proof': 'term x := old' });
  const value = () => run('import a\neval x', { file: join(folder, 'main.proof') }).answers;
  expect(value()).toEqual(['old']);
  writeFileSync(join(folder, 'b.proof'), 'term x := new');
  expect(value()).toEqual(['new']);
});

test('a cycle, a missing file and a broken file are errors at the import', () => {
  const folder = folderWith({
    'a.proof': 'import b',
    'b.proof': 'import a',
    'broken.proof': `theorem bad : A\nqed\n${proof('True', 'trivial')}`,
  });
  const file = join(folder, 'main.proof');
  expect(errorOf('import a', { file }).message).toMatch(/cycle: a.proof imports b.proof imports a.proof/);
  expect(errorOf('import arithmetik', { file }).message).toMatch(
    /Cannot find arithmetik.proof.*Did you mean `arithmetic`/,
  );
  const { errors, answers } = check('import broken\neval t\neval bad', { file });
  expect(errors).toMatchObject([{ line: 1, message: expect.stringMatching(/broken.proof:2:1/) }, { line: 3 }]);
  expect(answers).toEqual(['()']);
});

test("a script's own theorem may hide an imported one, and `system` stays in its file", () => {
  const folder = folderWith({ 'lk.proof': 'system LK' });
  const source = 'import lk\nimport peirce\ntheorem peirce : (~P -> P) -> P\n  exact peirce\nqed';
  expect(run(source, { file: join(folder, 'main.proof') }).theorems).toMatchObject([
    { system: 'NK', status: 'proved' },
  ]);
});

test('a theorem whose one conclusion has a label can be applied', () => {
  expect(run(`${proof('in LK : |- g: A -> A', 'tauto')}eval t u`).answers).toEqual(['u']);
});

test('a proof that `cancel` drops gets a note', () => {
  expect(check('theorem t : A\ncancel').events).toMatchObject([
    { event: 'result', command: 'cancel', notes: [expect.stringContaining('drops the proof of t')] },
  ]);
});
