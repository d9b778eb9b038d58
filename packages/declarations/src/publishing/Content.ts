import { type Edit, insert, replace, type SourceComment } from '@tsdoc-kit/rules';
import { indexAfter, type Range } from '@tsdoc-kit/tsdoc/internal';

const CLOSER = '*/';

/** The text of a comment, seen through its lines, so that margins and spacing can be stepped over. */
export class Content {
  private readonly buffer: string;
  private readonly comment: Range;
  private readonly lines: Range[];

  constructor({ lenient }: SourceComment) {
    this.buffer = lenient.commentRange.buffer;
    this.comment = lenient.commentRange;
    this.lines = lenient.lines
      .map((line) => ({ pos: line.end - String(line).trimStart().length, end: line.end }))
      .filter(({ pos, end }) => pos < end);
  }

  /** The first visible character from an offset on. */
  startFrom(offset: number): number | undefined {
    const line = this.lines[indexAfter(this.lines, offset)];
    let pos = line && Math.max(offset, line.pos);
    while (line && /\s/.test(this.buffer[pos])) pos++;
    return pos;
  }

  /** The end of the last visible character before an offset, where there is one. */
  endBefore(offset: number): number {
    const index = indexAfter(this.lines, offset);
    let end = this.lines[index]?.pos < offset ? offset : this.lines[index - 1].end;
    while (/\s/.test(this.buffer[end - 1])) end--;
    return end;
  }

  opensLine(offset: number): boolean {
    return this.lines[indexAfter(this.lines, offset)].pos === offset;
  }

  /** The edit that takes a stretch out, with the lines that it fills. */
  removalOf(stretch: Range): Edit | undefined {
    const { buffer, comment } = this;
    const pos = this.startFrom(stretch.pos);
    if (pos === undefined || pos >= stretch.end) return undefined;
    const [end, next] = [this.endBefore(stretch.end), this.startFrom(stretch.end)];
    const opensLine = this.opensLine(pos);
    // What follows takes its place.
    if (next !== undefined && (opensLine || !this.opensLine(next)))
      return replace({ pos, end: next }, /\s/.test(buffer[pos - 1]) ? '' : ' ');
    if (!opensLine) return replace({ pos: this.endBefore(pos), end });

    const closer = comment.end - CLOSER.length;
    const [above, below] = [this.lineEndBefore(pos, comment.pos), this.lineEndBefore(closer, end)];
    if (above === undefined) return replace({ pos, end: below ?? closer });
    if (below !== undefined) return replace({ pos: above, end: below });
    return replace({ pos: above + /^\s*/.exec(buffer.slice(above, pos))![0].length, end: closer });
  }

  /** The edit that puts a text before all others, on a line of its own if the first has one. */
  openingWith(text: string): Edit {
    const { pos } = this.lines[0];
    const above = this.lineEndBefore(pos, this.comment.pos);
    return insert(pos, text + (above === undefined ? ' ' : this.buffer.slice(above, pos)));
  }

  /** Where the line end before an offset starts. */
  private lineEndBefore(offset: number, least: number): number | undefined {
    const index = this.buffer.slice(least, offset).search(/\r?\n[^\n]*$/);
    return index < 0 ? undefined : least + index;
  }
}
