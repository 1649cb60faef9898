/** Adds a value to the list kept under a key. */
export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** For each key, the indices of the items that have it. */
export function indexBy<T, K>(items: readonly T[], keysOf: (item: T) => Iterable<K>): Map<K, number[]> {
  const index = new Map<K, number[]>();
  items.forEach((item, position) => {
    for (const key of new Set(keysOf(item))) append(index, key, position);
  });
  return index;
}

/** The indices listed under any of the keys, once each and in order. */
export function lookUpAll<K>(index: ReadonlyMap<K, readonly number[]>, keys: Iterable<K>): number[] {
  const found = new Set<number>();
  for (const key of keys) for (const position of index.get(key) ?? []) found.add(position);
  return [...found].sort((a, b) => a - b);
}
