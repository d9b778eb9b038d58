import { LIST_MARKER } from '../../text/listMarker.js';
import { countBelow } from '../../text/lists.js';
import type { CommentSource } from '../../tokenizer/CommentSource.js';

const TAG_LINE = /^[ \t]*@[a-z][a-z\d]*(?:\s|$)/i;
/**
 * A blank line, a list item that has no number but 1, a heading or a fence: what ends a paragraph in
 * CommonMark.
 */
const BLOCK_START = new RegExp(
  `^[ \\t>]*(?:$|(?:(?!\\d\\d|[02-9])${LIST_MARKER}|#{1,6})[ \\t]|\`{3,}[^\`]*$)`,
);
const QUOTED = /^[ \t]*>/;
const BARE_FENCE = /^([ \t>]*)(```+)$/;

/** A line that has only backticks, after any indentation and quotation marks. */
export interface BareFence {
  readonly lineStart: number;
  readonly prefix: string;
  readonly length: number;
  /** The greatest length among this fence and those after it. */
  longestFromHere: number;
}

/**
 * The places in a comment at which a construct that spans lines can or must end. One pass finds them all, so
 * that no opener has to search the rest of the comment.
 */
export class CloserIndex {
  private readonly _end: number;
  private readonly _tagLines: number[] = [];
  private readonly _paragraphEnds: number[] = [];
  private readonly _htmlCommentEnds: number[] = [];
  private readonly _backtickRunsByLength = new Map<number, number[]>();
  private readonly _fences: BareFence[] = [];
  private readonly _fenceLines: number[] = [];
  /** Set once a search for a well-placed closing fence has run through the whole comment in vain. */
  private _takesAnyFence = false;

  public constructor({ buffer, lineBounds, endOfInput }: CommentSource) {
    this._end = endOfInput;
    let followsQuote = false;
    for (let index = 0; index < lineBounds.length; index += 2) {
      const start = lineBounds[index];
      const line = buffer.slice(start, lineBounds[index + 1]);
      const isTag = TAG_LINE.test(line);
      const isQuote = QUOTED.test(line);
      if (isTag) this._tagLines.push(start);
      if (isTag || (isQuote && !followsQuote) || BLOCK_START.test(line)) this._paragraphEnds.push(start);
      followsQuote = isQuote;
      this._noteDelimiters(line, start);
    }
    for (let index = this._fences.length - 2; index >= 0; index--) {
      const fence = this._fences[index];
      fence.longestFromHere = Math.max(fence.length, this._fences[index + 1].longestFromHere);
    }
  }

  /** Where the block that a position is in ends. */
  public blockEnd(position: number): number {
    return firstAfter(this._tagLines, position) ?? this._end;
  }

  /** Where the CommonMark paragraph that a position is in ends. */
  public paragraphEnd(position: number): number {
    return firstAfter(this._paragraphEnds, position) ?? this._end;
  }

  /** The position after the next `-->`. */
  public htmlCommentEnd(position: number): number | undefined {
    return firstAfter(this._htmlCommentEnds, position);
  }

  /** The start of the next run of exactly so many backticks. */
  public backtickRun(length: number, position: number): number | undefined {
    return firstAfter(this._backtickRunsByLength.get(length) ?? [], position);
  }

  /** The next bare fence that is long enough and well placed or, failing that, just long enough. */
  public closingFence(
    length: number,
    position: number,
    isWellPlaced: (prefix: string) => boolean,
  ): BareFence | undefined {
    const fences = this._fences;
    let misplaced: BareFence | undefined;
    for (
      let index = countBelow(this._fenceLines, position + 1);
      fences[index]?.longestFromHere >= length;
      index++
    ) {
      const fence = fences[index];
      if (fence.length < length) continue;
      if (this._takesAnyFence || isWellPlaced(fence.prefix)) return fence;
      misplaced ??= fence;
    }
    this._takesAnyFence ||= misplaced !== undefined;
    return misplaced;
  }

  private _noteDelimiters(line: string, lineStart: number): void {
    for (const { 0: text, index } of line.matchAll(/`+|-->/g)) {
      if (text === '-->') {
        this._htmlCommentEnds.push(lineStart + index + text.length);
      } else {
        const runs = this._backtickRunsByLength.get(text.length);
        if (runs) runs.push(lineStart + index);
        else this._backtickRunsByLength.set(text.length, [lineStart + index]);
      }
    }
    const fence = BARE_FENCE.exec(line);
    if (!fence) return;
    const { length } = fence[2];
    this._fences.push({ lineStart, prefix: fence[1], length, longestFromHere: length });
    this._fenceLines.push(lineStart);
  }
}

function firstAfter(positions: readonly number[], position: number): number | undefined {
  return positions.at(countBelow(positions, position + 1));
}
