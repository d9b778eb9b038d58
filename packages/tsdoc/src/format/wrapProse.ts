import { TSDocConfiguration, type TSDocDialect } from '../configuration/TSDocConfiguration.js';
import { TSDocMessageId } from '../messages/TSDocMessageId.js';
import type { DocComment } from '../nodes/index.js';
import { TSDocParser } from '../parser/TSDocParser.js';
import { isWhitespace } from '../text/characters.js';
import type { ProseRun } from './BlockScanner.js';
import { findProse } from './findProse.js';
import { findUnbreakable } from './unbreakable.js';

/**
 * Words that mean something at the start of a line: a tag, a quotation, a table row, HTML, a fence, a heading,
 * a list marker, a rule or an underline. So do the extra stars of a closer, and a label that may hide a marker.
 */
const MEANS_MORE_AT_LINE_START =
  /[@>|]|<[a-z/!?]|```|~~~|\$\$|\{@inheritDoc|\{@label[^{}]*\}(?! [a-z])|(?:#{1,6}|\d{1,9}[.)]|[-+*_=:|]+)(?:\s|\/?$)/iy;

/** The share of the width that a margin may take. Beyond it, wrapping gives a column of single words. */
const MOST_MARGIN = 0.75;

/** Spacing that a line break can replace. */
interface Gap {
  readonly from: number;
  readonly to: number;
  /** What the new line starts with. */
  readonly margin: string;
}

/** A line of the comment, without spacing at its end. It has a run of prose for each tag that stands on it. */
interface Line {
  readonly start: number;
  readonly end: number;
  readonly eol: string;
  /** Its indented star and a space, or nothing if it has no star. */
  readonly star: string;
  readonly runs: ProseRun[];
}

const parsers: Partial<Record<TSDocDialect, TSDocParser>> = {};

/**
 * Breaks each line of prose that is longer than `width`, at the last gap that fits or else at the first. The
 * comment has more than one line.
 */
export function wrapProse(comment: string, width: number, indent: string): string {
  if (!comment.split('\n').some((line) => line.trimEnd().length > width)) return comment;

  // A break has to be harmless in both dialects, since the comment does not say which it is in.
  const tree = parse(comment, 'lenient');
  const strictTree = tree && parse(comment, 'strict');
  if (!strictTree) return comment;
  const unbreakable = findUnbreakable(comment, [tree, strictTree]);

  let wrapped = '';
  let copied = 0;
  for (const { start, end, eol, star, runs } of linesOf(comment, findProse(tree))) {
    // The offset at which the line is full. The opener stands after indentation that the text lacks.
    let limit = start + width - (start === 0 ? indent.length : 0);
    if (end <= limit) continue;

    const gaps = runs
      .filter(({ hang }) => star.length + hang.length - indent.length <= width * MOST_MARGIN)
      .flatMap((run) => gapsIn(comment, run, star + run.hang, unbreakable));
    for (const [index, gap] of gaps.entries()) {
      if ((gaps[index + 1]?.from ?? end) <= limit) continue;
      wrapped += comment.slice(copied, gap.from) + eol + gap.margin;
      copied = gap.to;
      limit = gap.to + width - gap.margin.length;
    }
  }
  return wrapped + comment.slice(copied);
}

/** `undefined` if the parser stopped at its limit, after which code cannot be told from prose. */
function parse(comment: string, dialect: TSDocDialect): DocComment | undefined {
  parsers[dialect] ??= new TSDocParser(new TSDocConfiguration({ dialect }));
  const { docComment, log } = parsers[dialect].parseString(comment);
  const isWhole = log.messages.every(({ messageId }) => messageId !== TSDocMessageId.CommentTooLarge);
  return isWhole ? docComment : undefined;
}

function linesOf(comment: string, runs: readonly ProseRun[]): Line[] {
  const lines: Line[] = [];
  for (const run of runs) {
    if (run.from >= (lines.at(-1)?.end ?? 0)) lines.push(lineAt(comment, run.from));
    lines.at(-1)!.runs.push(run);
  }
  return lines;
}

function lineAt(comment: string, offset: number): Line {
  const start = comment.lastIndexOf('\n', offset) + 1;
  const next = comment.indexOf('\n', offset) + 1;
  const text = comment.slice(start, next || undefined).trimEnd();
  // The last line has no line end, and takes that of the one before.
  const eol = comment.endsWith('\r\n', next || start) ? '\r\n' : '\n';
  const star = /^\s*\*/.exec(text)?.[0].concat(' ') ?? '';
  return { start, end: start + text.length, eol, star, runs: [] };
}

function gapsIn(text: string, run: ProseRun, margin: string, unbreakable: Uint8Array): Gap[] {
  const gaps: Gap[] = [];
  const hasStar = margin.includes('*');
  // Alone on their line, the first words could become a rule, an HTML block or a blank line.
  let hasPlainWord = mayStartLine(text, run.from);
  for (const { 0: spacing, index } of text.slice(run.from, run.to).matchAll(/[ \t]+/g)) {
    const from = run.from + index;
    const to = from + spacing.length;
    if (to === run.to || unbreakable[from] || !mayStartLine(text, to)) continue;
    const wouldLoseStar = !hasStar && text[to] === '*';
    if (hasPlainWord && mayEndLine(text, from) && !wouldLoseStar) gaps.push({ from, to, margin });
    hasPlainWord = true;
  }
  return gaps;
}

function mayStartLine(text: string, offset: number): boolean {
  MEANS_MORE_AT_LINE_START.lastIndex = offset;
  return !isWhitespace(text.charCodeAt(offset)) && !MEANS_MORE_AT_LINE_START.test(text);
}

/** At the end of a line, a backslash is a hard break and a no-break space is lost. */
function mayEndLine(text: string, end: number): boolean {
  return text[end - 1] !== '\\' && !isWhitespace(text.charCodeAt(end - 1));
}
