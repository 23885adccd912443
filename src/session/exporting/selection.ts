// The part of a script's contents that goes with some of its theorems.
import { Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import type { PlacedItem } from '../../export/contents.js';
import type { Theorem } from '../../kernel/theorem.js';
import { formulasOf } from '../../logic/sequent.js';
import { normalizeText, tokenize } from '../../syntax/lexer.js';
import { namesIn } from '../../syntax/print-formula.js';
import type { Library } from '../../theory/library.js';
import { theoremEvent } from '../declarations.js';

const nameOf = (entry: PlacedItem) =>
  entry.kind === 'fact' ? entry.theorem.name : entry.kind === 'draft' ? entry.name : undefined;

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
    return [{ kind: 'fact', theorem, reasoning: theorem.proof && theoremEvent(theorem, origin).reasoning, line: 1 }];
  });
}

/** The named theorems, the axioms and definitions that they need, the commands about them, and the comment above each. */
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
    if (entry.kind === 'result') return tokenize(entry.result.source).some(({ text }, at) => at > 0 && names.has(text));
    return names.has(nameOf(entry) ?? '') || (entry.kind === 'fact' && axioms.has(entry.theorem));
  }

  // What an entry needs stands before it.
  const kept: PlacedItem[] = [];
  entries.reduceRight((isNextKept, entry) => {
    if (!isNeeded(entry, isNextKept)) return false;
    kept.push(entry);
    if (entry.kind === 'definition') for (const name of namesIn([entry.definition.body])) mentioned.add(name);
    if (entry.kind !== 'fact') return true;
    for (const name of namesIn(formulasOf(entry.theorem.sequent))) mentioned.add(name);
    for (const fact of entry.theorem.restsOn) if (!fact.proof) axioms.add(fact);
    return true;
  }, false);
  return [...importedEntries(names, entries, library, file), ...kept.reverse()];
}
