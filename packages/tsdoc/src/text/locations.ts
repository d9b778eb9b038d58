import { countBelow } from './lists.js';

/** A place in a text. Both numbers count from 1, and both are 0 for an offset outside the text. */
export interface ITextLocation {
  /** The line, counted from 1. */
  line: number;
  /** The column, counted from 1 in UTF-16 code units. */
  column: number;
}

interface LineTable {
  buffer: string;
  readonly lineFeeds: readonly number[];
  readonly carriageReturns: readonly number[];
}

// Callers locate many ranges of one file in a row, and those ranges share nothing but the string.
let latest: LineTable | undefined;

function offsetsOf(character: string, buffer: string): number[] {
  const offsets: number[] = [];
  for (let at = buffer.indexOf(character); at >= 0; at = buffer.indexOf(character, at + 1)) offsets.push(at);
  return offsets;
}

/** The line and column of an offset. A carriage return takes up no column. */
export function locate(buffer: string, offset: number): ITextLocation {
  if (offset < 0 || offset > buffer.length) return { line: 0, column: 0 };
  if (latest?.buffer !== buffer) {
    latest = { buffer, lineFeeds: offsetsOf('\n', buffer), carriageReturns: offsetsOf('\r', buffer) };
  }
  // An equal string may be another copy. Left in place, the old one would be compared in full on every call.
  latest.buffer = buffer;
  const { lineFeeds, carriageReturns } = latest;
  const linesBefore = countBelow(lineFeeds, offset);
  const lineStart = linesBefore === 0 ? 0 : lineFeeds[linesBefore - 1] + 1;
  const unseen = countBelow(carriageReturns, offset) - countBelow(carriageReturns, lineStart);
  return { line: linesBefore + 1, column: offset - lineStart - unseen + 1 };
}
