import { type ITextLocation, locate } from './locations.js';

/** A stretch of a string, which it points into and does not copy. */
export class TextRange {
  /** Stands for a missing or unknown place. */
  public static readonly empty: TextRange = new TextRange('', 0, 0);

  /** The whole string. */
  public readonly buffer: string;
  /** The offset of the first character. */
  public readonly pos: number;
  /** The offset after the last character. */
  public readonly end: number;

  private constructor(buffer: string, pos: number, end: number) {
    if (pos < 0 || end < pos || end > buffer.length) {
      throw new RangeError(`${pos}..${end} is not a range within a text of ${buffer.length} characters.`);
    }
    this.buffer = buffer;
    this.pos = pos;
    this.end = end;
  }

  /** The whole of a string. */
  public static fromString(buffer: string): TextRange {
    return new TextRange(buffer, 0, buffer.length);
  }

  /** A part of a string. */
  public static fromStringRange(buffer: string, pos: number, end: number): TextRange {
    return new TextRange(buffer, pos, end);
  }

  /** The number of characters. */
  public get length(): number {
    return this.end - this.pos;
  }

  /** Another range of the same buffer. */
  public getNewRange(pos: number, end: number): TextRange {
    return new TextRange(this.buffer, pos, end);
  }

  /** Whether the range has no characters. */
  public isEmpty(): boolean {
    return this.pos === this.end;
  }

  /** The characters of the range. */
  public toString(): string {
    return this.buffer.slice(this.pos, this.end);
  }

  /** The whole buffer, with the two delimiters around the range. */
  public getDebugDump(posDelimiter: string, endDelimiter: string): string {
    const { buffer, pos, end } = this;
    return buffer.slice(0, pos) + posDelimiter + this.toString() + endDelimiter + buffer.slice(end);
  }

  /** The line and column of an offset into the buffer. */
  public getLocation(index: number): ITextLocation {
    return locate(this.buffer, index);
  }
}
