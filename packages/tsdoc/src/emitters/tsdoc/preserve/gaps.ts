// Positions here are those of CommentSource, so the stars between lines count as spacing.
import { skipWhitespace, trimmedEnd } from '../../../text/characters.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';

/** A stretch of a parsed comment. */
export interface PositionRange {
  readonly source: CommentSource;
  readonly from: number;
  readonly to: number;
}

/** The number of line ends between two pieces of text on one line. */
export const SAME_LINE = 0;
/** The number between two lines of a paragraph. */
export const NEXT_LINE = 1;
/** The number between two paragraphs. */
export const BLANK_LINE = 2;

/** The spacing that follows a position. */
export function gapAfter(source: CommentSource, from: number): PositionRange {
  const { buffer, lineBounds } = source;
  for (let line = source.lineAt(from); line < lineBounds.length; line += 2) {
    const to = skipWhitespace(buffer, Math.max(from, lineBounds[line]), lineBounds[line + 1]);
    if (to < lineBounds[line + 1]) return { source, from, to };
  }
  return { source, from, to: source.endOfInput };
}

/** The spacing that comes before a position. */
export function gapBefore(source: CommentSource, to: number): PositionRange {
  const { buffer, lineBounds } = source;
  for (let line = Math.min(source.lineAt(to), lineBounds.length - 2); line >= 0; line -= 2) {
    const from = trimmedEnd(buffer, lineBounds[line], Math.min(to, lineBounds[line + 1]));
    if (from > lineBounds[line]) return { source, from, to };
  }
  return { source, from: source.firstPosition, to };
}

/** Whether a gap has text on both sides. */
export function isInner({ source, from, to }: PositionRange): boolean {
  return from > source.firstPosition && to < source.endOfInput;
}

/** How many line ends a range has. */
export function breaksIn({ source, from, to }: PositionRange): number {
  return (source.lineAt(to) - source.lineAt(from)) / 2;
}

/** The position at which the line of another starts. */
export function lineStartOf(source: CommentSource, position: number): number {
  return source.lineBounds[source.lineAt(position)] ?? position;
}
