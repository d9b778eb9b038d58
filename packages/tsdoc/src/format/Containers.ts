/** An open quotation. An open list item is the number of columns by which its content is indented. */
const QUOTATION = 0;
const CODE_INDENT = 4;
const TAB_STOP = 4;
/** Each line is matched against every open container, so their number is bounded. */
const MOST_DEPTH = 32;
const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
/** The only items that can interrupt a paragraph. */
const FIRST_ITEM = /(?:[-+*]|0*1[.)])[ \t]/y;

/** Where the text of a line starts, after the marks and indentation of its containers. */
export interface LineStart {
  readonly textStart: number;
  /** The columns between the innermost container and the text. */
  readonly indent: number;
}

/** The start of a line, and what it did to the containers. */
export interface Entry extends LineStart {
  readonly opensContainer: boolean;
  /** Whether the line lacks the marks of some containers, which stay open in case it continues a paragraph. */
  readonly isLazy: boolean;
}

/** The quotations and list items of Markdown that are open, from one line to the next. */
export class Containers {
  private readonly _open: number[] = [];
  private _matched = 0;
  /** Whether the innermost container is an item with no text yet, which a blank line ends. */
  private _endsAtBlank = false;

  private _line = '';
  /** The offset and the column of the next character that is not spacing. */
  private _offset = 0;
  private _column = 0;
  /** The column at which the content of the latest container starts. */
  private _base = 0;

  /** Whether a text is a horizontal rule. */
  public static isRule(text: string): boolean {
    return /^(?:-[- \t]*|\*[* \t]*|_[_ \t]*)$/.test(text) && text.replace(/[ \t]/g, '').length >= 3;
  }

  /** Reads a line that cannot open a container; `undefined` if it is not within all that are open. */
  public match(line: string): LineStart | undefined {
    this._matchOpen(line);
    return this._matched === this._open.length
      ? { textStart: this._offset, indent: this._indent }
      : undefined;
  }

  /** Reads a line, and opens and closes containers as it says. */
  public enter(line: string, inParagraph: boolean): Entry {
    this._matchOpen(line);
    if (this._endsAtBlank && this._atEnd) this._matched = Math.min(this._matched, this._open.length - 1);
    let opensContainer = false;
    while (this._indent < CODE_INDENT && this._matched < MOST_DEPTH) {
      const interrupts = inParagraph && !opensContainer && this._matched === this._open.length;
      const container = this._takeQuotationMark() ? QUOTATION : this._takeListMarker(interrupts);
      if (container === undefined) break;
      this.closeUnmatched();
      this._matched = this._open.push(container);
      opensContainer = true;
    }
    if (!inParagraph) this.closeUnmatched();
    this._endsAtBlank = opensContainer && this._atEnd && this._open.at(-1) !== QUOTATION;
    const indent = this._matched < MOST_DEPTH ? this._indent : CODE_INDENT;
    return { textStart: this._offset, indent, opensContainer, isLazy: this._matched < this._open.length };
  }

  /** Closes the containers that the latest line was not in. */
  public closeUnmatched(): void {
    this._open.length = this._matched;
  }

  private get _indent(): number {
    return this._column - this._base;
  }

  private get _atEnd(): boolean {
    return this._offset === this._line.length;
  }

  private _matchOpen(line: string): void {
    this._line = line;
    this._offset = this._column = this._base = this._matched = 0;
    this._advance(0);
    for (const container of this._open) {
      if (container === QUOTATION) {
        if (this._indent >= CODE_INDENT || !this._takeQuotationMark()) return;
      } else if (!this._atEnd) {
        if (this._indent < container) return;
        this._base += container;
      }
      this._matched++;
    }
  }

  private _takeQuotationMark(): boolean {
    if (this._line[this._offset] !== '>') return false;
    const markEnd = this._column + 1;
    this._advance(1);
    this._base = Math.min(this._column, markEnd + 1);
    return true;
  }

  /** Returns the indentation of the item's content. */
  private _takeListMarker(interruptsParagraph: boolean): number | undefined {
    LIST_MARKER.lastIndex = FIRST_ITEM.lastIndex = this._offset;
    const marker = LIST_MARKER.exec(this._line)?.[0];
    if (!marker || (interruptsParagraph && !FIRST_ITEM.test(this._line))) return undefined;
    if (Containers.isRule(this._line.slice(this._offset))) return undefined;
    const outerBase = this._base;
    const markerEnd = this._column + marker.length;
    this._advance(marker.length);
    this._base = this._atEnd || this._column - markerEnd > CODE_INDENT ? markerEnd + 1 : this._column;
    return this._base - outerBase;
  }

  /** Moves past some characters, and the spacing after them. */
  private _advance(length: number): void {
    this._column += length;
    for (this._offset += length; ; this._offset++) {
      const character = this._line[this._offset];
      if (character === ' ') this._column++;
      else if (character === '\t') this._column += TAB_STOP - (this._column % TAB_STOP);
      else return;
    }
  }
}
