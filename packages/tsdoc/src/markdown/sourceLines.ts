import type { DocComment } from '../nodes/index.js';
import { skipWhitespace } from '../text/characters.js';
import type { Range } from '../text/ranges.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';

/** What stands before a position on its line. */
export function textBefore(source: CommentSource, position: number): string {
  return source.buffer.slice(source.lineBounds[source.lineAt(position)] ?? position, position);
}

/** Whether only spacing stands before a position on its line. */
export function startsLine(source: CommentSource, position: number): boolean {
  const before = textBefore(source, position);
  return before.trimEnd() === '';
}

/** Whether a comment is written without stars, going by its first line below the opener. */
export function isStarless(comment: string): boolean {
  const lineFeed = comment.indexOf('\n');
  return lineFeed >= 0 && comment[skipWhitespace(comment, lineFeed, comment.length)] !== '*';
}

const margins = new WeakMap<CommentSource, string>();

/** The indentation that the lines of a comment without stars share. The parser leaves it in their text. */
export function starlessMarginOf(source: CommentSource): string {
  const { buffer, start, end } = source;
  let margin = margins.get(source);
  if (margin !== undefined) return margin;
  const lines = isStarless(buffer.slice(start, end)) ? source.lines : [];
  margin = sharedIndentation(lines.filter(({ pos }) => buffer[pos - 1] === '\n').map(String));
  margins.set(source, margin);
  return margin;
}

/** The lines of a parsed comment, without that indentation. */
export function unindentedLinesIn({ _source: source }: DocComment): Range[] {
  if (!source) return [];
  const margin = starlessMarginOf(source);
  return source.lines.map(({ pos, end }) => {
    const isIndented = source.buffer[pos - 1] === '\n' && end - pos > margin.length;
    return { pos: isIndented ? pos + margin.length : pos, end };
  });
}

/** The shortest indentation among the lines that are not blank. */
export function sharedIndentation(lines: readonly string[]): string {
  let shortest: string | undefined;
  for (const line of lines) {
    const [indentation] = /^[ \t]*/.exec(line)!;
    if (line.trim() && !(indentation.length >= (shortest?.length ?? Infinity))) shortest = indentation;
  }
  return shortest ?? '';
}
