import { isWhitespace } from '../../../text/characters.js';
import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import { isEscaped } from '../../../text/backslashes.js';
import { lineStartOf, type PositionRange } from './gaps.js';

/**
 * A line of the result, without framing. The numbers are indices in the `lineBounds` of the edited comment.
 */
export interface OutputLine {
  text: string;
  /** The parsed line whose start it has. */
  startsAs?: number | undefined;
  /** The parsed line whose end it has. */
  endsAs?: number | undefined;
  /** Whether it belongs to a fence, in which indentation counts. */
  isCode?: boolean;
}

/**
 * Collects lines from copied and new text. Pieces that were neighbours in their source are joined as they
 * were; at every other seam it sees to it that the two sides do not combine into something new.
 */
export class LineWriter {
  private readonly _home: CommentSource | undefined;
  private readonly _lines: OutputLine[] = [];
  private _line: OutputLine = { text: '' };
  /** The latest piece of the current line. Reading the end of the whole text would flatten it each time. */
  private _piece = '';
  private _hasText = false;
  /** What was copied last, unless something was written since. */
  private _copied: PositionRange | undefined = undefined;
  private _padding: PositionRange | undefined = undefined;
  private _needsSpace = false;
  private _inCode = false;

  /** `home` is the comment that is being edited, whose lines keep their framing. */
  public constructor(home: CommentSource | undefined) {
    this._home = home;
  }

  /** Whether the current line has more than spacing. */
  public get hasText(): boolean {
    return this._hasText;
  }

  /** Whether the current line is empty or ends with spacing. */
  public get atWordStart(): boolean {
    return this._piece === '' || isSpacing(this._piece.at(-1)!);
  }

  /** Whether the latest text is what stands right before a position. */
  public isAt(source: CommentSource, position: number): boolean {
    return this._copied?.source === source && this._copied.to === position;
  }

  /** Copies parsed text, with its line ends. */
  public copy(range: PositionRange): void {
    const { source, to } = range;
    const { buffer, lineBounds } = source;
    const isHome = source === this._home;
    if (range.from >= to) return;
    for (let line = source.lineAt(range.from); lineBounds[line] < to; line += 2) {
      const from = Math.max(range.from, lineBounds[line]);
      const end = Math.min(to, lineBounds[line + 1]);
      const text = buffer.slice(from, end);
      this._pad(text, source, from);
      if (isHome && this._piece === '' && from === lineBounds[line]) this._line.startsAs = line;
      this._append(text, from > range.from || this.isAt(source, from));
      if (isHome && end === lineBounds[line + 1]) this._line.endsAs = line;
      if (end >= to) continue;
      // Two spaces make a hard break. A line of the edited comment gets them back with its framing.
      const hasHardBreak = this._home && !isHome && this._hasText && buffer.startsWith('  ', end);
      this.breakLine();
      if (hasHardBreak) this._lines.at(-1)!.text += '  ';
    }
    this._copied = range;
  }

  /** Ends the current line, and copies the blank lines of a gap that has line ends. */
  public copyLineEnds({ source, from, to }: PositionRange): void {
    this.breakLine();
    const secondLine = source.lineBounds[source.lineAt(from) + 2] ?? to;
    this.copy({ source, from: secondLine, to: lineStartOf(source, to) });
  }

  /** Marks the lines that a function writes as code. */
  public asCode(write: () => void): void {
    this._inCode = true;
    write();
    this._line.isCode = true;
    this._inCode = false;
  }

  /** Writes new text, which may have line ends. */
  public write(text: string): void {
    for (const [index, piece] of text.split(/\r\n?|\n/).entries()) {
      if (index > 0) this.breakLine();
      this._pad(piece);
      this._append(piece.replaceAll('*/', '*\\/'), false);
    }
    this._copied = undefined;
  }

  /** Has spacing within a line copied before the next text, unless that brings its own. */
  public offerPadding(padding: PositionRange): void {
    this._padding = padding;
  }

  /** Keeps the next text apart from the latest, unless the two touched in their source. */
  public separate(): void {
    this._needsSpace = true;
  }

  /** Ends the current line, even an empty one. */
  public breakLine(): void {
    this._line.text = this._line.text.trimEnd();
    this._line.isCode ||= this._inCode;
    this._lines.push(this._line);
    this._resetLine();
    this._padding = this._copied = undefined;
  }

  /** Makes sure that the next text starts a line. */
  public startLine(): void {
    if (this._hasText) this.breakLine();
    else this._resetLine();
  }

  /** All the lines. */
  public finish(): OutputLine[] {
    this.startLine();
    return this._lines;
  }

  private _resetLine(): void {
    this._line = { text: '' };
    this._piece = '';
    this._hasText = this._needsSpace = false;
  }

  private _pad(next: string, source?: CommentSource, from = 0): void {
    const padding = this._padding;
    if (!padding || next === '') return;
    this._padding = undefined;
    if (!isWhitespace(next.charCodeAt(0))) this.copy(padding);
    // Text brings only some of it where a no-break space follows a parameter's hyphen and its spacing.
    else if (source === padding.source && from < padding.to) this.copy({ ...padding, to: from });
  }

  private _append(text: string, continuesSource: boolean): void {
    if (text === '') return;
    this._piece = continuesSource ? text : this._seamBefore(text) + text;
    this._line.text += this._piece;
    this._line.endsAs = undefined;
    this._hasText ||= text.trim() !== '';
    this._needsSpace = false;
  }

  private _seamBefore(text: string): string {
    if (this.atWordStart || isSpacing(text[0])) return '';
    if (this._needsSpace) return ' ';
    const closesComment = this._piece.endsWith('*') && text.startsWith('/');
    return closesComment || isEscaped(this._piece, this._piece.length) ? '\\' : '';
  }
}

/** Only these set a tag apart; other whitespace does not. */
function isSpacing(character: string): boolean {
  return character === ' ' || character === '\t';
}
