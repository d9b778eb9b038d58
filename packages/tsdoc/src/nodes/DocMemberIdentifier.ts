import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { isDigit } from '../text/characters.js';
import { tokenKindAt } from '../tokenizer/tokenize.js';
import { TokenKind } from '../tokenizer/TokenKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { isSystemSelector } from './DocMemberSelector.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** Constructor parameters for {@link DocMemberIdentifier}. */
export interface IDocMemberIdentifierParameters extends IDocNodeParameters {
  identifier: string;
}

/** Constructor parameters for {@link DocMemberIdentifier}, as tokens. */
export interface IDocMemberIdentifierParsedParameters extends IDocNodeParsedParameters {
  leftQuoteExcerpt?: TokenSequence;
  identifierExcerpt: TokenSequence;
  rightQuoteExcerpt?: TokenSequence;
}

const LAYOUT: Layout<keyof IDocMemberIdentifierParsedParameters> = [
  ['leftQuoteExcerpt', ExcerptKind.MemberIdentifier_LeftQuote],
  ['identifierExcerpt', ExcerptKind.MemberIdentifier_Identifier],
  ['rightQuoteExcerpt', ExcerptKind.MemberIdentifier_RightQuote],
];

/** Most names have no quotes, and the parser gives those no cuts. */
const UNQUOTED_LAYOUT = LAYOUT.slice(1, 2);

/** The name of a member in a declaration reference. */
export class DocMemberIdentifier extends DocNode {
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
    if (this._source) return this._to - this._from > this._identifier.length;
    return this._parts
      ? partText(this, 0) !== undefined
      : !DocMemberIdentifier.isValidIdentifier(this._identifier);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, this.hasQuotes ? LAYOUT : UNQUOTED_LAYOUT);
  }
}
