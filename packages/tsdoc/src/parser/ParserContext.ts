import type { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import { ParserMessageLog } from '../messages/ParserMessageLog.js';
import { DocComment } from '../nodes/DocComment.js';
import { TextRange } from '../text/TextRange.js';
import type { Token } from '../tokenizer/Token.js';

/** The result of parsing one comment. */
export class ParserContext {
  /** The configuration that was used. */
  public readonly configuration: TSDocConfiguration;
  /** The text that the parser was given. */
  public readonly sourceRange: TextRange;
  /** The tree. It is empty if no comment was found. */
  public readonly docComment: DocComment;
  /** The problems that were found. */
  public readonly log: ParserMessageLog;

  // Only a setter fills these. What is made on first use is kept by the source, so that a context can be frozen.
  private _commentRange: TextRange | undefined = undefined;
  private _lines: TextRange[] | undefined = undefined;
  private _tokens: Token[] | undefined = undefined;

  public constructor(configuration: TSDocConfiguration, sourceRange: TextRange) {
    this.configuration = configuration;
    this.sourceRange = sourceRange;
    this.docComment = new DocComment({ configuration });
    this.log = new ParserMessageLog();
  }

  /** The comment with its delimiters; `TextRange.empty` if none was found. */
  public get commentRange(): TextRange {
    return this._commentRange ?? this.docComment._source?.commentRange ?? TextRange.empty;
  }

  public set commentRange(range: TextRange) {
    this._commentRange = range;
  }

  /** The lines of the comment, without delimiters, leading stars and trailing whitespace. */
  public get lines(): TextRange[] {
    return this._lines ?? this.docComment._source?.lines ?? this._unparsedList('_lines');
  }

  public set lines(lines: TextRange[]) {
    this._lines = lines;
  }

  /** The tokens of those lines. */
  public get tokens(): Token[] {
    return this._tokens ?? this.docComment._source?.tokens ?? this._unparsedList('_tokens');
  }

  public set tokens(tokens: Token[]) {
    this._tokens = tokens;
  }

  /**
   * Where no comment was parsed, a list is empty and a caller may fill it. `Reflect.set` passes a frozen
   * context by.
   */
  private _unparsedList(field: '_lines' | '_tokens'): never[] {
    const list: never[] = [];
    Reflect.set(this, field, list);
    return list;
  }
}
