import { countBelow } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';

const LINE_END = /\r\n|[\r\n\u2028\u2029]/g;

/** The lines of a text, as ESLint counts them. They are found on first use. */
export class Lines {
  readonly text: string;
  private knownStarts: number[] | undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** The offset at which each line starts. */
  get starts(): number[] {
    if (this.knownStarts) return this.knownStarts;
    const starts = [0];
    while (LINE_END.test(this.text)) starts.push(LINE_END.lastIndex);
    return (this.knownStarts = starts);
  }

  /** The line of an offset, counted from 1, and its column, counted from 0. */
  positionAt(offset: number): TSESTree.Position {
    const line = countBelow(this.starts, offset + 1);
    return { line, column: offset - this.starts[line - 1] };
  }

  /** The positions of both ends of a range. */
  locationOf([start, end]: Readonly<TSESTree.Range>): TSESTree.SourceLocation {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** The text of a line, without its end. */
  textOf(line: number): string {
    const [start, next] = [this.starts[line - 1], this.starts[line]];
    if (next === undefined) return this.text.slice(start);
    return this.text.slice(start, next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1));
  }
}
