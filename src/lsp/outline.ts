// The names that a script declares, from its tokens alone, so that the outline never waits for a check.
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { commandNamed } from '../session/commands/table.js';
import { BEGINS_PROOF, ENDS_PROOF, MAKES_THEOREM, sentencesOf } from '../session/vocabulary.js';
import { nestingOf, type Token } from '../syntax/lexer.js';
import { isInfixFunction, isInfixRelation } from '../syntax/raw.js';
import { headOfSentence, type Sentence } from '../syntax/sentences.js';
import { Lines } from './positions.js';

const KINDS = new Map<string, SymbolKind>([
  ['assume', SymbolKind.Constant],
  ['equation', SymbolKind.Constant],
  ['define', SymbolKind.Class],
  ['data', SymbolKind.Enum],
  ['function', SymbolKind.Function],
  ['term', SymbolKind.Variable],
]);

/** The tokens that stand in no bracket. */
function outermost(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter((token) => (depth += nestingOf(token)) === 0 && nestingOf(token) === 0);
}

function declaredBy({ tokens }: Sentence): [Token | undefined, SymbolKind | undefined] {
  const [word, command] = [tokens[0]?.text ?? '', commandNamed(tokens[0]?.text ?? '')];
  if (MAKES_THEOREM.has(word) || (command && 'answer' in command && command.namesResult))
    return [
      tokens.find((_, at) => tokens[at - 1]?.text === 'as'),
      MAKES_THEOREM.has(word) ? SymbolKind.Method : SymbolKind.Variable,
    ];
  const second = word === 'define' || word === 'function' ? outermost(tokens)[2] : undefined;
  const isInfix = second && (isInfixFunction(second.text) || isInfixRelation(second.text));
  return [isInfix ? second : tokens[1], BEGINS_PROOF.has(word) ? SymbolKind.Method : KINDS.get(word)];
}

const constructorsOf = ({ tokens }: Sentence) =>
  outermost(tokens).filter((token, at, all) => token.text !== '|' && [':=', '|'].includes(all[at - 1]?.text ?? ''));

export function documentSymbols(text: string): DocumentSymbol[] {
  const lines = new Lines(text);
  const symbols: DocumentSymbol[] = [];
  let proof: DocumentSymbol | undefined;
  for (const sentence of sentencesOf(text)) {
    const word = headOfSentence(sentence);
    const range = lines.rangeOfSentence(sentence);
    const [name, kind] = declaredBy(sentence);
    const symbol: DocumentSymbol | undefined = name &&
      kind && { name: name.text, detail: word, kind, range, selectionRange: lines.rangeOfToken(sentence, name) };
    if (symbol && word === 'data')
      symbol.children = constructorsOf(sentence).map((token) => {
        const range = lines.rangeOfToken(sentence, token);
        return { name: token.text, kind: SymbolKind.EnumMember, range, selectionRange: range };
      });
    if (BEGINS_PROOF.has(word)) proof = undefined;
    if (proof) proof.range.end = range.end;
    if (symbol) (proof ? (proof.children ??= []) : symbols).push(symbol);
    if (BEGINS_PROOF.has(word)) proof = symbol;
    if (ENDS_PROOF.has(word)) proof = undefined;
  }
  return symbols;
}
