import type { CommentSource } from '../tokenizer/CommentSource.js';

const CLOSERS = { '{': '}', '[': ']' };
const SPECIAL = '{}[]\'"`';
const UNCLOSED = -1;

/** The brackets of a JSDoc type, and those of an optional name. */
export type Opener = keyof typeof CLOSERS;

/**
 * Finds the bracket that closes a JSDoc type or default value, past nested pairs and quoted strings.
 *
 * A search from each opener in turn could take quadratic time, and since quotes read differently from each,
 * one search says little about the next. So one pass from the end of the comment answers for every offset.
 */
export class BracketMatcher {
  private readonly _source: CommentSource;
  private readonly _start: number;
  private readonly _tables: Partial<Record<Opener, number[]>> = {};

  public constructor(source: CommentSource) {
    this._source = source;
    this._start = source.start;
  }

  /** The position after the bracket that closes the pair which `position` is in. */
  public endOfPair(opener: Opener, position: number): number | undefined {
    // Most pairs hold no other pair and no string, and need no table.
    const { buffer, endOfInput } = this._source;
    let at = position;
    while (at < endOfInput && !SPECIAL.includes(buffer[at])) at++;
    if (at < endOfInput && buffer[at] === CLOSERS[opener]) return at + 1;

    const closer = (this._tables[opener] ??= this._tableFor(opener))[position - this._start];
    return closer === UNCLOSED ? undefined : this._start + closer + 1;
  }

  /** For each offset in the comment, that of the first closer which a search from there leaves unpaired. */
  private _tableFor(opener: Opener): number[] {
    const text = this._source.buffer.slice(this._start, this._source.endOfInput);
    const closer = CLOSERS[opener];
    const table = new Array<number>(text.length + 2).fill(UNCLOSED);
    // For each kind of quote, the answer for a search that is now within such a string.
    const afterString = { "'": UNCLOSED, '"': UNCLOSED, '`': UNCLOSED };

    for (let at = text.length - 1; at >= 0; at--) {
      const character = text[at];
      const next = table[at + 1];
      if (character === "'" || character === '"' || character === '`') {
        table[at] = afterString[character];
        if (!isEscaped(text, at)) afterString[character] = next;
      } else if (character === opener) {
        table[at] = next === UNCLOSED ? UNCLOSED : table[next + 1];
      } else {
        table[at] = character === closer ? at : next;
      }
    }
    return table;
  }
}

function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}
