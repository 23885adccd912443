// The names that a script declares, from its tokens alone, so that the outline never waits for a check.
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { BEGINS_PROOF, ENDS_PROOF, MAKES_THEOREM, sentencesOf } from '../session/vocabulary.js';
import type { Token } from '../syntax/lexer.js';
import type { Sentence } from '../syntax/sentences.js';
import { Lines } from './positions.js';

const KINDS = new Map<string, SymbolKind>([
  ['assume', SymbolKind.Constant],
  ['equation', SymbolKind.Constant],
  ['define', SymbolKind.Class],
  ['term', SymbolKind.Variable],
]);

function declaredBy({ tokens }: Sentence): [Token | undefined, SymbolKind | undefined] {
  const word = tokens[0]?.text ?? '';
  if (MAKES_THEOREM.has(word)) return [tokens.find((_, at) => tokens[at - 1]?.text === 'as'), SymbolKind.Method];
  return [tokens[1], BEGINS_PROOF.has(word) ? SymbolKind.Method : KINDS.get(word)];
}

export function documentSymbols(text: string): DocumentSymbol[] {
  const lines = new Lines(text);
  const symbols: DocumentSymbol[] = [];
  let proof: DocumentSymbol | undefined;
  for (const sentence of sentencesOf(text)) {
    const word = sentence.tokens[0]?.text ?? '';
    const range = lines.rangeOfSentence(sentence);
    const [name, kind] = declaredBy(sentence);
    const symbol = name &&
      kind && { name: name.text, detail: word, kind, range, selectionRange: lines.rangeOfToken(sentence, name) };
    if (BEGINS_PROOF.has(word)) proof = undefined;
    if (proof) proof.range.end = range.end;
    if (symbol) (proof ? (proof.children ??= []) : symbols).push(symbol);
    if (BEGINS_PROOF.has(word)) proof = symbol;
    if (ENDS_PROOF.has(word)) proof = undefined;
  }
  return symbols;
}
