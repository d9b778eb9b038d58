import { partitionPoint } from './lists.js';

/** Two offsets into a text. A `TextRange` is one. */
export interface Range {
  /** The offset of the first character. */
  readonly pos: number;
  /** The offset after the last character. */
  readonly end: number;
}

/** The index of the first range that ends after an offset, among ranges that are in order. */
export function indexAfter(ranges: readonly Range[], offset: number): number {
  return partitionPoint(ranges, ({ end }) => end <= offset);
}

/** Whether a range shares a character with any of some others, which are in order. */
export function overlaps(ranges: readonly Range[], { pos, end }: Range): boolean {
  return ranges[indexAfter(ranges, pos)]?.pos < end;
}

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? undefined;
}
