import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { isDigit } from '../text/characters.js';
import { tokenKindAt } from '../tokenizer/tokenize.js';
import { TokenKind } from '../tokenizer/TokenKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { isSystemSelector } from './DocMemberSelector.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, type Excerpts, excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** A new name, without quotes. It gets them where it needs them. */
export interface IDocMemberIdentifierParameters extends IDocNodeParameters {
  /** The name, without quotes. */
  identifier: string;
}

/** The tokens of a name, and of any quotes around it. */
export interface IDocMemberIdentifierParsedParameters extends IDocNodeParsedParameters {
  /** The quote before the name. */
  leftQuoteExcerpt?: TokenSequence;
  /** Where the name is written, without quotes. */
  identifierExcerpt: TokenSequence;
  /** The quote after the name. */
  rightQuoteExcerpt?: TokenSequence;
}

type MemberIdentifierCuts = ExcerptCuts<IDocMemberIdentifierParsedParameters>;

const LAYOUT: Layout<keyof MemberIdentifierCuts> = [
  ['leftQuote', ExcerptKind.MemberIdentifier_LeftQuote],
  ['identifier', ExcerptKind.MemberIdentifier_Identifier],
  ['rightQuote', ExcerptKind.MemberIdentifier_RightQuote],
];

/** The name of a member in a declaration reference. */
export class DocMemberIdentifier extends DocNode {
  /** @internal */
  declare public _parts: MemberIdentifierCuts | Excerpts | undefined;
  private readonly _identifier: string;

  public constructor(parameters: IDocMemberIdentifierParameters | IDocMemberIdentifierParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
    this._identifier = DocNode.isParsedParameters(parameters)
      ? parameters.identifierExcerpt.toString()
      : parameters.identifier;
  }

  /** Whether a name can be written without quotes. */
  public static isValidIdentifier(identifier: string): boolean {
    for (let index = 0; index < identifier.length; index++) {
      const kind = tokenKindAt(identifier, index);
      if (kind !== TokenKind.AsciiWord && kind !== TokenKind.DollarSign) return false;
    }
    return identifier !== '' && !isDigit(identifier.charCodeAt(0)) && !isSystemSelector(identifier);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.MemberIdentifier;
  }

  /** The name, without quotes. */
  public get identifier(): string {
    return this._identifier;
  }

  /** Whether it was written in quotes or, for a built node, needs them. */
  public get hasQuotes(): boolean {
    return this._parts
      ? partText(this, LAYOUT, 'leftQuote') !== undefined
      : !DocMemberIdentifier.isValidIdentifier(this._identifier);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
