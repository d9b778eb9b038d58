import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocBlock } from '../../../nodes/index.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import { meaningOf } from '../../../transforms/meaningOf.js';
import { boundaryBetween, type Original } from './Original.js';
import { inlineNodesOf, type Segment } from './segments.js';
import {
  BLANK_LINE,
  breaksIn,
  gapAfter,
  gapBefore,
  isInner,
  NEXT_LINE,
  SAME_LINE,
  type PositionRange,
} from './gaps.js';

/** The spacing between two segments: a gap to copy, or a number of line ends. */
export type Spacing = PositionRange | number;

/** Blocks whose text is more often paragraphs than a phrase. */
const LONG_BLOCKS = ['@REMARKS', '@PRIVATEREMARKS'];

/** How many line ends the spacing has. */
export function breaksOf(spacing: Spacing): number {
  return typeof spacing === 'number' ? spacing : breaksIn(spacing);
}

/** Chooses the spacing between the segments of a comment, one after another. */
export class SpacingChooser {
  private readonly _home: CommentSource | undefined;
  private readonly _original: Original;
  /** Whether the comment had one line, and has gained neither a line nor a block so far. */
  private _isOneLine: boolean;
  private _previous: Segment | undefined = undefined;
  /** Whether the latest segment that is not a tag is prose. */
  private _followsProse = false;
  /** The block of the latest segment; `undefined` in the summary. */
  private _block: DocBlock | undefined = undefined;

  /** `home` is the comment that is being edited. */
  public constructor(home: CommentSource | undefined, original: Original, isOneLine: boolean) {
    this._home = home;
    this._original = original;
    this._isOneLine = isOneLine;
  }

  /** The spacing before the next segment. */
  public before(segment: Segment): Spacing {
    if (segment.role === 'head' && segment.range?.source !== this._home) this._isOneLine = false;
    const spacing = this._previous ? this._between(this._previous, segment) : SAME_LINE;
    if (breaksOf(spacing) > SAME_LINE) this._isOneLine = false;
    if (segment.role !== 'tag') this._followsProse = segment.role === 'prose';
    if (segment.role === 'head') this._block = segment.node as DocBlock;
    this._previous = segment;
    return spacing;
  }

  private _between(first: Segment, second: Segment): Spacing {
    const after = first.range && gapAfter(first.range.source, first.range.to);
    const wereNeighbours = after && after.source === second.range?.source && after.to === second.range.from;
    const separatesParagraphs = first.role === 'prose' && second.role === 'prose';
    if (wereNeighbours && (!separatesParagraphs || breaksIn(after) >= BLANK_LINE)) return after;

    const spacing =
      first.role === 'head' && (second.role === 'prose' || second.role === 'fence')
        ? beforeContent(first.node as DocBlock, after, second)
        : (this._inherited(first, after, second) ?? this._usual(first, second));
    const least = this._least(first, second);
    return breaksOf(spacing) >= least ? spacing : least;
  }

  /**
   * The spacing that stood at this place, if it still fits. Where text was removed, the wider side counts.
   */
  private _inherited(
    first: Segment,
    after: PositionRange | undefined,
    second: Segment,
  ): PositionRange | undefined {
    const home = this._home;
    const start = second.range?.source === home ? second.range?.from : second.replaces;
    if (!home || start === undefined) return undefined;
    if (second.role === 'head') {
      const boundary = boundaryBetween(this._block, second.node as DocBlock);
      const isInSignature = boundary === 'betweenParameters' || boundary === 'beforeReturns';
      const replacesProse = home.buffer[start] !== '@';
      if ((isInSignature && first.role !== 'tag') || replacesProse) return undefined;
    }
    const gaps = [gapBefore(home, start)];
    if (after?.source === home && second.replaces === undefined) gaps.push(after);
    return gaps
      .filter(isInner)
      .sort((a, b) => breaksIn(b) - breaksIn(a))
      .at(0);
  }

  private _usual(first: Segment, second: Segment): number {
    if (this._isOneLine && (first.role === 'tag' || second.role === 'tag')) return SAME_LINE;
    if (second.role === 'prose' || second.role === 'fence') return BLANK_LINE;
    if (first.role === 'tag' && second.role === 'tag') return NEXT_LINE;
    const block = second.role === 'head' ? (second.node as DocBlock) : undefined;
    return this._original.breaksAt(boundaryBetween(this._block, block));
  }

  /** The fewest line ends with which the second segment is still read as what it is. */
  private _least(first: Segment, second: Segment): number {
    if (second.role === 'prose' && this._followsProse) return BLANK_LINE;
    if (first.role === 'fence' || second.role === 'fence') return NEXT_LINE;
    return this._isOneLine || (first.role === 'head' && second.role === 'prose') ? SAME_LINE : NEXT_LINE;
  }
}

/** The spacing after a head: the gap before its old content, unless that would make or unmake a title. */
function beforeContent(block: DocBlock, after: PositionRange | undefined, content: Segment): Spacing {
  const meaning = meaningOf(block.blockTag);
  if (meaning === '@EXAMPLE') return block.title === undefined ? NEXT_LINE : SAME_LINE;
  if (after && after.to < block._to && after.source.buffer[after.to] !== '@') return after;
  const first = inlineNodesOf(content.node)[0];
  const asksForLine = first.kind === DocNodeKind.SoftBreak && !first._source;
  return asksForLine || LONG_BLOCKS.includes(meaning) ? NEXT_LINE : SAME_LINE;
}
