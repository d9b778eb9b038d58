import { adopt, type DocNode } from '../nodes/DocNode.js';
import type { DocSection } from '../nodes/DocSection.js';
import { skipWhitespace } from '../text/characters.js';
import { appended } from '../text/lists.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';
import { makeParagraph } from './make.js';

/**
 * Fills one section after another with paragraphs and fenced code.
 *
 * ```
 * paragraph  =  blank-line* text-line+ blank-line*
 * ```
 * A line is blank if it has only whitespace and tags that belong to the comment, such as modifiers.
 */
export class SectionBuilder {
  private readonly _source: CommentSource;
  private _section: DocSection;

  private _paragraphStart: number;
  private _constructs: DocNode[] | undefined = undefined;
  /** How many positions of the paragraph are taken by tags that belong to the comment. */
  private _liftedLength = 0;
  private _paragraphHasText = false;
  private _hasTrailingBlank = false;

  private _lineStart: number;
  private _lineHasText = false;

  public constructor(source: CommentSource, section: DocSection) {
    this._source = source;
    this._section = section;
    this._paragraphStart = this._lineStart = source.firstPosition;
    section._place(source, this._lineStart, this._lineStart);
  }

  /** Adds prose within one line. */
  public addProse(from: number, to: number): void {
    if (!this._lineHasText && skipWhitespace(this._source.buffer, from, to) < to) this._noteText();
  }

  /** Adds a node to the current paragraph. */
  public addInline(node: DocNode): void {
    if (!this._lineHasText) this._noteText();
    this._constructs = appended(this._constructs, node);
  }

  /** Steps over a tag that belongs to the comment. */
  public addLifted(tag: DocNode): void {
    this._constructs = appended(this._constructs, tag);
    this._liftedLength += tag._to - tag._from;
  }

  /** Adds a line end, given the position after it. */
  public endLine(nextLineStart: number): void {
    this._hasTrailingBlank = this._paragraphHasText && !this._lineHasText;
    this._lineStart = nextLineStart;
    this._lineHasText = false;
  }

  /** Adds a node that stands between paragraphs. */
  public addFence(node: DocNode): void {
    this._endParagraph(node._from);
    this._append(node);
    this._startParagraph(node._to);
  }

  /** Ends the current section, and the block that it is the content of. */
  public endSection(end: number): void {
    this._endParagraph(end);
    this._section._to = end;
    if (this._section.parent) this._section.parent._to = end;
  }

  /** Goes on in another section. */
  public startSection(section: DocSection, start: number): void {
    this._section = section._place(this._source, start, start);
    this._startParagraph(start);
  }

  private _noteText(): void {
    if (this._hasTrailingBlank) this._breakParagraph();
    this._paragraphHasText = this._lineHasText = true;
  }

  /** Starts a paragraph with the current line, and moves into it the lifted tags that the line starts with. */
  private _breakParagraph(): void {
    const start = this._lineStart;
    const constructs = this._constructs;
    const moved = constructs?.splice(constructs.findLastIndex((node) => node._from < start) + 1);
    this._endParagraph(start);
    this._startParagraph(start);
    if (moved) for (const tag of moved) this.addLifted(tag);
  }

  private _startParagraph(start: number): void {
    this._paragraphStart = this._lineStart = start;
    this._constructs = undefined;
    this._liftedLength = 0;
    this._paragraphHasText = this._lineHasText = this._hasTrailingBlank = false;
  }

  private _endParagraph(end: number): void {
    if (!this._paragraphHasText && end - this._paragraphStart === this._liftedLength) return;
    const paragraph = makeParagraph(this._source, this._paragraphStart, end);
    if (this._constructs) {
      for (const node of this._constructs) adopt(paragraph, node);
      paragraph._constructs = this._constructs;
    }
    this._append(paragraph);
  }

  private _append(node: DocNode): void {
    this._section._childList = appended(this._section._childList, adopt(this._section, node));
  }
}
