import type { ParserContext } from '../parser/ParserContext.js';
import { countBelow, partitionPoint } from '../text/lists.js';
import { TextRange } from '../text/TextRange.js';
import type { Frame } from './framing.js';
import { Token } from './Token.js';
import { tokenEnd, tokenKindAt } from './tokenize.js';
import { TokenKind } from './TokenKind.js';

/**
 * The text of a parsed comment, from which strings, ranges and tokens are made on request.
 *
 * Everything else refers to it by *position*: the offset in the buffer at which a token starts. The `Newline`
 * of a line has the position of the line's end, and the next position is the start of the next line. Nothing
 * is written after the last `Newline`, so `EndOfInput` takes the position one higher.
 */
export class CommentSource {
  public readonly context: ParserContext;
  public readonly buffer: string;
  /** The offsets of the comment, with its delimiters. */
  public readonly start: number;
  public readonly end: number;
  /** The start and the end of each line, in turn. */
  public readonly lineBounds: readonly number[];
  private _commentRange: TextRange | undefined = undefined;
  private _lines: TextRange[] | undefined = undefined;
  private _tokens: Token[] | undefined = undefined;

  public constructor(context: ParserContext, { start, end, lineBounds }: Frame) {
    this.context = context;
    this.buffer = context.sourceRange.buffer;
    this.start = start;
    this.end = end;
    this.lineBounds = lineBounds;
  }

  /** The position of the first token. */
  public get firstPosition(): number {
    return this.lineBounds.length > 0 ? this.lineBounds[0] : this.endOfInput;
  }

  /** The position of the `EndOfInput` token. */
  public get endOfInput(): number {
    const { lineBounds } = this;
    return lineBounds.length > 0 ? lineBounds[lineBounds.length - 1] + 1 : this.end - 2;
  }

  /** The comment with its delimiters. */
  public get commentRange(): TextRange {
    return (this._commentRange ??= TextRange.fromStringRange(this.buffer, this.start, this.end));
  }

  /** A range for each line. */
  public get lines(): TextRange[] {
    return (this._lines ??= this._splitLines());
  }

  /** Every token, with `EndOfInput` last. */
  public get tokens(): Token[] {
    return (this._tokens ??= this._tokenize());
  }

  /** The index in `tokens` of the token at a position. */
  public tokenIndexAt(position: number): number {
    const { tokens } = this;
    if (position > this.endOfInput) return tokens.length;
    const index = partitionPoint(tokens, ({ range }) => range.pos < position);
    return Math.min(index, tokens.length - 1);
  }

  /**
   * The index in `lineBounds` of the start of the line that a position is on; after the last, their count.
   */
  public lineAt(position: number): number {
    return countBelow(this.lineBounds, position) & ~1;
  }

  /** The text of the tokens between two positions, in which each `Newline` is a line feed. */
  public text(from: number, to: number): string {
    const { buffer, lineBounds } = this;
    let text = '';
    for (let line = this.lineAt(from); from < to && line < lineBounds.length; line += 2) {
      const lineEnd = lineBounds[line + 1];
      if (to <= lineEnd) return text + buffer.slice(from, to);
      text += buffer.slice(from, lineEnd) + '\n';
      from = line + 2 < lineBounds.length ? lineBounds[line + 2] : to;
    }
    return text;
  }

  /** The range from the start of the token at `from` to the end of the token before `to`. */
  public range(from: number, to: number): TextRange {
    const line = this.lineAt(to);
    const followsNewline = line > 0 && (line === this.lineBounds.length || to === this.lineBounds[line]);
    const end = followsNewline ? this.lineBounds[line - 1] : to;
    return TextRange.fromStringRange(this.buffer, Math.min(from, end), end);
  }

  private _splitLines(): TextRange[] {
    const { buffer, lineBounds } = this;
    const lines: TextRange[] = [];
    for (let line = 0; line < lineBounds.length; line += 2) {
      lines.push(TextRange.fromStringRange(buffer, lineBounds[line], lineBounds[line + 1]));
    }
    return lines;
  }

  private _tokenize(): Token[] {
    const { buffer } = this;
    const tokens: Token[] = [];
    let line = TextRange.empty;
    for (line of this.context.lines) {
      for (let start = line.pos, end; start < line.end; start = end) {
        end = tokenEnd(buffer, start, line.end);
        tokens.push(new Token(tokenKindAt(buffer, start), line.getNewRange(start, end), line));
      }
      tokens.push(new Token(TokenKind.Newline, line.getNewRange(line.end, line.end), line));
    }
    tokens.push(new Token(TokenKind.EndOfInput, line.getNewRange(line.end, line.end), line));
    return tokens;
  }
}
