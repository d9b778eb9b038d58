import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TSDocMessageId } from '../messages/TSDocMessageId.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** The tokens that open a malformed construct, and what went wrong further on. */
export interface IDocErrorTextParsedParameters extends IDocNodeParsedParameters {
  /** Where the text is written. */
  textExcerpt: TokenSequence;
  /** The kind of problem that was reported. */
  messageId: TSDocMessageId;
  /** The sentence that was reported. */
  errorMessage: string;
  /** Where the problem was noticed, which may be after the text. */
  errorLocation: TokenSequence;
}

const LAYOUT: Layout<keyof ExcerptCuts<IDocErrorTextParsedParameters>> = [['text', ExcerptKind.ErrorText]];

/** Text that starts a malformed construct. What follows it is read as if it were not there. */
export class DocErrorText extends DocNode {
  private readonly _messageId: TSDocMessageId;
  private readonly _errorLocation: TokenSequence;

  /** The parser puts its finding here, so that a sentence nobody reads is never written. @internal */
  public _wording: { toString(): string };

  public constructor(parameters: IDocErrorTextParsedParameters) {
    super(parameters);
    keepExcerpts(this, LAYOUT, parameters);
    this._messageId = parameters.messageId;
    this._errorLocation = parameters.errorLocation;
    this._wording = parameters.errorMessage;
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.ErrorText;
  }

  /** The text as written. */
  public get text(): string {
    return partText(this, LAYOUT, 'text') ?? '';
  }

  /** Its tokens. */
  public get textExcerpt(): TokenSequence | undefined {
    return excerptsOf(this, LAYOUT)[0]?.content;
  }

  /** The kind of problem. */
  public get messageId(): TSDocMessageId {
    return this._messageId;
  }

  /** What is wrong. */
  public get errorMessage(): string {
    return this._wording.toString();
  }

  /** The tokens at which the construct went wrong, which may come after this node. */
  public get errorLocation(): TokenSequence {
    return this._errorLocation;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
