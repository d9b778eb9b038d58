/**
 * How many items at the start of a list pass a test, by binary search. No item that passes may follow one
 * that fails, so this is also the index of the first that fails.
 */
export function partitionPoint<Item>(
  items: readonly Item[],
  passes: (item: Item, index: number) => boolean,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle], middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the ascending `values` are less than `limit`. */
export function countBelow(values: readonly number[], limit: number): number {
  return partitionPoint(values, (value) => value < limit);
}

/** A copy of a list that lacks an item. Whoever is going through the old list is not disturbed. */
export function without<Item>(list: ReadonlyArray<Item>, item: unknown): Item[] {
  return list.filter((other) => other !== item);
}

/**
 * Adds an item to a list that may not exist yet. Most lists in a tree have one item, and a literal takes a
 * third of the memory of an empty array that was pushed to.
 */
export function appended<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (!list) return [item];
  list.push(item);
  return list;
}
