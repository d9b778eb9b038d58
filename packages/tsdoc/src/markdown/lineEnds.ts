// What a new line end within a paragraph could change.
import { LIST_MARKER } from '../text/listMarker.js';
import { matchAt } from '../text/ranges.js';
import { endOfLabel } from './links.js';

/** What could open a container, an alert or a leaf, or underline a paragraph, if a line began with it. */
const BLOCK_MARK = new RegExp(
  `[>|]|<[a-z/!?]|\`{3}|~~~|\\$\\$|\\[[\\^!]|${LIST_MARKER}|(?:#{1,6}|[-*_=:|]+)(?!\\S)`,
  'iy',
);
/** A line that is nearly a fence, display maths, or a table's row or delimiters. */
const NEARLY_A_LEAF = /(?:^|\n *)(?:```|\$\$|\||[-:][-:| \t]*(?:\n|$))/;

/** Whether the word at an offset could be more than a word at the start of a line. */
export function mayStartBlock(text: string, offset: number): boolean {
  return matchAt(BLOCK_MARK, text, offset) !== undefined;
}

/**
 * Whether a paragraph could become another leaf, or the title of a definition, if its lines ended elsewhere.
 */
export function dependsOnLineEnds(paragraph: string, followsDefinition: boolean): boolean {
  if (followsDefinition && /^["'(]/.test(paragraph)) return true;
  return paragraph[endOfLabel(paragraph, 0) ?? -1] === ':' || NEARLY_A_LEAF.test(paragraph);
}
