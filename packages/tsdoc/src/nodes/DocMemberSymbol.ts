import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import type { DocDeclarationReference } from './DocDeclarationReference.js';
import { adopt, DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { CHILD, childrenOf, keepExcerpts, type Layout } from './parts.js';

/** Constructor parameters for {@link DocMemberSymbol}. */
export interface IDocMemberSymbolParameters extends IDocNodeParameters {
  symbolReference: DocDeclarationReference;
}

/** Constructor parameters for {@link DocMemberSymbol}, as tokens. */
export interface IDocMemberSymbolParsedParameters extends IDocNodeParsedParameters {
  leftBracketExcerpt: TokenSequence;
  spacingAfterLeftBracketExcerpt?: TokenSequence;
  symbolReference: DocDeclarationReference;
  rightBracketExcerpt: TokenSequence;
}

const LAYOUT: Layout<keyof IDocMemberSymbolParsedParameters> = [
  ['leftBracketExcerpt', ExcerptKind.DocMemberSymbol_LeftBracket],
  ['spacingAfterLeftBracketExcerpt', ExcerptKind.Spacing],
  ['symbolReference', CHILD],
  ['rightBracketExcerpt', ExcerptKind.DocMemberSymbol_RightBracket],
];

/** A member that is named by a symbol, such as `[Symbol.iterator]`. */
export class DocMemberSymbol extends DocNode {
  private readonly _symbolReference: DocDeclarationReference;

  public constructor(parameters: IDocMemberSymbolParameters | IDocMemberSymbolParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
    this._symbolReference = adopt(this, parameters.symbolReference);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.MemberSymbol;
  }

  /** The declaration of the symbol. */
  public get symbolReference(): DocDeclarationReference {
    return this._symbolReference;
  }

  /** The text between the brackets, in its standard spelling. */
  public get symbolText(): string {
    return this._symbolReference.emitAsTsdoc();
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return childrenOf(this, LAYOUT, this._symbolReference);
  }
}
