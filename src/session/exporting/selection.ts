// The part of a script's contents that goes with some of its theorems.
import { Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import type { PlacedItem } from '../../export/contents.js';
import type { Theorem } from '../../kernel/theorem.js';
import { formulasOf } from '../../logic/sequent.js';
import type { Expression } from '../../logic/substitution.js';
import { normalizeText, tokenize } from '../../syntax/lexer.js';
import { namesIn } from '../../syntax/print-formula.js';
import type { Library } from '../../theory/library.js';
import { theoremEvent } from '../declarations.js';

const nameOf = (entry: PlacedItem) =>
  entry.kind === 'fact' ? entry.theorem.name : entry.kind === 'draft' ? entry.name : undefined;

function expressionsOf(entry: PlacedItem): readonly Expression[] {
  if (entry.kind === 'definition') return [entry.definition.body];
  if (entry.kind === 'data') return entry.declaration.constructors.flatMap((each) => each.arguments);
  const theorems =
    entry.kind === 'function'
      ? [entry.declaration.totality, ...entry.declaration.equations]
      : entry.kind === 'fact'
        ? [entry.theorem]
        : [];
  return theorems.flatMap(({ sequent }) => formulasOf(sequent));
}

function importedEntries(names: ReadonlySet<string>, entries: readonly PlacedItem[], library: Library, file: string) {
  const own = new Set(entries.flatMap((entry) => nameOf(entry) ?? []));
  return [...names].flatMap((name): PlacedItem[] => {
    const declared = library.declarations.get(name);
    if (own.has(name)) return [];
    if (declared?.kind !== 'fact')
      throw new Problem(`There is no theorem called ${name} in ${file === '-' ? 'this script' : file}.`, {
        hint: didYouMean(name, own),
      });
    const { theorem, origin } = declared;
    return [
      { kind: 'fact', theorem, reasoning: theorem.proof && theoremEvent(theorem, origin).reasoning, line: 1, library },
    ];
  });
}

/** The named theorems, the axioms, types and definitions that they need, the commands about them, and the comment above each. */
export function selected(
  entries: readonly PlacedItem[],
  wanted: readonly string[],
  library: Library,
  file: string,
): PlacedItem[] {
  const names = new Set(wanted.map(normalizeText));
  const axioms = new Set<Theorem>();
  const mentioned = new Set<string>();

  function isNeeded(entry: PlacedItem, isNextKept: boolean): boolean {
    if (entry.kind === 'comment') return entry.leads && isNextKept;
    if (entry.kind === 'definition') return mentioned.has(entry.definition.name);
    if (entry.kind === 'function') return mentioned.has(entry.name);
    if (entry.kind === 'data') {
      const { definition, constructors } = entry.declaration;
      return [definition, ...constructors].some(({ name }) => mentioned.has(name));
    }
    if (entry.kind === 'result') return tokenize(entry.result.source).some(({ text }, at) => at > 0 && names.has(text));
    return names.has(nameOf(entry) ?? '') || (entry.kind === 'fact' && axioms.has(entry.theorem));
  }

  // What an entry needs stands before it.
  const kept: PlacedItem[] = [];
  entries.reduceRight((isNextKept, entry) => {
    if (!isNeeded(entry, isNextKept)) return false;
    kept.push(entry);
    for (const name of namesIn(expressionsOf(entry))) mentioned.add(name);
    if (entry.kind === 'fact') for (const fact of entry.theorem.restsOn) if (!fact.proof) axioms.add(fact);
    return true;
  }, false);
  return [...importedEntries(names, entries, library, file), ...kept.reverse()];
}
