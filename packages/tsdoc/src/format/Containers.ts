import { CODE_INDENT, type Container, Line, MOST_DEPTH } from '../emitters/markdown/Line.js';

/** Where the text of a line starts, and what the line did to the containers. */
interface Entry {
  /** The offset after the marks and indentation of its containers. */
  readonly textStart: number;
  /** The columns between the innermost container and the text. */
  readonly indent: number;
  readonly opensContainer: boolean;
  /** Whether the line lacks the marks of some containers, which stay open in case it continues a paragraph. */
  readonly isLazy: boolean;
}

/** The quotations and list items of Markdown that are open, from one line to the next. */
export class Containers {
  private readonly _open: Container[] = [];
  private _matched = 0;

  /** Reads a line that cannot open a container; `undefined` if it is not within all that are open. */
  public match(text: string): Line | undefined {
    const line = this._matchOpen(text);
    return this._isWithinAll ? line : undefined;
  }

  /** Reads a line, and opens and closes containers as it says. */
  public enter(text: string, inParagraph: boolean): Entry {
    const line = this._matchOpen(text);
    let opensContainer = false;
    while (this._matched < MOST_DEPTH) {
      const container = line.opens(inParagraph && !opensContainer && this._isWithinAll);
      if (!container) break;
      this.closeUnmatched();
      this._matched = this._open.push(container);
      opensContainer = true;
    }
    if (!inParagraph) this.closeUnmatched();
    const { words } = line;
    const textStart = words ? text.trimEnd().length - words.length : text.length;
    const indent = this._matched < MOST_DEPTH ? line.indent : CODE_INDENT;
    return { textStart, indent, opensContainer, isLazy: !this._isWithinAll };
  }

  /** Closes the containers that the latest line was not in. */
  public closeUnmatched(): void {
    this._open.length = this._matched;
  }

  private get _isWithinAll(): boolean {
    return this._matched === this._open.length;
  }

  private _matchOpen(text: string): Line {
    const line = new Line(text);
    const firstClosed = this._open.findIndex((container) => !line.continues(container));
    this._matched = firstClosed < 0 ? this._open.length : firstClosed;
    return line;
  }
}
