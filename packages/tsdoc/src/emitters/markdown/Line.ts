import { RULE } from './linePatterns.js';

/** A quotation or a list item. */
export interface Container {
  /** `>`, a bullet, or a number with its dot or parenthesis. */
  readonly marker: string;
  /** The indentation that a later line needs to stay in a list item. */
  readonly width: number;
  /** An item that starts with a blank line ends at a second one. */
  isEmpty: boolean;
}

/** The indentation that makes a line code. */
export const CODE_INDENT = 4;

/** How deep containers nest. Further markers are text, which keeps the work for a line bounded. */
export const MOST_DEPTH = 32;

const TAB_WIDTH = 4;
const LIST_MARKER = /^(?:[-+*]|(\d{1,9})[.)])(?=[ \t]|$)/;

/** A line of Markdown, from which the markers and the indentation of its containers are taken in turn. */
export class Line {
  /** How many columns have been taken. */
  public column = 0;
  /** What is left, with its indentation. */
  public rest: string;

  public constructor(text: string) {
    this.rest = text.trimEnd();
  }

  /** What is left, without its indentation. */
  public get words(): string {
    return this.rest.replace(/^[ \t]+/, '');
  }

  /** How many columns of indentation are left. */
  public get indent(): number {
    let column = this.column;
    for (const character of this.rest) {
      if (character === ' ') column++;
      else if (character === '\t') column += TAB_WIDTH - (column % TAB_WIDTH);
      else break;
    }
    return column - this.column;
  }

  /** Takes up to so many columns of indentation. What remains of a tab becomes spaces. */
  public takeIndent(columns: number): void {
    const goal = this.column + columns;
    let length = 0;
    for (; this.column < goal && (this.rest[length] === ' ' || this.rest[length] === '\t'); length++) {
      this.column += this.rest[length] === ' ' ? 1 : TAB_WIDTH - (this.column % TAB_WIDTH);
    }
    this.rest = ' '.repeat(Math.max(this.column - goal, 0)) + this.rest.slice(length);
    this.column = Math.min(this.column, goal);
  }

  /** Takes what keeps the line in an open container, if the line has it. */
  public continues(container: Container): boolean {
    if (container.marker === '>') return this._takeQuotationMark();
    if (this.rest === '') return !container.isEmpty;
    if (this.indent < container.width) return false;
    this.takeIndent(container.width);
    container.isEmpty = false;
    return true;
  }

  /** Takes a marker. Only an item with text, and no number but 1, may interrupt a paragraph. */
  public opens(isInParagraph: boolean): Container | undefined {
    if (this._takeQuotationMark()) return { marker: '>', width: 0, isEmpty: false };
    const { words, column: start } = this;
    const [marker, number = '1'] = LIST_MARKER.exec(words) ?? [];
    if (!marker || this.indent >= CODE_INDENT || RULE.test(words)) return undefined;
    const isEmpty = words === marker;
    if (isInParagraph && (isEmpty || Number(number) !== 1)) return undefined;

    this._takeMarker(marker);
    const gap = isEmpty || this.indent > CODE_INDENT ? 1 : this.indent;
    const width = this.column + gap - start;
    this.takeIndent(gap);
    return { marker, width, isEmpty };
  }

  private _takeQuotationMark(): boolean {
    if (!this.words.startsWith('>') || this.indent >= CODE_INDENT) return false;
    this._takeMarker('>');
    this.takeIndent(1);
    return true;
  }

  private _takeMarker(marker: string): void {
    this.column += this.indent + marker.length;
    this.rest = this.words.slice(marker.length);
  }
}
