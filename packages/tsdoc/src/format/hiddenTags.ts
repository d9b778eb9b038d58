import { isLabel } from '../emitters/shownText.js';
import type { DocParagraph } from '../nodes/index.js';

/** Indentation, and the characters of list markers, quotations, headings, rules and a table's delimiters. */
const MARKS = /[-+*>#\d.)_=|: \t]*/y;
/** Marks that one more space could give another meaning. */
const UNSETTLED_MARKS = /^ | {2}|\t|\S$/;
const WORD_AFTER_SPACE = /^ \p{L}/u;

/** Where each tag that Markdown does not see ends, by its start: modifiers, the inheritDoc tag and labels. */
export function hiddenTagsOf({ nodes, _lifted: lifted = [] }: DocParagraph): Map<number, number> {
  return new Map([...lifted, ...nodes.filter(isLabel)].map((tag) => [tag._from, tag._to]));
}

/**
 * What Markdown sees of a line whose structure hidden tags may disguise, as in `- @beta # Title`. For any other
 * line, `undefined`.
 */
export function undisguised(
  buffer: string,
  from: number,
  to: number,
  hiddenTags: ReadonlyMap<number, number>,
): string | undefined {
  const marks: string[] = [];
  while (from < to) {
    MARKS.lastIndex = from;
    const [found] = MARKS.exec(buffer)!;
    const tagEnd = hiddenTags.get(from + found.length);
    if (tagEnd === undefined) break;
    marks.push(found);
    from = tagEnd;
  }
  if (marks.length === 0) return undefined;
  const rest = buffer.slice(from, to);
  const isPlain = marks.length === 1 && !UNSETTLED_MARKS.test(marks[0]) && WORD_AFTER_SPACE.test(rest);
  return isPlain ? undefined : marks.join('') + rest;
}
