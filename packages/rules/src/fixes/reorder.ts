import type { DocBlock, DocComment } from '@tsdoc-kit/tsdoc';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import { type Edit, replace } from './edits.js';

/**
 * Writes the blocks of `wanted` into the places of those of `written`. All between the places stays as it is.
 */
export function reorderBlocks(comment: DocComment, written: DocBlock[], wanted: DocBlock[]): Edit[] {
  const { buffer } = comment.textRange!;
  const ranges = rangesOfBlocks(comment);
  return written.map((block, index) => {
    const { pos, end } = ranges.get(wanted[index])!;
    return replace(ranges.get(block)!, buffer.slice(pos, end));
  });
}

/** Each block from its tag to its last word, without the modifiers that follow it. */
function rangesOfBlocks(comment: DocComment): Map<DocBlock, Range> {
  const { buffer, end: commentEnd } = comment.textRange!;
  const lifted = [...comment.modifierTagSet.nodes, comment.inheritDocTag].flatMap(
    (tag) => tag?.textRange ?? [],
  );
  const startByEnd = new Map(lifted.map(({ pos, end }) => [end, pos]));
  const { blocks } = comment;
  return new Map(
    blocks.map((block, index) => {
      let end = endOfWords(buffer, blocks[index + 1]?.blockTag.textRange!.pos ?? commentEnd - '*/'.length);
      while (startByEnd.has(end)) end = endOfWords(buffer, startByEnd.get(end)!);
      return [block, { pos: block.blockTag.textRange!.pos, end }];
    }),
  );
}

/** Moves back over spacing, line ends and the star that starts each line. */
export function endOfWords(text: string, offset: number): number {
  const beforeSpacing = (end: number): number => {
    while (/\s/.test(text[end - 1])) end--;
    return end;
  };
  let end = beforeSpacing(offset);
  while (text[end - 1] === '*') {
    const before = beforeSpacing(end - 1);
    if (!text.slice(before, end).includes('\n')) break;
    end = before;
  }
  return end;
}
