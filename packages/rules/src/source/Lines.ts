import { countBelow } from '@tsdoc-kit/tsdoc/internal';
import { memoize } from '../collections/memoize.js';
import type { SourceFile } from './SourceFile.js';

const LINE_END = /\r\n|[\r\n\u2028\u2029]/g;

/** A place as an editor shows it. Both count from 1, and columns in UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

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

  /** The line of an offset, counted from 1. */
  lineAt(offset: number): number {
    return countBelow(this.starts, offset + 1);
  }

  /** The line and the column of an offset. */
  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - this.starts[line - 1] + 1 };
  }

  /** The text of a line, without its end. */
  textOf(line: number): string {
    const [start, next] = [this.starts[line - 1], this.starts[line]];
    if (next === undefined) return this.text.slice(start);
    return this.text.slice(start, next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1));
  }
}

/** The lines of a file. */
export const linesOf = memoize(({ text }: SourceFile) => new Lines(text));
