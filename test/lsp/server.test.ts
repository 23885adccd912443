import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { COMMAND, folderWith } from '../support/command.js';

const folder = folderWith({ 'base.proof': '# A base\ntheorem truth : True\n  trivial\nqed\n' });
const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
const server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio', '--timeout', '600'], {
  stdio: ['pipe', 'pipe', 'inherit'],
});
const client = createMessageConnection(server.stdout, server.stdin);
const listeners = new Map();
let capabilities;

beforeAll(async () => {
  client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => listeners.get(uri)?.(diagnostics));
  client.listen();
  ({ capabilities } = await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} }));
  await client.sendNotification('initialized', {});
});

afterAll(() => server.kill());

function document(name: string, uri = uriOf(name)) {
  let version = 0;
  const notify = (method: string, params: object) =>
    new Promise((resolve) => {
      listeners.set(uri, resolve);
      void client.sendNotification(`textDocument/${method}`, params);
    });
  return {
    uri,
    open: (text: string) => notify('didOpen', { textDocument: { uri, languageId: 'mutilde', version, text } }),
    change: (text: string) =>
      notify('didChange', { textDocument: { uri, version: ++version }, contentChanges: [{ text }] }),
    save: () => notify('didSave', { textDocument: { uri } }),
    close: () => notify('didClose', { textDocument: { uri } }),
    ask: (method: string, line = 0, character = 0) =>
      client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position: { line, character } }),
  };
}

const range = (line: number, start: number, end: number) => ({
  start: { line, character: start },
  end: { line, character: end },
});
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
  const line = 'theorem 𝒜e\u0301 : A & B';
  expect(await document('wide.proof').open(`\r\n${line}`)).toMatchObject([
    { range: range(1, line.indexOf('&'), line.indexOf('&') + 1) },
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

test('the server exits when it is told to', async () => {
  await client.sendRequest('shutdown');
  const exited = new Promise((resolve) => server.on('exit', resolve));
  await client.sendNotification('exit');
  expect(await exited).toBe(0);
});
