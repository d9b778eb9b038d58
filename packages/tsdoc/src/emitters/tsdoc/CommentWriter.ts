const enum LineState {
  /** Nothing is written yet, not even the opening delimiter. */
  BeforeComment,
  /** A line has ended, and the next has no star yet. */
  Ended,
  /** The current line has text. */
  Open,
}

/** Writes lines of text with a comment's framing around them. Nothing written gives no comment at all. */
export class CommentWriter {
  private readonly _eol: string;
  private _text = '';
  private _state = LineState.BeforeComment;
  private _followsText = false;

  public constructor(eol: string) {
    this._eol = eol;
  }

  /** Whether the current line has text. */
  public get isMidLine(): boolean {
    return this._state === LineState.Open;
  }

  /** Writes text that has no line break. */
  public writeInLine(text: string): void {
    if (text === '') return;
    if (this._state === LineState.BeforeComment) this._text = '/**' + this._eol;
    this._text += this._state === LineState.Open ? text : ' * ' + text;
    this._state = LineState.Open;
  }

  /** Writes text that may have line breaks. */
  public write(text: string): void {
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      this.writeInLine(text.slice(start, end > start && text[end - 1] === '\r' ? end - 1 : end));
      this.breakLine();
      start = end + 1;
    }
    this.writeInLine(text.slice(start));
  }

  /** Ends the current line, even an empty one. */
  public breakLine(): void {
    if (this._state === LineState.BeforeComment) this._text = '/**' + this._eol;
    this._followsText = this._state === LineState.Open;
    this._text += this._followsText ? this._eol : ' *' + this._eol;
    this._state = LineState.Ended;
  }

  /** Makes sure that the next text starts a line. */
  public startLine(): void {
    if (this._state === LineState.Open) this.breakLine();
  }

  /** Makes sure that a blank line parts the next text from any before it. */
  public skipLine(): void {
    this.startLine();
    if (this._followsText) this.breakLine();
  }

  /** Closes the comment and returns it. */
  public finish(): string {
    this.startLine();
    return this._state === LineState.BeforeComment ? '' : this._text + ' */' + this._eol;
  }
}
