// The sets of a term and of its subterms, as a table.
import { elided, widthOf } from '../../base/columns.js';
import { counted } from '../../base/wording.js';
import { bindNames, openNames } from '../../calculi/binding.js';
import type { Term } from '../../calculi/term.js';
import { subterms } from '../../calculi/traversal.js';
import { hintOf, NameSupply, uniqueName } from '../../logic/names.js';
import { namesOfTerm, printTerm } from '../../syntax/print-term.js';
import { isMark, setsOfSubterms, type Corrections, type Sources, type SubtermSets } from './sets.js';

const MOST_ROWS = 60;
const TERM_WIDTH = 44;

const printSet = (name: string, sources: Sources) => `${name} = {${sources.toArray().map(hintOf).join(', ')}}`;

function printSets({ current, coroutines, breaks }: SubtermSets): string {
  const others = [...coroutines.filter((set) => set.size > 0)].map(([name, set]) => printSet(`S_${hintOf(name)}`, set));
  return [printSet('S', current), ...others.sort(), ...(breaks ? [`breaks rule ${breaks}`] : [])].join('  ');
}

/** The same term, with no two binders spelled alike, so that a set can hold both. */
export function withDistinctNames(term: Term): Term {
  const names = new NameSupply(namesOfTerm(term));
  return bindNames(openNames(term, (hint) => uniqueName(hint === '_' ? hint : names.take(hint))));
}

/** One row for each subterm, from the leaves up. A variable has none, unless it is the whole term. */
export function tableOfSets(term: Term, rules: Corrections): { lines: string[]; isSafe: boolean; notes: string[] } {
  const root = openNames(term);
  const all = setsOfSubterms(root, rules).filter(
    (row) => row.term === root || row.term.kind === 'lemma' || subterms(row.term).length > 0,
  );
  const breaches = all.filter(({ breaks }) => breaks);
  const rows = all.length <= MOST_ROWS ? all : [...new Set([...breaches.slice(0, MOST_ROWS - 1), ...all.slice(-1)])];
  const cells = rows.map((row) => [elided(printTerm(bindNames(row.term)), TERM_WIDTH), printSets(row)] as const);
  const width = Math.max(...cells.map(([text]) => widthOf(text)));

  const notes: string[] = [];
  if (rows.some(({ current, coroutines }) => [current, ...coroutines.values()].some((set) => set.some(isMark))))
    notes.push('*1, *2, … are marks: each pack, lemma and assumption has its own.');
  if (rows.length < all.length)
    notes.push(
      `Left out: ${counted(all.length - rows.length, 'subterm')}. Shown are the whole term and the first breaches.`,
    );
  return {
    lines: cells.map(([text, sets]) => `${text}${' '.repeat(width - widthOf(text))}   ${sets}`),
    isSafe: breaches.length === 0,
    notes,
  };
}
