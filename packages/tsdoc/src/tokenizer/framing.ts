import { Char, isWhitespace, skipWhitespace, trimmedEnd } from '../text/characters.js';
import type { TextRange } from '../text/TextRange.js';

/** A comment, and its lines without delimiters, leading stars and trailing whitespace. */
export interface Frame {
  readonly start: number;
  readonly end: number;
  /** The start and the end of each line, in turn. */
  readonly lineBounds: readonly number[];
}

/** Why a text holds no doc comment. */
export interface FramingFault {
  readonly fault: 'noComment' | 'noOpeningDelimiter' | 'noClosingDelimiter';
  readonly range: TextRange;
}

/** Finds the doc comment at the start of a range. What follows the comment is ignored. */
export function frameComment(range: TextRange): Frame | FramingFault {
  const { buffer, end } = range;
  const start = skipWhitespace(buffer, range.pos, end);
  // Searches run in this slice, so that none reads past the range into the rest of a large file.
  const text = buffer.slice(start, end);

  if (!text.startsWith('/**')) {
    if (text === '' || text === '/*') return { fault: 'noComment', range };
    const offender = text.startsWith('/*') ? start + 2 : start;
    return { fault: 'noOpeningDelimiter', range: range.getNewRange(offender, offender + 1) };
  }
  const close = findClosingDelimiter(text);
  if (close < 0) return { fault: 'noClosingDelimiter', range };
  return { start, end: start + close + 2, lineBounds: findLines(text, close, start) };
}

/** Every line has a star and few have a slash, so the slash is the quicker one to search for. */
function findClosingDelimiter(text: string): number {
  let slash = text.indexOf('/', 4);
  while (slash >= 0 && text.charCodeAt(slash - 1) !== Char.Star) slash = text.indexOf('/', slash + 1);
  return slash - 1;
}

/**
 * ```
 * first line  =  "/**" " "? content
 * other line  =  whitespace* "*" " "? content  |  content
 * ```
 * The first and the last line are left out when they are blank.
 */
function findLines(text: string, close: number, base: number): number[] {
  const bounds: number[] = [];
  let start = afterOneSpace(text, 3);
  for (let isFirst = true; ; isFirst = false) {
    // Many lines hold only a star or a delimiter, and the benchmark gains by not searching those.
    const isEmpty = start === close || text.charCodeAt(start) === Char.LineFeed;
    const lineFeed = isEmpty ? start : text.indexOf('\n', start);
    const isLast = lineFeed < 0 || lineFeed >= close;
    const end = trimmedEnd(text, start, isLast ? close : lineFeed);
    if (end > start || !(isFirst || isLast)) bounds.push(base + start, base + end);
    if (isLast) return bounds;
    start = contentStart(text, lineFeed + 1, close);
  }
}

function contentStart(text: string, lineStart: number, close: number): number {
  for (let at = lineStart; at < close; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Star) return afterOneSpace(text, at + 1);
    if (code === Char.LineFeed) return at;
    if (code !== Char.Space && !isWhitespace(code)) return lineStart;
  }
  return close;
}

function afterOneSpace(text: string, offset: number): number {
  return text.charCodeAt(offset) === Char.Space ? offset + 1 : offset;
}

/** Whether a comment has run on into the next one for want of a closer, so that its lines may be code. */
export function lacksOwnCloser(comment: string): boolean {
  return /\n[ \t]*\/\*\*/.test(comment);
}
