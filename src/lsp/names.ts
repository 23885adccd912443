// What a name in a document stands for, and where that was declared.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Location } from 'vscode-languageserver';
import { attempt } from '../base/limits.js';
import { isUnique } from '../logic/names.js';
import { readText } from '../session/files/reading.js';
import type { State } from '../session/state.js';
import { sentencesOf } from '../session/vocabulary.js';
import { unqualified } from '../syntax/naming.js';
import { printDefinition, printSequent, printType } from '../syntax/print-formula.js';
import { printTerm } from '../syntax/print-term.js';
import { sourceOf, type Sentence } from '../syntax/sentences.js';
import type { Origin, SymbolDeclaration } from '../theory/data.js';
import { entryOf } from '../theory/hiding.js';
import type { Declaration, Library } from '../theory/library.js';
import type { Analysis } from './analysis.js';
import { Lines } from './positions.js';

export const uriOf = (file: string): string => pathToFileURL(resolve(file)).href;

/** Whether it is a label or a variable of the first goal, and so hides what the script has declared. */
export function isLocal({ open }: State, name: string): boolean {
  const goal = open?.proof.goals.first();
  if (!goal) return false;
  return goal.hypotheses.has(name) || goal.conclusions.has(name) || isUnique(goal.symbols.get(name)?.name ?? '');
}

export const describeDeclaration = (declaration: Declaration): string | undefined =>
  declaration.kind === 'fact'
    ? printSequent(declaration.theorem.sequent)
    : declaration.kind === 'term'
      ? printTerm(declaration.term)
      : undefined;

export const typeOfSymbol = ({ arguments: types, result }: SymbolDeclaration): string =>
  `${types.length > 0 ? `(${types.map(printType).join(', ')}) ` : ''}: ${printType(result)}`;

interface Source {
  readonly uri: string;
  readonly lines: Lines;
  readonly sentence: Sentence;
}

function sourceAt({ host, uri, text }: Analysis, { file, line }: Origin): Source | undefined {
  const isOwn = file === host.file;
  const script = isOwn ? text : (attempt(() => readText(file, host.budget.limits)) ?? '');
  for (const sentence of sentencesOf(script))
    if (sentence.endLine >= line) return { uri: isOwn ? uri : uriOf(file), lines: new Lines(script), sentence };
  return undefined;
}

/** A data type, a constructor or a function is best told by the sentence that declared it. */
export function meaningOf(analysis: Analysis, { declarations, definitions, symbols }: Library, name: string): string[] {
  const [declaration, defined] = [entryOf(declarations, name), entryOf(definitions, name)];
  const origin = defined?.definition.isData ? defined.origin : symbols.get(name)?.origin;
  const sentence = origin && sourceAt(analysis, origin)?.sentence;
  const statement = declaration && describeDeclaration(declaration);
  return [
    sentence && sourceOf(sentence),
    defined && printDefinition(defined.definition),
    statement && `${name} ${declaration.kind === 'term' ? ':=' : ':'} ${statement}`,
  ].filter((text) => text !== undefined);
}

/** A name that its sentence does not spell, such as the equation `app_1`, is placed at the name that it does. */
export function declarationSite(analysis: Analysis, library: Library, name: string): Location | undefined {
  const found = entryOf(library.declarations, name) ?? entryOf(library.definitions, name) ?? library.symbols.get(name);
  const source = found && sourceAt(analysis, found.origin);
  if (!source) return undefined;
  const { uri, lines, sentence } = source;
  const tokens = sentence.tokens.slice(1);
  const token = tokens.find(({ text }) => text === unqualified(name)) ?? tokens[0];
  return token && { uri, range: lines.rangeOfToken(sentence, token) };
}
