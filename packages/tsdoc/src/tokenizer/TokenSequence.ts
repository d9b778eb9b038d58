import type { ParserContext } from '../parser/ParserContext.js';
import { TextRange } from '../text/TextRange.js';
import type { CommentSource } from './CommentSource.js';
import type { Token } from './Token.js';

/** A run of a parse's tokens, from `startIndex` up to but without `endIndex`. */
export interface ITokenSequenceParameters {
  /** The parse whose tokens are meant. */
  parserContext: ParserContext;
  /** The index of the first token. */
  startIndex: number;
  /** The index after the last token. */
  endIndex: number;
}

/** Consecutive tokens of a parsed comment. Unlike a {@link TextRange}, it skips the stars between lines. */
export class TokenSequence {
  /** The parse that the tokens come from. */
  public readonly parserContext: ParserContext;

  // A caller's sequence holds two token indices. The parser's holds two positions in a source, so that
  // tokens are made only when someone asks for them.
  private _source: CommentSource | undefined = undefined;
  private _from: number;
  private _to: number;

  public constructor({ parserContext, startIndex, endIndex }: ITokenSequenceParameters) {
    if (startIndex < 0 || endIndex < startIndex || (endIndex > 0 && endIndex > parserContext.tokens.length)) {
      const count = parserContext.tokens.length;
      throw new RangeError(`${startIndex}..${endIndex} is not a sequence within ${count} tokens.`);
    }
    this.parserContext = parserContext;
    this._from = startIndex;
    this._to = endIndex;
  }

  /** A sequence without tokens. */
  public static createEmpty(parserContext: ParserContext): TokenSequence {
    return new TokenSequence({ parserContext, startIndex: 0, endIndex: 0 });
  }

  /** The tokens between two positions. @internal */
  public static _between(source: CommentSource, from: number, to: number): TokenSequence {
    const sequence = TokenSequence.createEmpty(source.context);
    sequence._source = source;
    sequence._from = from;
    sequence._to = to;
    return sequence;
  }

  /** The index of the first token in `parserContext.tokens`. */
  public get startIndex(): number {
    return this._source?.tokenIndexAt(this._from) ?? this._from;
  }

  /** The index after the last token. */
  public get endIndex(): number {
    return this._source?.tokenIndexAt(this._to) ?? this._to;
  }

  /** The tokens. */
  public get tokens(): ReadonlyArray<Token> {
    return this.parserContext.tokens.slice(this.startIndex, this.endIndex);
  }

  /** Another sequence of the same comment. */
  public getNewSequence(startIndex: number, endIndex: number): TokenSequence {
    return new TokenSequence({ parserContext: this.parserContext, startIndex, endIndex });
  }

  /** The range from the first token to the last, with any stars between lines. */
  public getContainingTextRange(): TextRange {
    if (this.isEmpty()) return TextRange.empty;
    if (this._source) return this._source.range(this._from, this._to);
    const { tokens, sourceRange } = this.parserContext;
    return sourceRange.getNewRange(tokens[this._from].range.pos, tokens[this._to - 1].range.end);
  }

  /** Whether the sequence has no tokens. */
  public isEmpty(): boolean {
    return this._from === this._to;
  }

  /** The text of the tokens. */
  public toString(): string {
    return this._source?.text(this._from, this._to) ?? this.tokens.join('');
  }
}
