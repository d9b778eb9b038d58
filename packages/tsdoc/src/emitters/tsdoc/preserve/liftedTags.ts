// Modifiers and the inheritDoc tag belong to the comment, but stand anywhere in its text. They stay where they
// were, whatever becomes of the block or paragraph around them.
import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocBlockTag, DocComment, DocNode } from '../../../nodes/index.js';
import { countBelow } from '../../../text/lists.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import { isBlank } from '../../../transforms/isBlank.js';
import { meaningOf } from '../../../transforms/meaningOf.js';
import type { Original } from './Original.js';
import { inlineNodesOf, liftedTagsOf, type Segment, segmentOf, type PlacedSegment } from './segments.js';
import { gapAfter, type PositionRange } from './gaps.js';

/** The segments of a comment's sections and blocks, with its lifted tags among them. */
export function withLiftedTags(segments: Segment[], comment: DocComment, original: Original): Segment[] {
  const source = comment._source;
  const { inheritDocTag } = comment;
  const inheritDoc = inheritDocTag ? [inheritDocTag] : [];
  const tags = [
    ...placeTags(inheritDoc, comment, () => [original.tree?.inheritDocTag ?? []].flat()),
    ...placeTags(comment.modifierTagSet.nodes, comment, () => original.tree?.modifierTagSet.nodes ?? []),
    ...repeatedModifiers(comment),
  ];
  const placed = tags.filter((tag): tag is PlacedSegment => tag.range !== undefined).sort(bySpan);
  const added = tags.filter(({ range }) => range === undefined);
  return [
    ...added.filter(({ node }) => node === inheritDocTag),
    ...(source ? merge(segments, embed(placed, segments, source), source) : segments),
    ...added.filter(({ node }) => node !== inheritDocTag),
  ];
}

function bySpan(a: PlacedSegment, b: PlacedSegment): number {
  return a.range.from - b.range.from;
}

function tagAt(tag: DocNode, place: DocNode | undefined, source: CommentSource | undefined): Segment {
  return segmentOf('tag', tag, place && source && { source, from: place._from, to: place._to });
}

/** Parsed tags share out the places that they had, and a new one takes that of one which was removed. */
function placeTags(
  tags: ReadonlyArray<DocNode>,
  comment: DocComment,
  before: () => ReadonlyArray<DocNode>,
): Segment[] {
  const isOwn = (tag: DocNode): boolean =>
    tag._source !== undefined && tag.parent === comment && tag._source === comment._source;
  const places = tags.filter(isOwn).sort((a, b) => b._from - a._from);
  const taken = new Set(places.map((tag) => tag._from));
  const vacated =
    places.length < tags.length
      ? before()
          .filter((tag) => !taken.has(tag._from))
          .reverse()
      : [];
  return tags.map((tag) => tagAt(tag, (isOwn(tag) ? places : vacated).pop(), comment._source));
}

/** The set holds only the first of several equal modifiers. The others stay for as long as it does. */
function repeatedModifiers(comment: DocComment): Segment[] {
  const source = comment._source;
  const firsts = new Map(comment.modifierTagSet.nodes.map((tag) => [meaningOf(tag), tag]));
  const isRepeat = (tag: DocNode): boolean => {
    const first = tag.kind === DocNodeKind.BlockTag ? firsts.get(meaningOf(tag as DocBlockTag)) : undefined;
    return (
      first !== undefined && first._source === source && tag._source === source && first._from < tag._from
    );
  };
  const sections = [comment.summarySection, ...comment.blocks.map(({ content }) => content)];
  const tags = new Set(sections.flatMap(({ nodes }) => nodes.flatMap(liftedTagsOf)));
  return [...tags].filter(isRepeat).map((tag) => tagAt(tag, tag, source));
}

/** Hands each paragraph the tags that share its lines, and returns the others. */
function embed(tags: PlacedSegment[], segments: readonly Segment[], source: CommentSource): PlacedSegment[] {
  const starts = tags.map(({ range }) => range.from);
  const free = new Set(tags);
  for (const segment of segments) {
    if (segment.role !== 'prose' || segment.range?.source !== source) continue;
    for (let index = countBelow(starts, segment.range.from); starts[index] < segment.range.to; index++) {
      if (free.delete(tags[index])) segment.tags.push(tags[index]);
    }
  }
  return [...free];
}

/**
 * A tag goes after all the segments that came before it, and after new ones unless they replace later text.
 */
function merge(
  segments: readonly Segment[],
  tags: readonly PlacedSegment[],
  source: CommentSource,
): Segment[] {
  const ownRangeOf = ({ range }: Segment): PositionRange | undefined =>
    range?.source === source ? range : undefined;
  const earliestFromHere = segments.map((segment) => ownRangeOf(segment)?.from ?? source.endOfInput);
  for (let index = segments.length - 2; index >= 0; index--) {
    earliestFromHere[index] = Math.min(earliestFromHere[index], earliestFromHere[index + 1]);
  }
  const textAfter = textFinder(tags, source);

  const merged: Segment[] = [];
  let next = 0;
  for (const [index, segment] of segments.entries()) {
    const previousEnd = index === 0 ? source.firstPosition : ownRangeOf(segments[index - 1])?.to;
    if (!ownRangeOf(segment) && previousEnd !== undefined) {
      const position = textAfter(previousEnd);
      if (position < earliestFromHere[index]) segment.replaces = position;
    }
    const limit = ownRangeOf(segment) ? earliestFromHere[index] : (segment.replaces ?? 0);
    while (tags[next]?.range.from < limit) merged.push(tags[next++]);
    merged.push(segment);
  }
  return merged.concat(tags.slice(next));
}

/** Makes a function that gives the first position, from another on, which has neither spacing nor a tag. */
function textFinder(tags: readonly PlacedSegment[], source: CommentSource): (from: number) => number {
  const tagEnds = new Map(tags.map(({ range }) => [range.from, range.to]));
  return (from) => {
    let position = gapAfter(source, from).to;
    while (tagEnds.has(position)) position = gapAfter(source, tagEnds.get(position)!).to;
    return position;
  };
}

/**
 * The nodes of a paragraph, with each of its tags beside one of the neighbours that it had or else at the
 * end.
 */
export function nodesWithTags({ node: paragraph, range, tags }: Segment): ReadonlyArray<DocNode> {
  if (!range || tags.length === 0) return inlineNodesOf(paragraph);
  const nodes: DocNode[] = [];
  let next = 0;
  let passed = range.from;
  for (const node of inlineNodesOf(paragraph)) {
    const isOwn = node._source === range.source;
    for (; next < tags.length && tags[next].range.from <= (isOwn ? node._from : passed); next++) {
      nodes.push(tags[next].node);
      passed = tags[next].range.to;
    }
    nodes.push(node);
    if (isOwn) passed = node._to;
  }
  const tagNodes = tags.map(({ node }) => node);
  return joinTagLines(nodes.concat(tagNodes.slice(next)), new Set(tagNodes));
}

/** A line that an edit has left with nothing but tags would end its paragraph, so the next line joins it. */
function joinTagLines(nodes: ReadonlyArray<DocNode>, tags: ReadonlySet<DocNode>): DocNode[] {
  const isText = (node: DocNode): boolean => !isBlank(node) && !tags.has(node);
  const [first, last] = [nodes.findIndex(isText), nodes.findLastIndex(isText)];
  let line: 'blank' | 'tags' | 'text' = 'blank';
  return nodes.filter((node, index) => {
    if (isText(node)) line = 'text';
    else if (tags.has(node) && line === 'blank') line = 'tags';
    if (node.kind !== DocNodeKind.SoftBreak) return true;
    if (line === 'tags' && first < index && index < last) return false;
    line = 'blank';
    return true;
  });
}
