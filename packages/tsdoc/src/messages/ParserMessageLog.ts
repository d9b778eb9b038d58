import type { DocErrorText } from '../nodes/DocErrorText.js';
import type { DocNode } from '../nodes/DocNode.js';
import type { TextRange } from '../text/TextRange.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { ParserMessage } from './ParserMessage.js';
import type { TSDocMessageId } from './TSDocMessageId.js';

/** The messages of one parse, in the order in which they were found. */
export class ParserMessageLog {
  private readonly _messages: ParserMessage[] = [];

  /** Every message. */
  public get messages(): ReadonlyArray<ParserMessage> {
    return this._messages;
  }

  /** Adds a message. */
  public addMessage(parserMessage: ParserMessage): void {
    this._messages.push(parserMessage);
  }

  /** Adds a message about a range of text. */
  public addMessageForTextRange(messageId: TSDocMessageId, messageText: string, textRange: TextRange): void {
    this.addMessage(new ParserMessage({ messageId, messageText, textRange }));
  }

  /** Adds a message about some tokens. */
  public addMessageForTokenSequence(
    messageId: TSDocMessageId,
    messageText: string,
    tokenSequence: TokenSequence,
    docNode?: DocNode,
  ): void {
    const textRange = tokenSequence.getContainingTextRange();
    this.addMessage(new ParserMessage({ messageId, messageText, textRange, tokenSequence, docNode }));
  }

  /** Adds the message that an error node carries. */
  public addMessageForDocErrorText(docErrorText: DocErrorText): void {
    const { messageId, errorMessage, textExcerpt, errorLocation } = docErrorText;
    this.addMessageForTokenSequence(messageId, errorMessage, textExcerpt ?? errorLocation, docErrorText);
  }
}
