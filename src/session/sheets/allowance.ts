// The time that a submission may take. Each exercise has its own, so that a loop costs no other exercise anything.
import { DEFAULT_LIMITS } from '../../base/limits.js';
import { wordsMentionedIn, type Passage } from './passages.js';

export interface Account {
  milliseconds: number;
}

/** Gives the account that pays for a passage: that of the first exercise that needs it and has time left. */
export function allowancesFor(
  passages: readonly Passage[],
  isExercise: (name: string) => boolean,
  seconds: number,
): (passage: Passage) => Account | undefined {
  const open = (): Account => ({ milliseconds: 1000 * seconds });
  const forTheRest = [open()];
  // Any exercise may need these, and a shipped theory takes a while to check the first time.
  const forImports = [{ milliseconds: 1000 * Math.max(seconds, DEFAULT_LIMITS.seconds) }];
  const payers = new Map<Passage, Account[]>();
  /** For each word, the accounts of the exercises further down that mention it, through their lemmas too. */
  const needs = new Map<string, Set<Account>>();
  const own = new Map<string, Account>();
  for (const passage of passages.toReversed()) {
    const { head, name = '' } = passage;
    if (head === 'import' || head === 'system') payers.set(passage, forImports);
    if (isExercise(name) && !own.has(name)) own.set(name, open());
    const account = own.get(name);
    const accounts = account ? [account] : [...(needs.get(name) ?? [])].reverse();
    if (accounts.length === 0) continue;
    payers.set(passage, accounts);
    for (const word of wordsMentionedIn(passage)) {
      const known = needs.get(word) ?? new Set();
      for (const payer of accounts) known.add(payer);
      needs.set(word, known);
    }
  }
  return (passage) => (payers.get(passage) ?? forTheRest).find(({ milliseconds }) => milliseconds > 0);
}
