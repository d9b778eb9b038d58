import { isEscaped } from '../text/backslashes.js';
import { countBelow } from '../text/lists.js';
import type { Range } from '../text/ranges.js';

const BACKTICKS = /`+/g;

/**
 * The runs of backticks in a paragraph. They pair as in CommonMark, unless that leaves one over and the
 * reader forgives it: then, as in TSDoc, a stray one does not reach into the next line.
 */
export class Backticks {
  private readonly _runsByLength = new Map<number, number[]>();
  private readonly _lineEnds: number[] = [];

  public constructor(text: string, forgivesStray: boolean) {
    const runs = Array.from(text.matchAll(BACKTICKS), ({ 0: run, index }) => ({
      pos: index,
      end: index + run.length,
    }));
    for (const { pos, end } of runs) {
      if (!this._runsByLength.get(end - pos)?.push(pos)) this._runsByLength.set(end - pos, [pos]);
    }
    if (!forgivesStray || this._pairsAll(text, runs)) return;
    for (const { index } of text.matchAll(/\n/g)) this._lineEnds.push(index);
  }

  /** The end of the code span that some backticks open. */
  public endOfSpan({ pos, end }: Range): number | undefined {
    const closers = this._runsByLength.get(end - pos) ?? [];
    const closer = closers[countBelow(closers, end)];
    const limit = this._lineEnds[countBelow(this._lineEnds, end)] ?? Infinity;
    return closer < limit ? closer + end - pos : undefined;
  }

  private _pairsAll(text: string, runs: readonly Range[]): boolean {
    let spanEnd: number | undefined = 0;
    for (const { pos, end } of runs) {
      const start = pos >= spanEnd && isEscaped(text, pos) ? pos + 1 : pos;
      if (start >= spanEnd && start < end) spanEnd = this.endOfSpan({ pos: start, end });
      if (spanEnd === undefined) return false;
    }
    return true;
  }
}

/** The code that stands between the delimiters of a span. */
export function codeIn(content: string): string {
  const code = content.replace(/\n[ \t]*/g, ' ');
  return code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code) ? code.slice(1, -1) : code;
}
