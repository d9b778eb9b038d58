import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { AnyDocNode, DocBlock, DocNode, DocParagraph, DocSection } from '../../../nodes/index.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import { isBlank } from '../../../transforms/isBlank.js';
import { breaksIn, gapAfter, gapBefore, type PositionRange } from './gaps.js';

/** What a comment is a row of. Only spacing stands between two segments. */
export interface Segment {
  /** A `head` is all of a block before its content; a `tag` is a modifier or an inheritDoc tag. */
  readonly role: 'head' | 'prose' | 'fence' | 'tag';
  readonly node: DocNode;
  /** Where it stood, without spacing at either end; `undefined` if it is new. */
  readonly range: PositionRange | undefined;
  /** For prose, the tags that share its lines. */
  readonly tags: PlacedSegment[];
  /** For a new segment, the position of the removed text whose place it takes. */
  replaces?: number | undefined;
}

/** A segment that has a place in a parsed comment. */
export type PlacedSegment = Segment & { readonly range: PositionRange };

const HAS_SEGMENTS: ReadonlyArray<string> = [
  DocNodeKind.ParamCollection,
  DocNodeKind.Block,
  DocNodeKind.ParamBlock,
  DocNodeKind.Section,
  DocNodeKind.Paragraph,
  DocNodeKind.FencedCode,
];

/** A segment without tags. */
export function segmentOf(role: Segment['role'], node: DocNode, range: PositionRange | undefined): Segment {
  return { role, node, range, tags: [] };
}

/** Where a node stood, without spacing at its end. */
function rangeOf({ _source: source, _from: from, _to: to }: DocNode, end = to): PositionRange | undefined {
  return source && { source, from, to: gapBefore(source, end).from };
}

/** TSDoc has no syntax for a custom kind, so what such a node holds stands in its place. */
export function isCustom({ kind }: DocNode): boolean {
  return !Object.hasOwn(DocNodeKind, kind);
}

/** Whether a node is more than a piece of a line. */
export function hasSegments(node: DocNode): boolean {
  return isCustom(node) ? node.getChildNodes().some(hasSegments) : HAS_SEGMENTS.includes(node.kind);
}

/** The nodes of a prose segment: those of a paragraph, or an HTML tag that stands between paragraphs. */
export function inlineNodesOf(node: DocNode): ReadonlyArray<DocNode> {
  if (isCustom(node)) return node.getChildNodes().flatMap(inlineNodesOf);
  if (node.kind !== DocNodeKind.Paragraph) return [node];
  const { nodes } = node as DocParagraph;
  return nodes.some(isCustom) ? nodes.flatMap(inlineNodesOf) : nodes;
}

/** The modifiers and inheritDoc tags that the parser found in a paragraph and gave to the comment. */
export function liftedTagsOf(node: DocNode): ReadonlyArray<DocNode> {
  return (node.kind === DocNodeKind.Paragraph && (node as DocParagraph)._lifted) || [];
}

/** The segments of a block, a section or a child of one. A paragraph without text has none. */
export function segmentsOf(docNode: DocNode): Segment[] {
  if (isCustom(docNode) && hasSegments(docNode)) return docNode.getChildNodes().flatMap(segmentsOf);
  const node = docNode as AnyDocNode;
  switch (node.kind) {
    case DocNodeKind.ParamCollection:
      return node.blocks.flatMap(segmentsOf);
    case DocNodeKind.Block:
    case DocNodeKind.ParamBlock:
      return [headOf(node), ...segmentsOf(node.content)];
    case DocNodeKind.Section:
      return (node as DocSection).nodes.flatMap(segmentsOf);
    case DocNodeKind.FencedCode:
      return [segmentOf('fence', node, rangeOf(node))];
    default: {
      if (inlineNodesOf(node).every(isBlank)) return [];
      const isParagraph = node.kind === DocNodeKind.Paragraph;
      return [
        segmentOf(
          'prose',
          node,
          isParagraph && node._source ? textLinesOf(node, node._source) : rangeOf(node),
        ),
      ];
    }
  }
}

function headOf(block: DocBlock): Segment {
  return segmentOf('head', block, rangeOf(block, block.content._from));
}

/** A parsed paragraph without the lines at its ends that have only spacing and lifted tags. */
function textLinesOf(paragraph: DocParagraph, source: CommentSource): PositionRange | undefined {
  const tags = liftedTagsOf(paragraph);
  let gap = gapAfter(source, paragraph._from);
  let from = gap.to;
  for (let index = 0; tags[index]?._from === gap.to; index++) {
    gap = gapAfter(source, tags[index]._to);
    if (breaksIn(gap) > 0) from = gap.to;
  }
  if (gap.to >= paragraph._to) return undefined;

  gap = gapBefore(source, paragraph._to);
  let to = gap.from;
  for (let index = tags.length - 1; tags[index]?._to === gap.from; index--) {
    gap = gapBefore(source, tags[index]._from);
    if (breaksIn(gap) > 0) to = gap.from;
  }
  return { source, from, to };
}
