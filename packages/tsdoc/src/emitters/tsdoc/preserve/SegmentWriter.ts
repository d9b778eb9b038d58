import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { TSDocDialect } from '../../../configuration/TSDocConfiguration.js';
import type { DocBlock, DocFencedCode, DocNode, DocParamBlock, DocPlainText } from '../../../nodes/index.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import { isBlank } from '../../../transforms/isBlank.js';
import { escapedFence, escapedInline, escapedProse } from './escaping.js';
import { breaksOf, type Spacing } from './SpacingChooser.js';
import { nodesWithTags } from './liftedTags.js';
import type { LineWriter } from './LineWriter.js';
import { inlineNodesOf, type Segment } from './segments.js';
import { gapAfter, gapBefore, lineStartOf, NEXT_LINE, SAME_LINE, type PositionRange } from './gaps.js';

/** What may stand between a parameter's name and its description. */
const SEPARATOR = /^\s*[-:\u2013\u2014]/;

/** Writes segments: by copying what was parsed, and from the values of what was built. */
export class SegmentWriter {
  private readonly _lines: LineWriter;
  private readonly _dialect: TSDocDialect;
  private _previous: Segment | undefined = undefined;

  /** `dialect` is the one in which the result will be read. */
  public constructor(lines: LineWriter, dialect: TSDocDialect) {
    this._lines = lines;
    this._dialect = dialect;
  }

  /** Writes the spacing, and the segment that follows it. */
  public write(spacing: Spacing, segment: Segment): void {
    if (this._previous && lacksSeparator(this._previous) && addsSeparator(segment)) {
      this._lines.write('-');
      this._lines.separate();
    }
    this._previous = segment;
    if (segment.role === 'fence') return this._writeFence(spacing, segment);
    this._writeSpacing(spacing, segment.range);
    if (segment.role === 'prose') this._writeProse(segment);
    else if (segment.role === 'head') this._writeHead(segment.node as DocBlock, segment.range);
    else this._writeInline(segment.node);
  }

  /**
   * The source from which a node can be copied. The strict dialect would misread what the lenient one
   * accepts.
   */
  private _sourceOf({ configuration, _source: source }: DocNode): CommentSource | undefined {
    return this._dialect === 'lenient' || configuration.dialect === 'strict' ? source : undefined;
  }

  /** Writes the spacing, and offers the indentation that the next segment had. */
  private _writeSpacing(spacing: Spacing, next: PositionRange | undefined): void {
    const lines = this._lines;
    if (typeof spacing === 'number') for (let count = 0; count < spacing; count++) lines.breakLine();
    else if (breaksOf(spacing) === SAME_LINE) lines.offerPadding(spacing);
    else lines.copyLineEnds(spacing);

    if (lines.hasText) lines.separate();
    else if (next && startsLine(next)) lines.offerPadding(indentationOf(next));
  }

  private _writeHead(block: DocBlock, range: PositionRange | undefined): void {
    const lines = this._lines;
    const { blockTag, configuration } = block;
    if (range && this._sourceOf(block)) {
      lines.copy(range);
    } else if (range) {
      // The tag may be one of JSDoc's synonyms, which the strict dialect does not know.
      lines.write((configuration.tryResolveTag(blockTag.tagName) ?? blockTag).tagName);
      lines.copy({ ...range, from: blockTag._to });
    } else {
      const name = block.kind === DocNodeKind.ParamBlock && (block as DocParamBlock).parameterName;
      lines.write(blockTag.tagName);
      if (name) lines.write(` ${escapedProse(name, this._dialect)} -`);
    }
    lines.separate();
  }

  private _writeFence(spacing: Spacing, { node, range }: Segment): void {
    const lines = this._lines;
    // The code of a fence after a list marker is indented to match, so it can be copied only with the marker.
    const keepsMarker =
      typeof spacing === 'object' && spacing.to === range?.from && lines.isAt(range.source, spacing.from);
    if (range && this._sourceOf(node) && (keepsMarker || startsLine(range))) {
      this._writeSpacing(spacing, range);
      lines.asCode(() => lines.copy(range));
    } else {
      this._writeSpacing(lines.hasText && breaksOf(spacing) === SAME_LINE ? NEXT_LINE : spacing, undefined);
      lines.asCode(() => lines.write(escapedFence(node as DocFencedCode, this._dialect)));
    }
  }

  private _writeProse(segment: Segment): void {
    const nodes = nodesWithTags(segment);
    const first = nodes.findIndex((node) => !isBlank(node));
    const last = nodes.findLastIndex((node) => !isBlank(node));
    for (let index = first; index <= last; index++) {
      const node = nodes[index];
      const source = this._sourceOf(node);
      if (node.kind === DocNodeKind.SoftBreak) this._writeLineEnd(node);
      else if (source && isProse(node)) this._copyProse(source, node, index === last);
      else this._writeInline(node);
    }
  }

  /** A second line end in a row would end the paragraph, and is left out. */
  private _writeLineEnd({ _source: source, _from: from, _to: to }: DocNode): void {
    if (source && this._lines.hasText) this._lines.copy({ source, from, to });
    else this._lines.startLine();
  }

  private _copyProse(source: CommentSource, { _from: from, _to: to }: DocNode, isLast: boolean): void {
    const lines = this._lines;
    const hasNewNeighbour = from > lineStartOf(source, from) && !lines.isAt(source, from);
    if (hasNewNeighbour && lines.atWordStart) {
      // The spacing that separated the text from what has gone goes too.
      from = Math.min(gapAfter(source, from).to, to);
    }
    if (
      hasNewNeighbour &&
      from < to &&
      source.buffer[from] === '@' &&
      gapBefore(source, from).from === from
    ) {
      // This was no tag only because it touched what has gone.
      lines.write('\\@');
      from++;
    }
    lines.copy({ source, from, to: isLast ? Math.max(from, gapBefore(source, to).from) : to });
  }

  private _writeInline(node: DocNode): void {
    const lines = this._lines;
    const source = this._sourceOf(node);
    const isBareInheritDoc = node.kind === DocNodeKind.InheritDocTag && source?.buffer[node._from] === '@';
    const needsSpacing = node.kind === DocNodeKind.BlockTag || isBareInheritDoc;
    if (needsSpacing) lines.separate();
    if (source) lines.copy({ source, from: node._from, to: node._to });
    else lines.write(escapedInline(node, this._dialect));
    if (needsSpacing) lines.separate();
  }
}

function lacksSeparator({ node, range }: Segment): boolean {
  const isNamed = node.kind === DocNodeKind.ParamBlock && (node as DocParamBlock).parameterName !== '';
  return isNamed && range !== undefined && !SEPARATOR.test(range.source.buffer[range.to - 1]);
}

/** Whether a segment starts with new text that would be read as the hyphen of a parameter before it. */
function addsSeparator({ role, node }: Segment): boolean {
  const first = role === 'prose' ? inlineNodesOf(node).find((inline) => !isBlank(inline)) : undefined;
  return (
    first?.kind === DocNodeKind.PlainText && !first._source && SEPARATOR.test((first as DocPlainText).text)
  );
}

function isProse({ kind }: DocNode): boolean {
  return kind === DocNodeKind.PlainText || kind === DocNodeKind.ErrorText;
}

function indentationOf({ source, from }: PositionRange): PositionRange {
  return { source, from: lineStartOf(source, from), to: from };
}

function startsLine({ source, from }: PositionRange): boolean {
  return gapBefore(source, from).from <= lineStartOf(source, from);
}
