// The order of the blocks and modifiers of a comment.
import type { DocBlockTag, DocComment } from '@tsdoc-kit/tsdoc';
import { isStandard, meantNameOf } from '../comments/tags.js';
import type { Edit } from './edits.js';
import { endOfWords } from './reorder.js';

/** A tag that starts a line, with all that belongs to it up to the next such tag. */
export interface TaggedLines {
  tag: DocBlockTag;
  isModifier: boolean;
  pos: number;
  end: number;
  /** Its place in the wanted order. Those of one rank keep their written order. */
  rank: number;
}

/**
 * Splits what follows the summary. A tag within a line stays with that line, and a modifier that prose
 * follows stays with that prose.
 */
function split(comment: DocComment): TaggedLines[] {
  const { buffer, pos: commentStart, end: commentEnd } = comment.textRange!;
  const startOf = (tag: DocBlockTag): number => tag.textRange!.pos;
  const startsLine = (tag: DocBlockTag): boolean => {
    const before = endOfWords(buffer, startOf(tag));
    return before <= commentStart + '/**'.length || buffer.slice(before, startOf(tag)).includes('\n');
  };
  const modifiersByEnd = new Map(comment.modifierTagSet.nodes.map((tag) => [tag.textRange!.end, tag]));
  const blockTags = comment.blocks.map(({ blockTag }) => blockTag).filter(startsLine);

  const found: TaggedLines[] = [];
  let end = endOfWords(buffer, commentEnd - '*/'.length);
  const take = (tag: DocBlockTag, isModifier: boolean): void => {
    found.push({ tag, isModifier, pos: startOf(tag), end, rank: 0 });
    end = endOfWords(buffer, startOf(tag));
  };
  for (;;) {
    for (let tag = modifiersByEnd.get(end); tag; tag = modifiersByEnd.get(endOfWords(buffer, startOf(tag))))
      if (startsLine(tag)) take(tag, true);
    if (blockTags.length === 0) return found.reverse();
    take(blockTags.pop()!, false);
  }
}

/**
 * The tagged lines of a comment as they are written, ranked by a list of tag names. A modifier that the list
 * lacks comes last. A block that it lacks follows the block before it or, if it is some other tool's,
 * whatever is before it.
 */
export function rankTags(comment: DocComment, order: readonly string[]): TaggedLines[] {
  const { configuration } = comment;
  const names = order.map((name) => (configuration.tryResolveTag(name)?.tagName ?? name).toUpperCase());
  const written = split(comment);
  let [lastRank, lastBlockRank] = [-1, -1];
  for (const lines of written) {
    const listed = names.indexOf(meantNameOf(lines.tag).toUpperCase());
    if (listed >= 0) lastRank = listed;
    else if (lines.isModifier) lastRank = names.length;
    else if (isStandard(lines.tag)) lastRank = lastBlockRank;
    if (!lines.isModifier && (listed >= 0 || isStandard(lines.tag))) lastBlockRank = lastRank;
    lines.rank = lastRank;
  }
  return written;
}

/** Writes tagged lines in the order of their ranks. What an empty line set apart is still set apart. */
export function sortByRank(source: string, written: readonly TaggedLines[]): Edit {
  const gaps = written.slice(1).map(({ pos }, index) => source.slice(written[index].end, pos));
  const wanted = [...written.keys()].sort((a, b) => written[a].rank - written[b].rank);
  let text = '';
  for (const [place, index] of wanted.entries()) {
    const lines = source.slice(written[index].pos, written[index].end);
    if (place > 0) {
      const [after, before] = [gaps[wanted[place - 1]] ?? '', gaps[Math.max(index - 1, 0)]];
      text += after.length > before.length ? after : before;
    }
    text += lines;
  }
  return { pos: written[0].pos, end: written.at(-1)!.end, text };
}
