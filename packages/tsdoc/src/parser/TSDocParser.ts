import { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import { problems, quote } from '../messages/problems.js';
import { TextRange } from '../text/TextRange.js';
import { CommentSource } from '../tokenizer/CommentSource.js';
import { frameComment } from '../tokenizer/framing.js';
import { parseComment } from './comment.js';
import { Cursor } from './Cursor.js';
import { ParserContext } from './ParserContext.js';

/** Parses doc comments. Any text gives a tree and messages, never an exception. */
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
    const context = new ParserContext(this.configuration, range);
    const frame = frameComment(range);
    if ('fault' in frame) {
      const { id, word } = problems[frame.fault];
      context.log.addMessageForTextRange(
        id,
        word(quote(frame.range.toString()), this.configuration),
        frame.range,
      );
    } else {
      parseComment(new Cursor(new CommentSource(context, frame)), context.docComment);
    }
    return context;
  }
}
