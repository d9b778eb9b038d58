// What only ties the text of a block to its tag is no Markdown: a hyphen or a colon after the tag, and a hanging
// indent, which Markdown would take for code.
import type { DocBlock } from '../nodes/index.js';
import { skipWhitespace } from '../text/characters.js';
import { LIST_MARKER } from '../text/listMarker.js';
import type { Range } from '../text/ranges.js';
import { meaningOf } from '../transforms/meaningOf.js';
import type { Leaf } from './Leaf.js';
import { OPENING_FENCE } from './leafPatterns.js';
import type { MarkdownText } from './MarkdownText.js';
import { sharedIndentation } from './sourceLines.js';

/** The lines of a section as Markdown of their own. */
export interface Layout {
  readonly lines: Range[];
  /** The indentation that they have lost. */
  readonly margin: string;
  /**
   * In `@param tries - # of attempts` or `@returns > 0 if later`, the author meant no heading or quotation.
   */
  readonly startsWithProse: boolean;
}

const SEPARATOR = /^[-:](?: +|$)/;
/** JSDoc's title of an example. */
const CAPTION = /^(<caption>)(.*)<\/caption>\s*$/;
const CONTAINER_MARK = new RegExp(`^[ \\t]*(?:${LIST_MARKER}|>)`);

/** What starts a list item or a quotation. Of a number, only the dot or parenthesis tells lists apart. */
function markerOf(line: string): string | undefined {
  return CONTAINER_MARK.exec(line)?.[0].at(-1);
}

/** Lines that have lost as much of a margin as they have. */
function outdented({ masked }: MarkdownText, lines: readonly Range[], margin: string): Range[] {
  return lines.map(({ pos, end }) => ({
    pos: skipWhitespace(masked, pos, Math.min(end, pos + margin.length)),
    end,
  }));
}

/** The layout of a text that follows no tag. */
export function layoutAtMargin(text: MarkdownText, margin: string): Layout {
  return { lines: outdented(text, text.lines(), margin), margin, startsWithProse: false };
}

/** The layout of a block's text, in a comment whose lines all have `starlessMargin`. */
export function layoutAfterTag(block: DocBlock, text: MarkdownText, starlessMargin: string): Layout {
  const { _source: source, _from: start, content, blockTag } = block;
  const [tagLine, ...rest] = text.lines();
  const later = rest.map(({ pos, end }) => text.masked.slice(pos, end));
  const first = text.masked.slice(tagLine.pos, tagLine.end).trimStart();
  const layout = (words: string, margin: string, startsWithProse: boolean): Layout => {
    const lines = [{ pos: tagLine.end - words.length, end: tagLine.end }, ...outdented(text, rest, margin)];
    return { lines, margin, startsWithProse };
  };

  // The parser counts a line break after a parameter's name or hyphen, and the indentation after it, as spacing.
  const head = source && content._source ? source.text(start, content._from) : '';
  const indent = head.slice(head.lastIndexOf('\n') + 1);
  if (head.includes('\n') && !indent.trim())
    return layout(first, sharedIndentation([`${indent}.`, ...later]), false);

  const marker = markerOf(first);
  const startsList = marker !== undefined && later.some((line) => markerOf(line) === marker);
  if (startsList || OPENING_FENCE.test(first)) return layout(first, starlessMargin, false);

  const isAllText = !later.some((line) => line.trim()) && first.trimEnd().length === 1;
  const words = isAllText || head.trimEnd().endsWith('-') ? first : first.replace(SEPARATOR, '');
  const hangs = words.trim() === '' ? text.knownCode.size > 0 : Boolean(later[0]?.trim());
  // Without stars, a line that starts with one loses its margin to the parser.
  const indented = later.filter((line) => line.startsWith(starlessMargin));
  return layout(
    words,
    hangs ? sharedIndentation(indented) : starlessMargin,
    meaningOf(blockTag) !== '@REMARKS',
  );
}

/** The words on the line of an `@example` tag, unless they are code, and the layout of the rest. */
export function splitOffTitle(
  text: MarkdownText,
  layout: Layout,
  firstLeaf: Leaf | undefined,
): [Range | undefined, Layout] {
  const [tagLine] = layout.lines;
  const { pos } = tagLine;
  // An inline tag can carry the first line on, and a fence can cut it short.
  const end = Math.min(firstLeaf?.lines[0].end ?? pos, text.knownCode.get(tagLine.end)?.pos ?? Infinity);
  const written = text.read({ pos, end });
  if (!layout.startsWithProse || !written.trim()) return [undefined, layout];

  const [, opener = '', words = written] = CAPTION.exec(written) ?? [];
  const lines = layout.lines
    .filter((line) => line.end > end)
    .map((line) => ({ pos: Math.max(line.pos, end), end: line.end }));
  const title = { pos: pos + opener.length, end: pos + opener.length + words.length };
  return [title, { lines, margin: layout.margin, startsWithProse: false }];
}
