import type { DocNode } from '../nodes/DocNode.js';
import type { TextRange } from '../text/TextRange.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import type { Facts } from './problems.js';
import type { TSDocMessageId } from './TSDocMessageId.js';

/** What is wrong and where. `messageText` is the sentence, without the place. */
export interface IParserMessageParameters {
  /** The kind of problem. */
  messageId: TSDocMessageId;
  /** The sentence, without its place. */
  messageText: string;
  /** Where the problem lies. */
  textRange: TextRange;
  /** The tokens there, if the comment has any. */
  tokenSequence?: TokenSequence;
  /** The node that it is about, if there is one. */
  docNode?: DocNode;
}

/** A problem in a comment or a configuration file. */
export class ParserMessage {
  /** The kind of problem. */
  public readonly messageId: TSDocMessageId;
  /** Where it is. */
  public readonly textRange: TextRange;
  /** The tokens there, if known. */
  public readonly tokenSequence: TokenSequence | undefined;
  /** The node there, if any. */
  public readonly docNode: DocNode | undefined;

  /** The parser puts its finding here, so that a sentence nobody reads is never written. @internal */
  public _wording: string | { readonly facts: Facts; toString(): string };

  public constructor(parameters: IParserMessageParameters) {
    this.messageId = parameters.messageId;
    this.textRange = parameters.textRange;
    this.tokenSequence = parameters.tokenSequence;
    this.docNode = parameters.docNode;
    this._wording = parameters.messageText;
  }

  /** What is wrong, without the place. */
  public get unformattedText(): string {
    return this._wording.toString();
  }

  /** What is wrong, after the place as `(line,column): `. */
  public get text(): string {
    const { textRange } = this;
    const sentence = this.unformattedText || 'This problem has no description.';
    if (textRange.end === 0) return sentence;
    const { line, column } = textRange.getLocation(textRange.pos);
    return `(${line},${column}): ${sentence}`;
  }

  /** The same as `text`. */
  public toString(): string {
    return this.text;
  }
}

/**
 * What a message says, as data, so that a fix agrees with it and never has to read its wording. A message
 * that the parser did not make has no facts.
 */
export function factsOf(message: ParserMessage): Facts {
  return typeof message._wording === 'string' ? {} : message._wording.facts;
}
