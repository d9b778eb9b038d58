/** How many of the ascending `values` are less than `limit`. */
export function countBelow(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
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
