// An editor, as the language server sees one.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll } from '@jest/globals';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { COMMAND } from '../support/command.js';

const servers = [];
afterAll(() => servers.forEach((server) => server.kill()));

export const range = (line: number, start: number, end: number) => ({
  start: { line, character: start },
  end: { line, character: end },
});

/** Starts a server for documents in `folder`. */
export function editorIn(folder: string) {
  const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
  const server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio', '--timeout', '600'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const client = createMessageConnection(server.stdout, server.stdin);
  const listeners = new Map();
  servers.push(server);
  client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => listeners.get(uri)?.(diagnostics));
  client.listen();

  async function initialize(params = {}) {
    const answer = await client.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      capabilities: {},
      ...params,
    });
    await client.sendNotification('initialized', {});
    return answer.capabilities;
  }

  function document(name: string, uri = uriOf(name)) {
    let version = 0;
    /** The next diagnostics, or the next that pass a test. */
    const published = (isWanted = (_diagnostics) => true) =>
      new Promise((resolve) => listeners.set(uri, (diagnostics) => isWanted(diagnostics) && resolve(diagnostics)));
    const notify = (method: string, params: object) => {
      void client.sendNotification(`textDocument/${method}`, params);
      return published();
    };
    return {
      uri,
      published,
      open: (text: string) => notify('didOpen', { textDocument: { uri, languageId: 'mutilde', version, text } }),
      change: (text: string) =>
        notify('didChange', { textDocument: { uri, version: ++version }, contentChanges: [{ text }] }),
      save: () => notify('didSave', { textDocument: { uri } }),
      close: () => notify('didClose', { textDocument: { uri } }),
      ask: (method: string, line = 0, character = 0) =>
        client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position: { line, character } }),
    };
  }

  return { server, client, uriOf, initialize, document };
}
