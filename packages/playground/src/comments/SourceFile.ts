import { TextRange, TSDocParser, type ParserContext, type TSDocConfiguration } from '@tsdoc-kit/tsdoc';
import { findComments, type Span } from './findComments.js';

/** A doc comment of the source. It is parsed when first asked, and its ranges are offsets into the file. */
export class SourceComment implements Span {
  readonly from: number;
  readonly to: number;
  private parsed: ParserContext | undefined;

  constructor(
    readonly file: SourceFile,
    { from, to }: Span,
  ) {
    this.from = from;
    this.to = to;
  }

  get context(): ParserContext {
    const { text, configuration } = this.file;
    this.parsed ??= new TSDocParser(configuration).parseRange(
      TextRange.fromStringRange(text, this.from, this.to),
    );
    return this.parsed;
  }

  get text(): string {
    return this.file.text.slice(this.from, this.to);
  }

  /** The spaces and tabs right before the comment. */
  get indent(): string {
    const { text } = this.file;
    let start = this.from;
    while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
    return text.slice(start, this.from);
  }
}

/** The source at one moment, as one configuration reads it. */
export class SourceFile {
  readonly comments: readonly SourceComment[];

  constructor(
    readonly text: string,
    readonly configuration: TSDocConfiguration,
  ) {
    this.comments = findComments(text).map((span) => new SourceComment(this, span));
  }

  /** The comment that has the offset between its delimiters. */
  commentAround(offset: number): SourceComment | undefined {
    return this.comments.find(({ from, to, text }) => {
      return from + 3 <= offset && offset <= (text.endsWith('*/') ? to - 2 : to);
    });
  }

  /** The comment at an offset; from code, the one above it, or else the first. */
  commentNear(offset: number): SourceComment | undefined {
    return this.comments.findLast(({ from }) => from <= offset) ?? this.comments[0];
  }
}
