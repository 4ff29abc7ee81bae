export type NonEmpty<T> = readonly [T, ...T[]];

export function isNonEmpty<T>(items: readonly T[]): items is NonEmpty<T> {
  return items.length > 0;
}

export function lastOf<T>(items: NonEmpty<T>): T {
  return items.at(-1) ?? items[0];
}

export function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, [T, ...T[]]> {
  const groups = new Map<Key, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Every item that shares the highest score, so that a tie is never lost. */
export function highest<T>(items: readonly T[], scoreOf: (item: T) => number): T[] {
  const best = items.reduce((max, item) => Math.max(max, scoreOf(item)), -Infinity);
  return items.filter((item) => scoreOf(item) === best);
}
