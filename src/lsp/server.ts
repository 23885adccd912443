// `mutilde lsp --stdio`
import { sep } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node';
import { DocumentChecker } from './checker.js';
import { lifecycle } from './lifecycle.js';
import type { Feature, Setup } from './messages.js';
import { documentSymbols } from './outline.js';
import { pathOf } from './positions.js';
import { semanticTokens, TOKEN_TYPES } from './semantic-tokens.js';

/** Imports are compared with the disk this often, in milliseconds. That needs no help from the editor. */
const DISK_INTERVAL = 500;
/** A thread takes memory, so only those of the documents that were used last are kept. */
const MOST_IDLE_THREADS = 8;

const pathsOf = (folders: readonly { uri: string }[]) => folders.flatMap(({ uri }) => pathOf(uri) ?? []);

export function serve({ limits, ascii }: Pick<Setup, 'limits' | 'ascii'>): void {
  let isShutDown = false;
  const writer = new StreamMessageWriter(process.stdout);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, {
    messageStrategy: lifecycle(writer),
  });
  process.stdin.on('close', () => process.exit(isShutDown ? 0 : 1));
  const documents = new TextDocuments(TextDocument);
  const checkers = new Map<string, DocumentChecker>();
  let folders: readonly string[] = [];

  /** The innermost folder that holds the document, or else the first. */
  function workspaceOf(uri: string): string | undefined {
    const holding = folders.filter((folder) => pathOf(uri)?.startsWith(folder.endsWith(sep) ? folder : folder + sep));
    return holding.sort((a, b) => b.length - a.length)[0] ?? folders[0];
  }

  function retireThreads(): void {
    const idle = [...checkers.values()].filter(({ idleSince }) => idleSince !== undefined);
    idle.sort((a, b) => (b.idleSince ?? 0) - (a.idleSince ?? 0));
    for (const checker of idle.slice(MOST_IDLE_THREADS)) checker.stop();
  }

  function open(document: TextDocument): DocumentChecker {
    const { uri } = document;
    const checker = new DocumentChecker(
      document,
      { limits, ascii, uri, workspace: workspaceOf(uri) },
      {
        onDiagnostics: (diagnostics, version) => void connection.sendDiagnostics({ uri, version, diagnostics }),
        onIdle: retireThreads,
      },
    );
    checkers.get(uri)?.stop();
    checkers.set(uri, checker);
    return checker;
  }

  const lookAtDisk = () => checkers.forEach((checker) => checker.lookAtDisk());
  const answering =
    <F extends Feature>(feature: F) =>
    ({ textDocument, position }: TextDocumentPositionParams) =>
      checkers.get(textDocument.uri)?.ask(feature, position) ?? null;

  connection.onInitialize(({ workspaceFolders, rootUri, rootPath, capabilities }) => {
    folders = workspaceFolders?.length
      ? pathsOf(workspaceFolders)
      : rootUri
        ? pathsOf([{ uri: rootUri }])
        : rootPath
          ? [rootPath]
          : [];
    return {
      serverInfo: { name: 'mutilde' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        completionProvider: {},
        definitionProvider: true,
        documentSymbolProvider: true,
        semanticTokensProvider: { legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] }, full: true },
        workspace: {
          workspaceFolders: { supported: true, changeNotifications: capabilities.workspace?.workspaceFolders },
        },
      },
    };
  });
  // The library sets a handler of its own during `initialize`, which this one replaces.
  connection.onInitialized(() => {
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      folders = [...folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)];
      for (const document of documents.all()) open(document).check();
    });
  });
  connection.onShutdown(() => {
    isShutDown = true;
    checkers.forEach((checker) => checker.stop());
    checkers.clear();
  });
  connection.onHover(answering('hover'));
  connection.onCompletion(answering('completion'));
  connection.onDefinition(answering('definition'));
  const textOf = ({ uri }: { uri: string }) => documents.get(uri)?.getText() ?? '';
  connection.onDocumentSymbol(({ textDocument }) => documentSymbols(textOf(textDocument)));
  connection.languages.semanticTokens.on(({ textDocument }) => semanticTokens(textOf(textDocument)));

  documents.onDidOpen(({ document }) => void open(document));
  documents.onDidChangeContent(({ document }) => checkers.get(document.uri)?.check());
  documents.onDidSave(({ document }) => {
    lookAtDisk();
    checkers.get(document.uri)?.check();
  });
  connection.onDidChangeWatchedFiles(lookAtDisk);
  setInterval(lookAtDisk, DISK_INTERVAL).unref();
  documents.onDidClose(({ document: { uri } }) => {
    checkers.get(uri)?.stop();
    checkers.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  documents.listen(connection);
  connection.listen();
}
