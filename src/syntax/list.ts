/** A list that grows at its end in constant time, as an Earley parser needs: it builds every prefix. */
export type List<T> = { readonly first: T; readonly before: List<T>; readonly last: T } | null;

export const append = <T>([before, last]: readonly [List<T>, T]): List<T> => ({
  first: before ? before.first : last,
  before,
  last,
});
export const single = <T>([last]: readonly [T]): List<T> => append([null, last]);

export function toArray<T>(list: List<T> | undefined): T[] {
  const items: T[] = [];
  for (let rest = list; rest; rest = rest.before) items.push(rest.last);
  return items.reverse();
}
