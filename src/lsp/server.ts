// `mutilde lsp --stdio`
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  DiagnosticSeverity,
  TextDocuments,
  TextDocumentSyncKind,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node';
import { Checker } from './checker.js';
import type { AnswerTo, Feature, Setup } from './messages.js';
import { semanticTokens, TOKEN_TYPES } from './semantic-tokens.js';

const START = { line: 0, character: 0 };

export function serve(settings: Omit<Setup, 'edits'>): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const checker = new Checker(settings);

  /** Asks again, with the new text, whenever an edit overtakes the question. Gives nothing for a closed document. */
  async function ask<F extends Feature>(feature: F, uri: string, position = START): Promise<AnswerTo<F> | null> {
    for (let document; (document = documents.get(uri));) {
      const { version } = document;
      const reply = await checker.ask({ feature, uri, text: document.getText(), position });
      if ('failure' in reply) throw new Error(reply.failure);
      if ('answer' in reply && documents.get(uri)?.version === version) return reply.answer as AnswerTo<F>;
    }
    return null;
  }

  const publishing = new Set<string>();
  async function publish(uri: string): Promise<void> {
    if (publishing.has(uri)) return;
    publishing.add(uri);
    const diagnostics = await ask('diagnostics', uri).catch(({ message }: Error) => [
      { range: { start: START, end: START }, severity: DiagnosticSeverity.Error, message },
    ]);
    publishing.delete(uri);
    if (diagnostics) await connection.sendDiagnostics({ uri, version: documents.get(uri)?.version, diagnostics });
  }

  const answering =
    <F extends Feature>(feature: F) =>
    ({ textDocument, position }: TextDocumentPositionParams) =>
      ask(feature, textDocument.uri, position);

  connection.onInitialize(() => ({
    serverInfo: { name: 'mutilde' },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      hoverProvider: true,
      completionProvider: {},
      definitionProvider: true,
      semanticTokensProvider: { legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] }, full: true },
    },
  }));
  connection.onHover(answering('hover'));
  connection.onCompletion(answering('completion'));
  connection.onDefinition(answering('definition'));
  connection.languages.semanticTokens.on(({ textDocument }) =>
    semanticTokens(documents.get(textDocument.uri)?.getText() ?? ''),
  );

  documents.onDidChangeContent(({ document }) => {
    checker.noteEdit();
    void publish(document.uri);
  });
  // Any open document may import the one that was saved.
  documents.onDidSave(() => documents.keys().forEach((uri) => void publish(uri)));
  documents.onDidClose(({ document: { uri } }) => {
    checker.noteEdit();
    checker.close(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  documents.listen(connection);
  connection.listen();
}
