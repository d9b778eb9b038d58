import type { AnyDocNode } from '../nodes/index.js';
import { countBelow } from '../text/lists.js';
import type { Range } from '../text/ranges.js';

/** Something that TSDoc has read and Markdown must not: an inline tag or, without a node, literal text. */
export interface Construct extends Range {
  readonly node?: AnyDocNode;
}

/** Lines that are code wherever Markdown's own rules would put them. */
export interface KnownCode extends Range {
  readonly form: 'fenced' | 'bare' | 'value';
  /** The columns of indentation that the lines of bare code share. */
  readonly indent?: number;
}

/** A stretch of prose in the two forms that a {@link MarkdownText} has. */
export interface Prose {
  readonly masked: string;
  readonly written: string;
}

/** What stands for each character of a construct. */
export const MASK = '\uFFFC';

/** Some Markdown, with what the TSDoc parser knows about it. Blocks and spans are ranges of it. */
export class MarkdownText {
  public written = '';
  /** The same text with its constructs masked. */
  public masked = '';
  /** The constructs, by their start. */
  public readonly constructs = new Map<number, Construct>();
  /** The parser's fences and code without a fence, by the end of their first line. */
  public readonly knownCode = new Map<number, KnownCode>();
  /** Where each piece that was copied from a comment starts, here and there. */
  private readonly _pieces: number[] = [];
  private readonly _origins: number[] = [];

  /** Adds a piece, which stands at `origin` in the source if it was parsed. */
  public append(piece: string, masked = piece, origin?: number): void {
    if (origin !== undefined) {
      this._pieces.push(this.written.length);
      this._origins.push(origin);
    }
    this.written += piece;
    this.masked += masked;
  }

  /** The characters of a range. */
  public read({ pos, end }: Range): string {
    return this.written.slice(pos, end);
  }

  /** Every line, without its line feed. */
  public lines(): Range[] {
    let end = -1;
    return this.written.split('\n').map(({ length }) => ({ pos: end + 1, end: (end += length + 1) }));
  }

  /** Some lines with spaces for their margins, so that an offset into them counts from the first. */
  public proseOn(lines: readonly Range[]): Prose {
    if (lines.length === 1)
      return { masked: this.masked.slice(lines[0].pos, lines[0].end), written: this.read(lines[0]) };
    const margin = (index: number): string =>
      index === 0 ? '' : '\n'.padEnd(lines[index].pos - lines[index - 1].end);
    const joined = (text: string): string =>
      lines.map(({ pos, end }, index) => margin(index) + text.slice(pos, end)).join('');
    return { masked: joined(this.masked), written: joined(this.written) };
  }

  /** Where a range of a parsed text stands in the source. */
  public inSource({ pos, end }: Range): Range {
    const start = this._originOf(pos);
    return { pos: start, end: end > pos ? this._originOf(end - 1) + 1 : start };
  }

  private _originOf(offset: number): number {
    const piece = countBelow(this._pieces, offset + 1) - 1;
    return this._origins[piece] + offset - this._pieces[piece];
  }
}
