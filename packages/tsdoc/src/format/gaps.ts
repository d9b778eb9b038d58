import { type Leaf, extentOf } from '../markdown/Leaf.js';
import { dependsOnLineEnds, mayStartBlock } from '../markdown/lineEnds.js';
import type { Reading } from '../markdown/Reading.js';
import { isWhitespace } from '../text/characters.js';
import { indexAfter, overlaps, type Range } from '../text/ranges.js';
import { noticesIn } from './notices.js';
import { flagged, type ParsedComment } from './ParsedComment.js';
import { unbreakableRangesOf } from './unbreakable.js';

/** Spacing between two words of a paragraph, where a space and a line break mean the same to every reader. */
export interface Gap extends Range {
  /** The indentation and quotation marks that put a new line under the text before it. */
  readonly hang: string;
  readonly isLineBreak: boolean;
}

/** After a quotation mark on a new line, TSDoc would take this for a whole HTML tag. */
const OPEN_ANGLE = /<\/?[a-z][^<>]*$/i;

/** The gaps, in order, of the paragraphs that reach into any of some lines of a comment. */
export function findGaps(comment: string, parsed: ParsedComment, lines: readonly Range[]): Gap[] {
  // Editors show the whole of an example without a fence as code.
  const readings = parsed.readings.filter(({ isBareExample }) => !isBareExample);
  const gaps = readings.flatMap((reading) => {
    const all = reading.leaves.flatMap((leaf, index) => {
      const isWanted = leaf.kind === 'paragraph' && overlaps(lines, reading.text.inSource(extentOf(leaf)));
      return isWanted ? gapsIn(comment, reading, leaf, index) : [];
    });
    return all.length > 0 ? apartFrom(noticesIn(reading), apartFrom(statementsIn(reading), all)) : all;
  });
  if (gaps.length === 0) return gaps;
  const unbreakable = flagged(comment, unbreakableRangesOf(comment, parsed));
  return gaps.filter(({ pos }) => !unbreakable[pos]);
}

function statementsIn(reading: Reading): Range[] {
  return reading.findStatements().map((range) => reading.text.inSource(range));
}

/** The gaps that are neither within any of some lines nor at their ends. */
function apartFrom(lines: readonly Range[], gaps: readonly Gap[]): Gap[] {
  return gaps.filter(({ pos, end }) => !overlaps(lines, { pos: pos - 1, end: end + 1 }));
}

/** What puts a new line under the text that follows some markers. */
export function hangOf(markers: string): string {
  return markers.replace(/[^>\t]/g, ' ');
}

/** What each line of a paragraph hangs by. */
function hangsOf({ text, margin, block }: Reading, { lines, containers }: Leaf): string[] {
  const hangs = lines.map(({ pos }) => {
    const start = text.masked.lastIndexOf('\n', pos - 1) + 1;
    const prefix = text.masked.slice(start, pos);
    const hang = hangOf(prefix);
    // A first line has lost its margin to the tag or the opener.
    return start === 0 && !prefix.startsWith(margin) ? margin + hang : hang;
  });
  const followsTag = block && text.masked.lastIndexOf('\n', lines[0].pos) < 0;
  // The author may have shown how far the text of this tag hangs.
  if (followsTag && containers.length === 0) hangs[0] = hangs[1] ?? margin;
  else if (followsTag) hangs[0] = margin + hangOf(text.masked.slice(0, lines[0].pos).trimStart());
  return hangs;
}

function gapsIn(comment: string, reading: Reading, leaf: Leaf, index: number): Gap[] {
  const { text, leaves } = reading;
  const { lines } = leaf;
  if (dependsOnLineEnds(text.proseOn(lines).masked, leaves[index - 1]?.kind === 'definition')) return [];

  const hangs = hangsOf(reading, leaf);
  const limits = lines.map((line, index) => {
    const angle = hangs[index].includes('>') ? text.masked.slice(line.pos, line.end).search(OPEN_ANGLE) : -1;
    return angle < 0 ? Infinity : line.pos + angle;
  });
  const gaps: Gap[] = [];
  /** Alone on their line, the first words could become a rule, an HTML block or an alert. */
  let lineWithPlainWord = -1;

  function add(spacing: Range, isLineBreak: boolean): void {
    const line = indexAfter(lines, spacing.pos - 1);
    const around = text.inSource({ pos: spacing.pos - 1, end: spacing.end + 1 });
    const gap = { pos: around.pos + 1, end: around.end - 1, hang: hangs[line], isLineBreak };
    // A tag that Markdown does not see keeps its neighbours, since they would be the edge of a line.
    const isBare = /^[\s*>]*$/.test(comment.slice(gap.pos, gap.end));
    const isPlain = !mayStartBlock(text.masked, spacing.end) && !/[@\s]/.test(comment[gap.end]);
    if (!isBare || !isPlain || spacing.end >= extentOf(leaf).end) return;
    const followsPlainWord = lineWithPlainWord === line || !mayStartBlock(text.masked, lines[line].pos);
    lineWithPlainWord = line;
    // At the end of a line, a backslash is a hard break and a no-break space is lost.
    const mayEndLine = comment[around.pos] !== '\\' && !isWhitespace(comment.charCodeAt(around.pos));
    const hangsAlike = !isLineBreak || hangs[line] === hangs[line + 1];
    if (followsPlainWord && mayEndLine && hangsAlike && spacing.pos < limits[line]) gaps.push(gap);
  }

  for (const span of reading.spansOn(lines)) {
    if (span.kind === 'softBreak') add(span, true);
    if (span.kind !== 'text') continue;
    for (const { 0: spacing, index } of span.written.matchAll(/[ \t]+/g))
      add({ pos: span.pos + index, end: span.pos + index + spacing.length }, false);
  }
  return gaps;
}
