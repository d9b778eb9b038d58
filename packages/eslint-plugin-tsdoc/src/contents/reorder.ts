import type { DocBlock, DocComment } from '@tsdoc-kit/tsdoc';

/** New text for a stretch of the parsed text. */
export interface Replacement {
  range: [number, number];
  text: string;
}

/**
 * Writes the blocks of `wanted` into the places of those of `written`. All between the places stays as it is.
 * Gives nothing where a block would read differently in its new place.
 */
export function reorderBlocks(
  comment: DocComment,
  written: DocBlock[],
  wanted: DocBlock[],
): Replacement[] | undefined {
  const { buffer } = comment.textRange!;
  const ranges = rangesOfBlocks(comment);
  const replacements = written.map((block, index) => ({
    range: ranges.get(block)!,
    text: buffer.slice(...ranges.get(wanted[index])!),
  }));
  return replacements.every(({ range, text }) => canMove(buffer, text, range[1])) ? replacements : undefined;
}

/** Whether the text of a block reads the same in a place that ends at an offset. */
export function canMove(source: string, text: string, end: number): boolean {
  return closesItsCode(text) && (!/```$|~~~$/.test(text) || matchesAt(LINE_END, source, end));
}

const LINE_END = /[ \t]*[\r\n]/y;

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** A stray backtick could pair up with one in the block that comes to follow it. */
function closesItsCode(text: string): boolean {
  return (text.replaceAll('\\`', '').match(/`+/g)?.length ?? 0) % 2 === 0;
}

/** Each block from its tag to its last word, without the modifiers that follow it. */
function rangesOfBlocks(comment: DocComment): Map<DocBlock, [number, number]> {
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
      return [block, [block.blockTag.textRange!.pos, end]];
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
