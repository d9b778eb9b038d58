import { groupBy } from '@tsdoc-kit/rules';
import type { Gap, Item as Offered } from '@tsdoc-kit/workspace';
import { shownPath } from '../output/terminal.js';

/** Something that users can import, or a public member of it. */
export interface Item extends Omit<Offered, 'namePath'> {
  /** The name of its package, where several are counted. */
  package?: string | undefined;
}

/** What the command has counted. */
export interface Coverage {
  items: Item[];
  /** What it could not count. */
  gaps: Gap[];
  /** The names of the packages, where several are counted. */
  packages?: string[] | undefined;
}

/** How many of some items are documented. */
export interface Share {
  documented: number;
  total: number;
}

/** Counts items. */
export function shareOf(items: readonly Item[]): Share {
  return { documented: items.filter(({ documented }) => documented).length, total: items.length };
}

/** A share in per cent, rounded down, so that "100.0%" means that nothing is missing. */
export function percentOf({ documented, total }: Share): string {
  return total === 0 ? 'n/a' : `${(Math.floor((documented * 1000) / total) / 10).toFixed(1)}%`;
}

/** The share of each package or, where there is only one, of each file. */
export function rowsOf({ items, packages }: Coverage): [name: string, share: Share][] {
  const groups = groupBy(items, (item) => item.package ?? shownPath(item.filePath));
  return (packages ?? [...groups.keys()].sort()).map((name) => [name, shareOf(groups.get(name) ?? [])]);
}

/** The items without a comment, in the order of their places. */
export function missingIn({ items }: Coverage): Item[] {
  const byPlace = (a: Item, b: Item): number =>
    a.filePath === b.filePath ? a.line - b.line : a.filePath < b.filePath ? -1 : 1;
  return items.filter(({ documented }) => !documented).sort(byPlace);
}

/** The place of an item or a gap, as `file:line`. */
export function placeOf({ filePath, line }: Item | Gap): string {
  return `${shownPath(filePath)}:${line}`;
}
