import type { TextRange } from '../text/TextRange.js';
import { TokenKind } from './TokenKind.js';

/** The smallest unit of a comment's content. A token never crosses a line end. */
export class Token {
  /** What the token is. */
  public readonly kind: TokenKind;
  /** Its characters. */
  public readonly range: TextRange;
  /** The line that it stands on, without the comment's framing. */
  public readonly line: TextRange;

  public constructor(kind: TokenKind, range: TextRange, line: TextRange) {
    this.kind = kind;
    this.range = range;
    this.line = line;
  }

  /** The token's text, which for a `Newline` is a line feed. */
  public toString(): string {
    return this.kind === TokenKind.Newline ? '\n' : this.range.toString();
  }
}
