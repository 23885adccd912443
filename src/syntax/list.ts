/** A list that grows at its end in constant time, as an Earley parser needs: it builds every prefix. */
export type List<T> = { readonly first: T; readonly before: List<T>; readonly last: T } | null;

export const extended = <T>(before: List<T>, last: T): List<T> => ({
  first: before ? before.first : last,
  before,
  last,
});

// Postprocessors, which are given the parts of a rule.
export const append = <T>(parts: readonly [List<T>, T]): List<T> => extended(parts[0], parts[1]);
export const single = <T>(parts: readonly [T]): List<T> => extended(null, parts[0]);

export function toArray<T>(list: List<T> | undefined): T[] {
  if (!list) return [];
  const items = [list.last];
  for (let rest = list.before; rest; rest = rest.before) items.push(rest.last);
  return items.length > 1 ? items.reverse() : items;
}
