import { distance } from 'fastest-levenshtein';

const sorted = (word: string) => [...word].sort().join('');

/** The candidate that `word` is most likely a slip for. A change of case or of order counts as one slip. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let [best, least]: [string | undefined, number] = [undefined, Math.floor(word.length / 3) + 0.75];
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > least) continue;
    const slips = distance(word.toLowerCase(), candidate.toLowerCase());
    const cost = slips > 1 && sorted(word) === sorted(candidate) ? slips / 2 : slips;
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(word, candidates);
  return found && `Did you mean \`${found}\`?`;
}

/** `a`, `a or b`, `a, b or c`. */
export const listed = (items: readonly string[], conjunction = 'or'): string =>
  items.length <= 1 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
