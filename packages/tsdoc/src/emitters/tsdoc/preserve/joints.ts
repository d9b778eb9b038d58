import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocBlock } from '../../../nodes/index.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import type { Original } from './Original.js';
import { inlineNodesOf, type Part } from './parts.js';
import { breaksIn, gapAfter, gapBefore, isInner, type Span } from './spans.js';

/** The spacing between two parts: a gap to copy, or a number of line ends. */
export type Joint = Span | number;

const SAME_LINE = 0;
const NEXT_LINE = 1;
const BLANK_LINE = 2;

/** Blocks whose text is more often paragraphs than a phrase. */
const LONG_BLOCKS = /^@(?:remarks|privateRemarks|example)$/i;

/** Chooses the spacing between the parts of a comment, one after another. */
export class Joints {
  private readonly _home: CommentSource | undefined;
  private readonly _original: Original;
  private readonly _isOneLine: boolean;
  private _previous: Part | undefined = undefined;
  /** The latest part that is not a tag. */
  private _content: Part | undefined = undefined;
  private _block: DocBlock | undefined = undefined;

  public constructor(home: CommentSource | undefined, original: Original, isOneLine: boolean) {
    this._home = home;
    this._original = original;
    this._isOneLine = isOneLine;
  }

  /** The joint before the next part; `undefined` for the first. */
  public before(part: Part): Joint | undefined {
    const joint = this._previous && this._between(this._previous, part);
    this._previous = part;
    if (part.role !== 'tag') this._content = part;
    if (part.role === 'head') this._block = part.node as DocBlock;
    return joint;
  }

  private _between(first: Part, second: Part): Joint {
    const after = first.span && gapAfter(first.span.source, first.span.to);
    const wereNeighbours = after && after.source === second.span?.source && after.to === second.span.from;
    const partsParagraphs = first.role === 'prose' && second.role === 'prose';
    if (wereNeighbours && (!partsParagraphs || breaksIn(after) >= BLANK_LINE)) return after;

    const joint = this._fromSource(first, after, second) ?? this._byHabit(first, second);
    const least = this._least(first, second);
    return (typeof joint === 'number' ? joint : breaksIn(joint)) >= least ? joint : least;
  }

  /** The fewest line ends with which the second part is still read as what it is. */
  private _least(first: Part, second: Part): number {
    if (second.role === 'prose' && this._content?.role === 'prose') return BLANK_LINE;
    if (first.role === 'fence' || second.role === 'fence') return NEXT_LINE;
    if (second.role === 'prose') return first.role === 'head' || this._isOneLine ? SAME_LINE : NEXT_LINE;
    const isNewBlock = second.role === 'head' && second.span?.source !== this._home;
    return this._isOneLine && !isNewBlock ? SAME_LINE : NEXT_LINE;
  }

  /** The spacing that one of the two had on this side, if that still fits. Of two, the wider counts. */
  private _fromSource(first: Part, after: Span | undefined, second: Part): Span | undefined {
    const home = this._home;
    if (first.role === 'head' && (second.role === 'prose' || second.role === 'fence')) {
      const hadContent = after && after.to < first.node._to && after.source.buffer[after.to] !== '@';
      return hadContent && !isExample(first.node as DocBlock) ? after : undefined;
    }
    if (!home || this._joinsParameters(second)) return undefined;

    const start = second.span?.source === home ? second.span.from : second.replaces;
    const gaps = [start === undefined ? undefined : gapBefore(home, start)];
    if (start !== undefined && second.replaces === undefined && after?.source === home) gaps.push(after);
    // Removed prose says nothing about the spacing before a block.
    if (second.role === 'head' && second.replaces !== undefined && home.buffer[start!] !== '@')
      return undefined;
    return gaps
      .filter((gap): gap is Span => gap !== undefined && isInner(gap))
      .sort((a, b) => breaksIn(b) - breaksIn(a))
      .at(0);
  }

  /** The spacing that the comment has between such parts, or else the usual one. */
  private _byHabit(first: Part, second: Part): number {
    const { afterSummary, betweenParameters, betweenBlocks } = this._original.spacing;
    if (second.role === 'tag') {
      if (this._isOneLine && this._block?._source === (this._block && this._home)) return SAME_LINE;
      if (first.role === 'tag') return NEXT_LINE;
    } else if (second.role !== 'head') {
      if (first.role === 'head')
        return startsOnTagLine(first.node as DocBlock, second) ? SAME_LINE : NEXT_LINE;
      return first.role === 'tag' && this._isOneLine ? SAME_LINE : BLANK_LINE;
    }
    if (this._joinsParameters(second)) return betweenParameters ?? NEXT_LINE;
    if (!this._block) return afterSummary || BLANK_LINE;
    const endsSignature =
      this._block.kind === DocNodeKind.ParamBlock && /^@returns$/i.test(tagNameOf(second));
    return betweenBlocks ?? (endsSignature ? (betweenParameters ?? NEXT_LINE) : afterSummary || BLANK_LINE);
  }

  private _joinsParameters({ node }: Part): boolean {
    const followsParameter = this._block?.kind === DocNodeKind.ParamBlock && this._previous?.role !== 'tag';
    return followsParameter && node.kind === DocNodeKind.ParamBlock;
  }
}

function tagNameOf({ role, node }: Part): string {
  return role === 'head' ? (node as DocBlock).blockTag.tagName : '';
}

function isExample({ blockTag }: DocBlock): boolean {
  return blockTag.tagNameWithUpperCase === '@EXAMPLE';
}

function startsOnTagLine(block: DocBlock, content: Part): boolean {
  if (block.title !== undefined) return true;
  const [first] = inlineNodesOf(content.node);
  const asksForLine = first.kind === DocNodeKind.SoftBreak && !first._source;
  return !asksForLine && !LONG_BLOCKS.test(block.blockTag.tagName);
}
