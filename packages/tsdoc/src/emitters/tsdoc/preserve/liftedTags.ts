// Modifiers and the inheritDoc tag belong to the comment, but stand anywhere in its text. They stay where they
// were, whatever becomes of the block or paragraph around them.
import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocBlock, DocBlockTag, DocComment, DocNode } from '../../../nodes/index.js';
import { countBelow } from '../../../text/lists.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import type { Original } from './Original.js';
import { liftedTagsOf, type Part, partOf } from './parts.js';
import { gapAfter, type Span } from './spans.js';

/** A part that has a place in the edited comment. */
type Placed = Part & { readonly span: Span };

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
  const placed = tags.filter((tag): tag is Placed => tag.span !== undefined).sort(bySpan);
  const added = tags.filter(({ span }) => span === undefined);
  return [
    ...added.filter(({ node }) => node === inheritDocTag),
    ...(source ? merge(parts, embed(placed, parts, source), source) : parts),
    ...added.filter(({ node }) => node !== inheritDocTag),
  ];
}

function bySpan(a: Placed, b: Placed): number {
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
  const { modifierTagSet: modifiers, _source: source } = comment;
  const listed = new Set<DocNode>(modifiers.nodes);
  const isRepeat = (tag: DocNode): boolean => {
    if (tag.kind !== DocNodeKind.BlockTag || tag._source !== source || listed.has(tag)) return false;
    const definition = comment.configuration.tryResolveTag((tag as DocBlockTag).tagName);
    const first = modifiers.nodes.find(
      ({ tagName }) => comment.configuration.tryResolveTag(tagName) === definition,
    );
    return first !== undefined && first._source === source && first._from < tag._from;
  };
  const sections = [comment.summarySection, ...comment.blocks.map((block: DocBlock) => block.content)];
  const tags = new Set(sections.flatMap(({ nodes }) => nodes.flatMap(liftedTagsOf)));
  return [...tags].filter(isRepeat).map((tag) => tagAt(tag, tag, source));
}

/** Hands each paragraph the tags that share its lines, and returns the others. */
function embed(tags: Placed[], parts: readonly Part[], source: CommentSource): Placed[] {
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
function merge(parts: readonly Part[], tags: readonly Placed[], source: CommentSource): Part[] {
  const ownSpanOf = ({ span }: Part): Span | undefined => (span?.source === source ? span : undefined);
  const earliestFromHere = parts.map((part) => ownSpanOf(part)?.from ?? source.endOfInput);
  for (let index = parts.length - 2; index >= 0; index--) {
    earliestFromHere[index] = Math.min(earliestFromHere[index], earliestFromHere[index + 1]);
  }

  const merged: Part[] = [];
  let next = 0;
  /** The end of the previous part, unless it is new. */
  let passed: number | undefined = source.firstPosition;
  for (const [index, part] of parts.entries()) {
    const span = ownSpanOf(part);
    if (!span && passed !== undefined) {
      let position = gapAfter(source, passed).to;
      for (let tag = next; tags[tag]?.span.from === position; tag++)
        position = gapAfter(source, tags[tag].span.to).to;
      if (position < earliestFromHere[index]) part.replaces = position;
    }
    const limit = span ? earliestFromHere[index] : (part.replaces ?? 0);
    while (tags[next]?.span.from < limit) merged.push(tags[next++]);
    merged.push(part);
    passed = span?.to;
  }
  return merged.concat(tags.slice(next));
}
