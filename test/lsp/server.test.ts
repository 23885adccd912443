import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { folderWith } from '../support/command.js';
import { editorIn, range } from './client.js';

const folder = folderWith({ 'base.proof': '# A base\ntheorem truth : True\n  trivial\nqed\n' });
const { initialize, document, uriOf } = editorIn(folder);
let capabilities;

beforeAll(async () => void (capabilities = await initialize()));

const SCRIPT =
  'import base\ntheorem both : A -> A /\\ True\n  intro hyp\n  split\n  exact hyp\n  exact truth\nqed\neval both u\n';

test('diagnostics follow the text, and are cleared on closing', async () => {
  const file = document('typing.proof');
  expect(await file.open(SCRIPT)).toEqual([]);
  expect(await file.change(SCRIPT.replace('exact hyp', 'exact hpy').replace('eval both u', ''))).toMatchObject([
    { range: range(4, 8, 11), severity: 1, message: expect.stringMatching(/Did you mean `hyp`/) },
  ]);
  expect(await file.change('theorem later : A\nadmit')).toMatchObject([{ range: range(0, 8, 13), severity: 2 }]);
  expect(await file.close()).toEqual([]);
});

test('ranges count UTF-16 units of the text as it was sent', async () => {
  const line = 'theorem 𝒜e\u0301 : A $ B';
  expect(await document('wide.proof').open(`\r\n${line}`)).toMatchObject([
    { range: range(1, line.indexOf('$'), line.indexOf('$') + 1) },
  ]);
});

test.each(['untitled:1', 'file://elsewhere/a.proof'])('%s is checked, though it has no path', async (uri) => {
  expect(await document('', uri).open('import peirce\neval peirce')).toEqual([]);
});

test('an edit overtakes a long check', async () => {
  const file = document('slow.proof');
  void file.open('eval (\\x. x x) (\\x. x x) limit 1000000000000');
  await document('other.proof').ask('semanticTokens/full');
  expect(await file.change('evl x')).toMatchObject([{ message: expect.stringMatching(/`eval`/) }]);
});

test('hover shows goals, answers and statements', async () => {
  const file = document('hover.proof');
  await file.open(SCRIPT);
  const text = async (line: number, character: number) => (await file.ask('hover', line, character)).contents.value;
  expect(await text(3, 3)).toContain(
    'Before: 1 goal\n\nhyp: A\n⊢ A ∧ ⊤\n\nAfter: 2 goals\n\nhyp: A\n⊢ A\n\nhyp: A\n⊢ ⊤',
  );
  expect(await text(5, 10)).toContain('truth : ⊤');
  expect(await text(7, 6)).toBe('(u, ())\n\nboth : A → A ∧ ⊤');
});

test('completion offers what fits the place', async () => {
  const file = document('complete.proof');
  await file.open('import base\ntheorem t in LK : hyp: A |- A\n  ax\n');
  const labels = async (line: number, character: number) =>
    (await file.ask('completion', line, character)).map(({ label }) => label);
  expect(await labels(2, 4)).toEqual(expect.arrayContaining(['axiom', 'impL', 'qed']));
  expect(await labels(2, 4)).not.toContain('intro');
  expect(await labels(0, 8)).toEqual(expect.arrayContaining(['base', 'arithmetic']));
  await file.change('import base\ntheorem t : hyp: A |- A\n  exact \n');
  expect(await labels(2, 8)).toEqual(['hyp', 'truth']);
});

test('go to definition finds theorems, labels and imported files', async () => {
  const file = document('define.proof');
  await file.open(SCRIPT);
  expect(await file.ask('definition', 7, 6)).toEqual({ uri: file.uri, range: range(1, 8, 12) });
  expect(await file.ask('definition', 4, 9)).toEqual({ uri: file.uri, range: range(2, 8, 11) });
  expect(await file.ask('definition', 5, 9)).toEqual({ uri: uriOf('base.proof'), range: range(1, 8, 13) });
  expect(await file.ask('definition', 0, 8)).toMatchObject({ uri: uriOf('base.proof') });
  expect(await file.ask('definition', 7, 10)).toBeNull();
});

test('semantic tokens tell commands, tactics, symbols and comments apart', async () => {
  const file = document('colours.proof');
  await file.open('theorem left : ¬A # why\n  intro x; left');
  const { data } = await file.ask('semanticTokens/full');
  const types = data
    .filter((_, at) => at % 5 === 3)
    .map((type) => capabilities.semanticTokensProvider.legend.tokenTypes[type]);
  expect(types.join(' ')).toBe('keyword variable operator operator type comment function variable operator function');
});

test('saving checks the files that import the saved one', async () => {
  writeFileSync(join(folder, 'changing.proof'), 'assume g : G');
  const file = document('importer.proof');
  expect(await file.open('import changing\ntheorem t : G\n  exact g\nqed')).toEqual([]);
  writeFileSync(join(folder, 'changing.proof'), 'assume g : H');
  expect(await file.save()).toMatchObject([{ message: expect.stringMatching(/g proves H/) }]);
});

test('an import is checked again when it appears or changes on disk, with no word from the editor', async () => {
  const file = document('waiting.proof');
  expect(await file.open('import outer\ntheorem t : G\n  exact g\nqed')).toHaveLength(2);
  writeFileSync(join(folder, 'inner.proof'), 'assume g : G');
  writeFileSync(join(folder, 'outer.proof'), 'import inner');
  await file.published((diagnostics) => diagnostics.length === 0);
  writeFileSync(join(folder, 'inner.proof'), 'assume g : Other');
  expect(await file.published()).toMatchObject([{ message: expect.stringMatching(/g proves Other/) }]);
});

test('a hopeless search holds up neither other documents nor the lines before it', async () => {
  const endless = 'forall x. exists y. L(x, y), forall x y z. L(x, y) /\\ L(y, z) -> L(x, z) |- exists x. L(x, x)';
  const text = `term id := \\x. x\nevl id\ntheorem t : ${endless}\n  auto\nqed\neval id`;
  const file = document('hopeless.proof');
  const hover = async (line: number, character: number) => (await file.ask('hover', line, character)).contents.value;
  expect(await file.open(text)).toMatchObject([{ range: range(1, 0, 3) }]);
  expect(await document('bystander.proof').open('evl x')).toHaveLength(1);
  expect(await hover(0, 6)).toBe('id := λx. x');
  expect(await hover(3, 3)).toMatch(/^Before: 1 goal[^]*still running/);
  expect(await file.change(`${text}\ninfer id`)).toHaveLength(1);
  expect(await hover(6, 7)).toBe('Not checked yet: line 4 is still running.\n\nid := λx. x');
  expect(await file.change(text.replace('auto\nqed', 'admit'))).toMatchObject([{ severity: 1 }, { severity: 2 }]);
});

test('a document still answers after its thread has made room for others', async () => {
  const files = Array.from({ length: 10 }, (_, at) => document(`many${at}.proof`));
  for (const file of files) await file.open('term id := \\x. x');
  expect((await files[0].ask('hover', 0, 6)).contents.value).toBe('id := λx. x');
});

test('the outline lists what a script declares', async () => {
  const file = document('outline.proof');
  await file.open(`assume a : A\n${SCRIPT}normalize both as plain`);
  expect(await file.ask('documentSymbol')).toMatchObject([
    { name: 'a', selectionRange: range(0, 7, 8) },
    { name: 'both', range: { start: { line: 2 }, end: { line: 7 } } },
    { name: 'plain' },
  ]);
});

test('an exercise is outlined and found like a theorem, and its rules hold for diagnostics and completion', async () => {
  const file = document('sheet.proof');
  const text = 'exercise same (2 points, without split) : A -> A\n  tauto\nqed\neval same';
  expect((await file.open(text))[0]).toMatchObject({
    range: range(1, 2, 7),
    message: expect.stringMatching(/not allowed/),
  });
  const labels = (await file.ask('completion', 1, 3)).map(({ label }) => label);
  expect(['intro', 'split', 'tauto'].filter((label) => labels.includes(label))).toEqual(['intro']);
  expect(await file.change(text.replace('tauto', 'intro x; exact x'))).toEqual([]);
  expect(await file.ask('documentSymbol')).toMatchObject([{ name: 'same', detail: 'exercise' }]);
  expect(await file.ask('definition', 3, 6)).toEqual({ uri: file.uri, range: range(0, 9, 13) });
  expect((await file.ask('hover', 0, 1)).contents.value).toContain('exercise NAME');
});
