import {
  type AnyDocNode,
  type DocBlock,
  DocNodeKind,
  type DocParamBlock,
  type DocSection,
} from '@tsdoc-kit/tsdoc';
import type { Span } from '../comments.js';
import { type CommentText, overlaps, spanOf } from './CommentText.js';
import { isAccidental, isKnownHtml } from './htmlElements.js';
import { isPragma } from './pragmas.js';
import { type CodeRun, findUnfencedCode } from './unfencedCode.js';

/** The summary or the content of one block, sorted into what a fix has to treat differently. */
export interface Passage extends Span {
  /** The standard name of its block's tag, if that is known. */
  tagName: string | undefined;
  /** Whether the text is for people. That of an unknown tag may be data for some tool. */
  isForPeople: boolean;
  /** Code that has no fence. */
  code: CodeRun[];
  /** The constructs outside that code. */
  nodes: AnyDocNode[];
  /** The text between the constructs, line by line. It takes in what only looks like HTML. */
  prose: Span[];
}

/** Tags outside the standard whose text is known to be prose. */
const PROSE_TAG =
  /^@(?:author|classdesc|copyright|desc|description|file|fileoverview|notes?|prop|property|remark|since|summary|todo|warning|yields?)$/i;
/** In JavaScript these carry a type without braces too. */
const TYPE_TAG = /^@(?:augments|extends|implements|import|this|type|typedef)$/;
const STARTS_WITH_TYPE = /[\s*]*\{(?!@)/y;
const QUOTED_FENCE = /^[ \t]*>[ \t]*```/;
const TAG_WITH_TYPE = /@\w+\{/;

/** A section, with the blocks that are no more than decorators in its code. */
interface Extent extends Span {
  block?: DocBlock;
  section: DocSection;
  isExample: boolean;
}

function extentsOf(text: CommentText): Extent[] {
  const { tree } = text;
  const columnOf = (block: DocBlock): number => spanOf(block).pos - text.lineAt(spanOf(block).pos).pos;
  const extentOf = (section: DocSection, block?: DocBlock): Extent => {
    const { pos, end } = spanOf(section);
    const tagName = block && text.standardName(block.blockTag);
    const isExample =
      tagName === '@example' && !section.nodes.some(({ kind }) => kind === DocNodeKind.FencedCode);
    return { pos, end, block, section, isExample };
  };

  const extents = [extentOf(tree.summarySection)];
  for (const block of text.blocks) {
    const last = extents[extents.length - 1];
    const isDecorator =
      last.isExample && !text.standardName(block.blockTag) && columnOf(block) > columnOf(last.block!);
    if (isDecorator) extents[extents.length - 1] = { ...last, end: spanOf(block).end };
    else extents.push(extentOf(block.content, block));
  }
  return extents;
}

/** Whether a block holds a pragma's argument, a real type or a parameter's broken head. */
function isOffLimits(text: CommentText, { block, pos }: Extent): boolean {
  if (!block) return false;
  const { tagName } = block.blockTag;
  if (isPragma(tagName) || (block as DocParamBlock).parameterName === '') return true;
  if (text.isTypeScript || text.standardName(block.blockTag) === '@example') return false;
  return TYPE_TAG.test(tagName) || text.match(STARTS_WITH_TYPE, pos) !== null;
}

function isText(text: CommentText, node: AnyDocNode): boolean {
  if (node.kind === DocNodeKind.HtmlStartTag) return isAccidental(node, text.closedElements);
  if (node.kind === DocNodeKind.HtmlEndTag) return !isKnownHtml(node);
  return node.kind === DocNodeKind.PlainText;
}

/** Whether a node leaves it open where code, a link or a type ends in its paragraph. */
function castsDoubt(text: CommentText, node: AnyDocNode): boolean {
  if (node.kind === DocNodeKind.ErrorText) return true;
  if (node.kind === DocNodeKind.PlainText) return !text.isTypeScript && TAG_WITH_TYPE.test(node.text);
  if (node.kind !== DocNodeKind.BlockTag) return false;
  const isInlineTag = text.standardName(node) !== undefined;
  return isInlineTag || (!text.isTypeScript && text.match(STARTS_WITH_TYPE, spanOf(node).end) !== null);
}

function addParagraph(text: CommentText, passage: Passage, children: readonly AnyDocNode[]): void {
  const { code, nodes, prose } = passage;
  const outside = children.filter(
    (node) => node.kind !== DocNodeKind.SoftBreak && !overlaps(code, spanOf(node)),
  );
  for (const node of outside) if (node.kind !== DocNodeKind.PlainText) nodes.push(node);
  if (outside.some((node) => castsDoubt(text, node))) return;

  let line: Span | undefined;
  let isLeftOut = false;
  for (const part of outside
    .filter((node) => isText(text, node))
    .flatMap((node) => text.linesIn(spanOf(node)))) {
    if (!line || part.pos > line.end) {
      const written = text.read((line = text.lineAt(part.pos)));
      isLeftOut = isPragma(written) || QUOTED_FENCE.test(written);
    }
    if (isLeftOut) continue;
    const last = prose[prose.length - 1];
    if (last?.end === part.pos) prose[prose.length - 1] = { pos: last.pos, end: part.end };
    else prose.push(part);
  }
}

/** A run of code cannot start within an inline tag that began on an earlier line. */
function startingOutsideTags(runs: CodeRun[], children: readonly AnyDocNode[]): CodeRun[] {
  const tags = children
    .flatMap((child) => (child.kind === DocNodeKind.Paragraph ? child.nodes : []))
    .filter(({ kind }) => kind === DocNodeKind.InlineTag || kind === DocNodeKind.LinkTag)
    .map(spanOf)
    .map(({ pos, end }) => ({ pos: pos + 1, end }));
  return runs.filter(({ pos }) => !overlaps(tags, { pos, end: pos + 1 }));
}

function readPassage(text: CommentText, extent: Extent): Passage {
  const limit = text.soundEnd;
  const { block, section, isExample } = extent;
  const tagName = block && text.standardName(block.blockTag);
  const isForPeople = !block || tagName !== undefined || PROSE_TAG.test(block.blockTag.tagName);
  const end = Math.min(extent.end, limit);
  const passage: Passage = { pos: extent.pos, end, tagName, isForPeople, code: [], nodes: [], prose: [] };
  const children = (section.nodes as readonly AnyDocNode[]).filter((node) => spanOf(node).pos < limit);

  const fences = children.filter(({ kind }) => kind === DocNodeKind.FencedCode).map(spanOf);
  let { pos } = extent;
  for (const fence of [...fences, { pos: end, end }]) {
    for (const run of findUnfencedCode(text, { pos, end: fence.pos }, isExample)) passage.code.push(run);
    pos = fence.end;
  }
  if (passage.code.length > 0) passage.code = startingOutsideTags(passage.code, children);
  for (const child of children) {
    if (child.kind === DocNodeKind.FencedCode) passage.nodes.push(child);
    else addParagraph(text, passage, child.getChildNodes() as readonly AnyDocNode[]);
  }
  return passage;
}

/** The passages of a comment that `isWanted` picks by their place, as far as it is safe to edit them. */
export function passagesOf(text: CommentText, isWanted: (span: Span) => boolean): Passage[] {
  return extentsOf(text)
    .filter((extent) => extent.pos < text.soundEnd && isWanted(extent) && !isOffLimits(text, extent))
    .map((extent) => readPassage(text, extent));
}
