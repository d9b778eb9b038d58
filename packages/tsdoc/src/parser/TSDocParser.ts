import { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import { TextRange } from '../text/TextRange.js';
import { parseComment } from './comment.js';
import type { ParserContext } from './ParserContext.js';

/**
 * Parses doc comments. Any text gives a tree and messages, never an exception.
 *
 * @example
 * ```ts
 * const { docComment, log } = new TSDocParser().parseString('/** @param grams The weight *\/');
 * docComment.params.count; // => 1
 * log.messages[0].messageId; // => 'tsdoc-param-tag-missing-hyphen'
 * ```
 */
export class TSDocParser {
  /** The dialect, tags and checks that it works with. */
  public readonly configuration: TSDocConfiguration;

  public constructor(configuration?: TSDocConfiguration) {
    this.configuration = configuration ?? new TSDocConfiguration();
  }

  /** Parses the comment at the start of a string. */
  public parseString(text: string): ParserContext {
    return this.parseRange(TextRange.fromString(text));
  }

  /** Parses the comment at the start of a range. Ranges in the result point into the same buffer. */
  public parseRange(range: TextRange): ParserContext {
    return parseComment(this.configuration, range);
  }
}
