// Lets a formatter of code replace what the fences of a comment hold.
import type { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import { foreignBlocksOf } from '../markdown/foreignTags.js';
import { extentOf } from '../markdown/Leaf.js';
import { isStarless } from '../markdown/sourceLines.js';
import { overlaps, type Range } from '../text/ranges.js';
import { hangOf } from './gaps.js';
import { parse } from './ParsedComment.js';

/** A fence that holds code. Its range is that of the whole lines between its delimiters. */
export interface Fence extends Range {
  /** The first word after the opening delimiter. */
  readonly language: string;
  /** The lines between its two fences. */
  readonly code: string;
  /** What stands before the code on each line: indentation, the star, and what its containers ask for. */
  readonly margin: string;
}

/** The closed fences of a comment whose stars are aligned, in order, other than those of foreign tags. */
export function fencesOf(comment: string, configuration: TSDocConfiguration | undefined): Fence[] {
  const parsed = isStarless(comment) ? undefined : parse(comment, configuration);
  if (!parsed) return [];
  const foreign = foreignBlocksOf(parsed.lenient.docComment);
  const startOfLine = (pos: number): number => comment.lastIndexOf('\n', pos) + 1;

  return parsed.readings.flatMap(({ text, leaves }) =>
    leaves.flatMap((leaf) => {
      if (leaf.kind !== 'code' || leaf.form !== 'fenced' || leaf.isMisplaced) return [];
      const isClosed = leaf.lines.length === leaf.content.length + 2;
      const { pos, end } = text.inSource(extentOf(leaf));
      if (!isClosed || leaf.content.length === 0 || overlaps(foreign, { pos, end })) return [];
      const beforeOpener = comment.slice(startOfLine(pos), comment.indexOf(leaf.fence, pos));
      const afterStar = beforeOpener.indexOf('*') + 1;
      return {
        pos: comment.indexOf('\n', pos) + 1,
        end: startOfLine(end - 1),
        language: leaf.info.trim().split(/\s/, 1)[0],
        code: leaf.content.join('\n'),
        margin: beforeOpener.slice(0, afterStar) + hangOf(beforeOpener.slice(afterStar)),
      };
    }),
  );
}

/**
 * A comment with the code that `codeFor` gives for each of its fences. If it would not read back with that
 * code, as when the code closes the fence or the comment, it stays as it is.
 */
export function withCode(
  comment: string,
  configuration: TSDocConfiguration | undefined,
  codeFor: (fence: Fence) => string,
): string {
  const fences = fencesOf(comment, configuration);
  const codes = fences.map(codeFor);
  let edited = '';
  let copied = 0;
  for (const [index, { pos, end, code, margin }] of fences.entries()) {
    if (codes[index] === code) continue;
    edited += comment.slice(copied, pos);
    for (const line of codes[index].split('\n')) edited += (line ? margin + line : margin.trimEnd()) + '\n';
    copied = end;
  }
  if (copied === 0) return comment;
  edited += comment.slice(copied);
  const read = fencesOf(edited, configuration);
  return read.length === codes.length && read.every(({ code }, index) => code === codes[index])
    ? edited
    : comment;
}
