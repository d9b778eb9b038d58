import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import type { DocDeclarationReference } from './DocDeclarationReference.js';
import { adopt, DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { CHILD, childrenOf, type ExcerptCuts, type Excerpts, keepExcerpts, type Layout } from './parts.js';

/** The declaration of the symbol that names a new member. */
export interface IDocMemberSymbolParameters extends IDocNodeParameters {
  /** The reference between the brackets. */
  symbolReference: DocDeclarationReference;
}

/** The brackets around the reference to a symbol. */
export interface IDocMemberSymbolParsedParameters extends IDocNodeParsedParameters {
  /** The `[` before the reference. */
  leftBracketExcerpt: TokenSequence;
  /** The spacing after the left bracket. */
  spacingAfterLeftBracketExcerpt?: TokenSequence;
  /** The reference between the brackets. */
  symbolReference: DocDeclarationReference;
  /** The `]` after the reference. */
  rightBracketExcerpt: TokenSequence;
}

type MemberSymbolCuts = ExcerptCuts<IDocMemberSymbolParsedParameters> & { symbolReference: number };

const LAYOUT: Layout<keyof MemberSymbolCuts> = [
  ['leftBracket', ExcerptKind.DocMemberSymbol_LeftBracket],
  ['spacingAfterLeftBracket', ExcerptKind.Spacing],
  ['symbolReference', CHILD],
  ['rightBracket', ExcerptKind.DocMemberSymbol_RightBracket],
];

/** A member that is named by a symbol, such as `[Symbol.iterator]`. */
export class DocMemberSymbol extends DocNode {
  /** @internal */
  declare public _parts: MemberSymbolCuts | Excerpts | undefined;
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
