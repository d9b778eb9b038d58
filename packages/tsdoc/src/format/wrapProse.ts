import { TSDocConfiguration, type TSDocDialect } from '../configuration/TSDocConfiguration.js';
import type { DocComment } from '../nodes/index.js';
import { TSDocParser } from '../parser/TSDocParser.js';
import { isWhitespace } from '../text/characters.js';
import type { ProseRun } from './BlockScanner.js';
import { findProse } from './findProse.js';
import { Unbreakable } from './Unbreakable.js';

/**
 * Words that mean something at the start of a line: a tag, a quotation, a table row, HTML, a fence, a heading,
 * a list marker, a rule or an underline.
 */
const MEANS_MORE_AT_LINE_START =
  /[@>|]|<[a-z/!?]|```|~~~|\$\$|\{@inheritDoc|(?:#{1,6}|\d{1,9}[.)]|[-+*_=:|]+)(?:\s|$)/iy;

/** The share of the width that a margin may take. Beyond it, wrapping gives a column of single words. */
const MOST_MARGIN = 0.75;

/** Spacing that a line break can replace. */
interface Gap {
  readonly from: number;
  readonly to: number;
  /** What the new line starts with. */
  readonly margin: string;
}

/** Breaks each line of prose that is longer than `width`, at the last gap that fits or else at the first. */
export function wrapProse(comment: string, width: number, indent: string): string {
  if (!comment.split('\n').some((line) => line.trimEnd().length > width)) return comment;

  // A break has to be harmless in both dialects, since the comment does not say which it is in.
  const unbreakable = new Unbreakable(comment);
  unbreakable.addConstructs(parse(comment, 'strict'));
  const tree = parse(comment, 'lenient');
  unbreakable.addConstructs(tree);
  const runs = findProse(tree);

  let wrapped = '';
  let eol = '\n';
  for (let start = 0, next = 0; start < comment.length;) {
    const end = comment.indexOf('\n', start) + 1 || comment.length;
    const line = comment.slice(start, end);
    if (line.endsWith('\n')) eol = line.endsWith('\r\n') ? '\r\n' : '\n';
    const textEnd = start + line.trimEnd().length;
    const column = start === 0 ? indent.length : 0;

    const gaps: Gap[] = [];
    const starMargin = /^\s*\* ?/.exec(line)?.[0].replace(/\*$/, '* ') ?? '';
    for (; next < runs.length && runs[next].from < end; next++) {
      const margin = starMargin + runs[next].hang;
      if (column + textEnd - start > width && margin.length - indent.length <= width * MOST_MARGIN) {
        findGaps(comment, runs[next], margin, unbreakable, gaps);
      }
    }

    let room = width - column;
    for (const [index, gap] of gaps.entries()) {
      if ((gaps[index + 1]?.from ?? textEnd) - start <= room) continue;
      wrapped += comment.slice(start, gap.from) + eol + gap.margin;
      room = width - gap.margin.length;
      start = gap.to;
    }
    wrapped += comment.slice(start, end);
    start = end;
  }
  return wrapped;
}

function parse(comment: string, dialect: TSDocDialect): DocComment {
  return new TSDocParser(new TSDocConfiguration({ dialect })).parseString(comment).docComment;
}

function findGaps(text: string, run: ProseRun, margin: string, unbreakable: Unbreakable, gaps: Gap[]): void {
  const hasStar = margin.includes('*');
  // Alone on their line, the first words could become a rule, an HTML block or a blank line.
  let hasPlainWord = mayStartLine(text, run.from);
  for (const { 0: spacing, index } of text.slice(run.from, run.to).matchAll(/[ \t]+/g)) {
    const from = run.from + index;
    const to = from + spacing.length;
    if (to === run.to || unbreakable.has(from) || !mayStartLine(text, to)) continue;
    const wouldLoseStar = !hasStar && text[to] === '*';
    if (hasPlainWord && mayEndLine(text, from) && !wouldLoseStar) gaps.push({ from, to, margin });
    hasPlainWord = true;
  }
}

function mayStartLine(text: string, offset: number): boolean {
  MEANS_MORE_AT_LINE_START.lastIndex = offset;
  return !isWhitespace(text.charCodeAt(offset)) && !MEANS_MORE_AT_LINE_START.test(text);
}

/** At the end of a line, a backslash is a hard break and a no-break space is lost. */
function mayEndLine(text: string, end: number): boolean {
  return text[end - 1] !== '\\' && !isWhitespace(text.charCodeAt(end - 1));
}
