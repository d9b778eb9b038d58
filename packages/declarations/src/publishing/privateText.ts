// Takes out of a comment what the emitters hide, and leaves every other character.
import { type Edit, hasText, inlineNodesOf, isLabel, type SourceComment } from '@tsdoc-kit/rules';
import { type DocBlock, type DocBlockTag, type DocComment, DocNodeKind } from '@tsdoc-kit/tsdoc';
import {
  isPrivate,
  isPrivateName,
  matchAt,
  overlaps,
  privateRangesIn,
  type Range,
} from '@tsdoc-kit/tsdoc/internal';
import { Content } from './Content.js';

const WORD_FOLLOWS = /[ \t]+\p{L}/uy;

/** Some ranges in order, with those that touch made one. */
export function joined(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const { pos, end } of ranges.toSorted((a, b) => a.pos - b.pos)) {
    const last = result.at(-1);
    if (last && pos <= last.end) result[result.length - 1] = { pos: last.pos, end: Math.max(last.end, end) };
    else result.push({ pos, end });
  }
  return result;
}

/** The stretches of a comment that no reader is shown. */
export function hiddenRangesIn(comment: DocComment): Range[] {
  return joined([
    ...comment.blocks.filter(isPrivate).map(({ textRange }) => textRange!),
    ...privateRangesIn(comment),
  ]);
}

/** The blocks that count as private only because no configuration defines their tags. */
function undefinedPrivateBlocksIn({ blocks, configuration }: DocComment): DocBlock[] {
  return blocks.filter((block) => {
    const { tagName } = block.blockTag;
    return !configuration.tryResolveTag(tagName) && !isPrivateName(tagName) && isPrivate(block);
  });
}

/** The tags that speak of the declaration, wherever they stand. An inline one has to open its line. */
function markersIn(docComment: DocComment, content: Content): Range[] {
  const bare = undefinedPrivateBlocksIn(docComment).filter(
    ({ content, textRange }) => !hasText(content) && !String(textRange).split(/\s+/).some(isPrivateName),
  );
  const inline = [
    docComment.inheritDocTag ?? [],
    inlineNodesOf(docComment, DocNodeKind.InlineTag).filter(isLabel),
  ];
  return joined([
    ...docComment.modifierTagSet.nodes.map(({ textRange }) => textRange!),
    ...bare.map(({ textRange }) => ({ pos: textRange!.pos, end: content.endBefore(textRange!.end) })),
    ...inline.flat().flatMap(({ textRange }) => (content.opensLine(textRange!.pos) ? textRange! : [])),
  ]);
}

/** The edits that take the private remarks out of a comment, in order. */
export function privateTextRemovalsIn(comment: SourceComment): Edit[] {
  const { docComment } = comment.lenient;
  const ranges = hiddenRangesIn(docComment);
  if (ranges.length === 0) return [];
  const content = new Content(comment);
  // Where only spacing lies between two, they go as one.
  const hidden = joined(ranges.map(({ pos, end }) => ({ pos, end: content.startFrom(end) ?? end })));
  const markers = markersIn(docComment, content).filter((marker) => overlaps(hidden, marker));
  // The bounds of the hidden stretches and of the markers within them pair up as what is to go.
  const bounds = [...hidden, ...markers].flatMap(({ pos, end }) => [pos, end]).sort((a, b) => a - b);
  return bounds.flatMap((pos, index) =>
    index % 2 ? [] : (content.removalOf({ pos, end: bounds[index + 1] }) ?? []),
  );
}

/**
 * The tags in private text that may be read the wrong way: those that go with it, and modifiers that stay.
 */
export function doubtfulTagsIn(comment: DocComment): { lost: DocBlockTag[]; kept: DocBlockTag[] } {
  const hidden = hiddenRangesIn(comment);
  const isInSentence = ({ textRange }: DocBlockTag): boolean =>
    overlaps(hidden, textRange!) && !!matchAt(WORD_FOLLOWS, textRange!.buffer, textRange!.end);
  const lost = undefinedPrivateBlocksIn(comment).filter(({ content }) => hasText(content));
  return {
    lost: lost.map(({ blockTag }) => blockTag),
    kept: comment.modifierTagSet.nodes.filter(isInSentence),
  };
}
