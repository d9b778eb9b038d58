// Modifiers and the inheritDoc tag belong to the comment, but stand anywhere in its text. They stay where they
// were, whatever becomes of the block or paragraph around them.
import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocBlockTag, DocComment, DocNode } from '../../../nodes/index.js';
import { countBelow } from '../../../text/lists.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import { isBlank } from '../../../transforms/isBlank.js';
import { meaningOf } from '../../../transforms/meaningOf.js';
import type { Original } from './Original.js';
import { inlineNodesOf, liftedTagsOf, type Part, partOf, type PlacedPart } from './parts.js';
import { gapAfter, type Span } from './spans.js';

/** The parts of a comment's sections and blocks, with its lifted tags among them. */
export function withLiftedTags(parts: Part[], comment: DocComment, original: Original): Part[] {
  const source = comment._source;
  const { inheritDocTag } = comment;
  const inheritDoc = inheritDocTag ? [inheritDocTag] : [];
  const tags = [
    ...placeTags(inheritDoc, comment, () => [original.tree?.inheritDocTag ?? []].flat()),
    ...placeTags(comment.modifierTagSet.nodes, comment, () => original.tree?.modifierTagSet.nodes ?? []),
    ...repeatedModifiers(comment),
  ];
  const placed = tags.filter((tag): tag is PlacedPart => tag.span !== undefined).sort(bySpan);
  const added = tags.filter(({ span }) => span === undefined);
  return [
    ...added.filter(({ node }) => node === inheritDocTag),
    ...(source ? merge(parts, embed(placed, parts, source), source) : parts),
    ...added.filter(({ node }) => node !== inheritDocTag),
  ];
}

function bySpan(a: PlacedPart, b: PlacedPart): number {
  return a.span.from - b.span.from;
}

function tagAt(tag: DocNode, place: DocNode | undefined, source: CommentSource | undefined): Part {
  return partOf('tag', tag, place && source && { source, from: place._from, to: place._to });
}

/** Parsed tags share out the places that they had, and a new one takes that of one which was removed. */
function placeTags(
  tags: ReadonlyArray<DocNode>,
  comment: DocComment,
  before: () => ReadonlyArray<DocNode>,
): Part[] {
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
function repeatedModifiers(comment: DocComment): Part[] {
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
function embed(tags: PlacedPart[], parts: readonly Part[], source: CommentSource): PlacedPart[] {
  const starts = tags.map(({ span }) => span.from);
  const free = new Set(tags);
  for (const part of parts) {
    if (part.role !== 'prose' || part.span?.source !== source) continue;
    for (let index = countBelow(starts, part.span.from); starts[index] < part.span.to; index++) {
      if (free.delete(tags[index])) part.tags.push(tags[index]);
    }
  }
  return [...free];
}

/** A tag goes after all the parts that came before it, and after new ones unless they replace later text. */
function merge(parts: readonly Part[], tags: readonly PlacedPart[], source: CommentSource): Part[] {
  const ownSpanOf = ({ span }: Part): Span | undefined => (span?.source === source ? span : undefined);
  const earliestFromHere = parts.map((part) => ownSpanOf(part)?.from ?? source.endOfInput);
  for (let index = parts.length - 2; index >= 0; index--) {
    earliestFromHere[index] = Math.min(earliestFromHere[index], earliestFromHere[index + 1]);
  }
  const textAfter = textFinder(tags, source);

  const merged: Part[] = [];
  let next = 0;
  for (const [index, part] of parts.entries()) {
    const previousEnd = index === 0 ? source.firstPosition : ownSpanOf(parts[index - 1])?.to;
    if (!ownSpanOf(part) && previousEnd !== undefined) {
      const position = textAfter(previousEnd);
      if (position < earliestFromHere[index]) part.replaces = position;
    }
    const limit = ownSpanOf(part) ? earliestFromHere[index] : (part.replaces ?? 0);
    while (tags[next]?.span.from < limit) merged.push(tags[next++]);
    merged.push(part);
  }
  return merged.concat(tags.slice(next));
}

/** Makes a function that gives the first position, from another on, which has neither spacing nor a tag. */
function textFinder(tags: readonly PlacedPart[], source: CommentSource): (from: number) => number {
  const tagEnds = new Map(tags.map(({ span }) => [span.from, span.to]));
  return (from) => {
    let position = gapAfter(source, from).to;
    while (tagEnds.has(position)) position = gapAfter(source, tagEnds.get(position)!).to;
    return position;
  };
}

/** The nodes of a paragraph, with each of its tags beside one of the neighbours that it had or else at the end. */
export function nodesWithTags({ node: paragraph, span, tags }: Part): ReadonlyArray<DocNode> {
  if (!span || tags.length === 0) return inlineNodesOf(paragraph);
  const nodes: DocNode[] = [];
  let next = 0;
  let passed = span.from;
  for (const node of inlineNodesOf(paragraph)) {
    const isOwn = node._source === span.source;
    for (; next < tags.length && tags[next].span.from <= (isOwn ? node._from : passed); next++) {
      nodes.push(tags[next].node);
      passed = tags[next].span.to;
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
