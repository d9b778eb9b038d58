import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { TSDocDialect } from '../../../configuration/TSDocConfiguration.js';
import type { DocBlock, DocFencedCode, DocNode, DocParamBlock } from '../../../nodes/index.js';
import { escapedFence, escapedInline, escapedProse } from './escaping.js';
import type { Joint } from './joints.js';
import type { LineWriter } from './LineWriter.js';
import { inlineNodesOf, isBlank, liftedTagsOf, type Part } from './parts.js';
import { breaksIn, gapAfter, gapBefore, lineStartOf, type Span } from './spans.js';

/** Writes parts: by copying what was parsed, and from the values of what was built. */
export class PartWriter {
  private readonly _lines: LineWriter;
  private readonly _dialect: TSDocDialect;

  /** `dialect` is the one in which the result will be read. */
  public constructor(lines: LineWriter, dialect: TSDocDialect) {
    this._lines = lines;
    this._dialect = dialect;
  }

  /** Writes a part, and the joint before it unless it is the first. */
  public write(part: Part, joint: Joint | undefined): void {
    if (part.role === 'fence') return this._writeFence(part, joint);
    this._writeJoint(joint, part.span);
    if (part.role === 'prose') this._writeProse(part);
    else if (part.role === 'head') this._writeHead(part.node as DocBlock, part.span);
    else this.writeInline(part.node);
  }

  /** Writes a node of a paragraph, or its text between two positions. */
  public writeInline(node: DocNode, from = node._from, to = node._to): void {
    const lines = this._lines;
    const source = node._source;
    const isTag =
      node.kind === DocNodeKind.BlockTag ||
      (source?.buffer[from] === '@' && node.kind === DocNodeKind.InheritDocTag);
    if (isTag) lines.separate();
    if (source && this._canCopy(node)) {
      // An "@" that was prose only because of what it touched would now start a tag.
      const isLoose =
        !isTag &&
        source.buffer[from] === '@' &&
        !lines.isAt(source, from) &&
        gapBefore(source, from).from === from &&
        from > source.firstPosition;
      if (isLoose && isProse(node)) lines.write('\\@');
      lines.copy({ source, from: isLoose && isProse(node) ? from + 1 : from, to });
    } else {
      lines.write(escapedInline(node, this._dialect));
    }
    if (isTag) lines.separate();
  }

  /** The strict dialect would misread much of what the lenient one accepts. */
  private _canCopy({ configuration }: DocNode): boolean {
    return this._dialect === 'lenient' || configuration.dialect === 'strict';
  }

  /** Writes a joint, and offers the indentation that the next part had. */
  private _writeJoint(joint: Joint | undefined, next: Span | undefined): void {
    const lines = this._lines;
    if (typeof joint === 'object' && breaksIn(joint) === 0) lines.offerPadding(joint);
    else if (typeof joint === 'object') lines.copy({ ...joint, to: lineStartOf(joint.source, joint.to) });
    else for (let count = 0; count < (joint ?? 0); count++) lines.breakLine();

    if (lines.hasText) lines.separate();
    else if (next && startsLine(next)) lines.offerPadding(indentationOf(next));
  }

  private _writeHead(block: DocBlock, span: Span | undefined): void {
    const lines = this._lines;
    const { blockTag, configuration } = block;
    if (span && this._canCopy(block)) {
      lines.copy(span);
    } else if (span) {
      lines.write((configuration.tryResolveTag(blockTag.tagName) ?? blockTag).tagName);
      lines.copy({ ...span, from: blockTag._to });
    } else if (block.kind === DocNodeKind.ParamBlock) {
      const name = (block as DocParamBlock).parameterName.replace(/\s+/g, ' ');
      lines.write(`${blockTag.tagName} ${name && escapedProse(name, this._dialect) + ' -'}`.trimEnd());
    } else {
      lines.write(blockTag.tagName);
    }
    lines.separate();
  }

  private _writeFence({ node, span }: Part, joint: Joint | undefined): void {
    const lines = this._lines;
    // The code of a fence after a list marker is indented to match, so it can be copied only with the marker.
    const keepsPrefix =
      span && typeof joint === 'object' && joint.to === span.from && lines.isAt(span.source, joint.from);
    const copies = span && this._canCopy(node) && (keepsPrefix || startsLine(span));
    const sharesLine = typeof joint === 'object' && breaksIn(joint) === 0;
    this._writeJoint(sharesLine && !copies ? 1 : joint, copies ? span : undefined);
    lines.inCode = true;
    if (copies) lines.copy(span);
    else lines.write(escapedFence(node as DocFencedCode, this._dialect));
    lines.inCode = false;
  }

  private _writeProse(part: Part): void {
    const lines = this._lines;
    const all = withTags(part);
    const nodes = all.slice(
      all.findIndex((node) => !isBlank(node)),
      all.findLastIndex((node) => !isBlank(node)) + 1,
    );
    const tagEnds = new Set(liftedTagsOf(part.node).map((tag) => tag._to));

    for (const [index, node] of nodes.entries()) {
      const source = node._source;
      if (node.kind === DocNodeKind.SoftBreak) {
        // A blank line would end the paragraph, unless it is one that the parser has read past.
        const isWithin =
          source && part.span?.source === source && node._to <= part.span.to && node._from >= part.span.from;
        if (source && (lines.hasText || (isWithin && lines.isAt(source, node._from))))
          this._copyLineEnd(node);
        else lines.startLine();
      } else if (source && node.kind === DocNodeKind.PlainText) {
        // The space that parted the text from a tag goes when the tag does.
        const followsTag =
          index === 0
            ? !lines.hasText && node._from > lineStartOf(source, node._from)
            : tagEnds.has(node._from);
        const dropsSpace = followsTag && lines.atWordStart && !lines.isAt(source, node._from);
        const from = dropsSpace ? Math.min(gapAfter(source, node._from).to, node._to) : node._from;
        this.writeInline(
          node,
          from,
          index === nodes.length - 1 ? gapBefore(source, node._to).from : node._to,
        );
      } else {
        this.writeInline(node);
      }
    }
  }

  private _copyLineEnd({ _source: source, _from: from, _to: to }: DocNode): void {
    this._lines.copy({ source: source!, from, to });
  }
}

function isProse({ kind }: DocNode): boolean {
  return kind === DocNodeKind.PlainText || kind === DocNodeKind.ErrorText;
}

function indentationOf({ source, from }: Span): Span {
  return { source, from: lineStartOf(source, from), to: from };
}

function startsLine({ source, from }: Span): boolean {
  return gapBefore(source, from).from <= lineStartOf(source, from);
}

/** The nodes of a paragraph, with each of its tags before the node that followed it or else at the end. */
function withTags({ node: paragraph, span, tags }: Part): ReadonlyArray<DocNode> {
  const nodes: DocNode[] = [];
  let next = 0;
  for (const node of inlineNodesOf(paragraph)) {
    const position = span && node._source === span.source ? node._from : (span?.from ?? 0) + 1;
    while (next < tags.length && tags[next].span!.from < position) nodes.push(tags[next++].node);
    nodes.push(node);
  }
  return nodes.concat(tags.slice(next).map(({ node }) => node));
}
