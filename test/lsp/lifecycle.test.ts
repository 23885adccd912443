import { once } from 'node:events';
import { expect, test } from '@jest/globals';
import { folderWith } from '../support/command.js';
import { editorIn } from './client.js';

test('requests are served only between initialize and shutdown', async () => {
  const { server, client, initialize, document } = editorIn(folderWith());
  const file = document('early.proof');
  void file.open('eval x');
  await expect(file.ask('hover')).rejects.toMatchObject({ code: -32002 });
  await initialize();
  expect(await file.ask('hover')).toBeNull();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await client.sendRequest('shutdown');
  await expect(file.ask('hover')).rejects.toMatchObject({ code: -32600 });
  void client.sendNotification('exit');
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test('the server ends when its editor goes away', async () => {
  const { server, initialize, document } = editorIn(folderWith());
  await initialize();
  await document('a.proof').open('eval x');
  server.stdin.end();
  expect(await once(server, 'exit')).toEqual([1, null]);
});

const FOLDERS = { 'one/theories/own.proof': 'assume g : G', 'two/theories/own.proof': 'assume g : H' };
const USE = 'import own\ntheorem t : G\n  exact g\nqed';

test('./theories is in the root of the workspace', async () => {
  const { initialize, document, uriOf } = editorIn(folderWith(FOLDERS));
  await initialize({ rootUri: uriOf('one') });
  expect(await document('one/deep/a.proof').open(USE)).toEqual([]);
  expect(await document('', 'untitled:1').open(USE)).toEqual([]);
});

test('each document has the workspace folder that holds it', async () => {
  const { client, initialize, document, uriOf } = editorIn(folderWith(FOLDERS));
  const [one, two] = ['one', 'two'].map((name) => ({ name, uri: uriOf(name) }));
  await initialize({ workspaceFolders: [one], capabilities: { workspace: { workspaceFolders: true } } });
  const file = document('two/a.proof');
  expect(await file.open(USE)).toEqual([]);
  void client.sendNotification('workspace/didChangeWorkspaceFolders', { event: { added: [two], removed: [] } });
  expect(await file.published()).toMatchObject([{ message: expect.stringMatching(/g proves H/) }]);
});
