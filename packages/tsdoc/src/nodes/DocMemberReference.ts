import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import type { DocMemberIdentifier } from './DocMemberIdentifier.js';
import type { DocMemberSelector } from './DocMemberSelector.js';
import type { DocMemberSymbol } from './DocMemberSymbol.js';
import { adopt, DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { CHILD, childrenOf, type ExcerptCuts, type Excerpts, keepExcerpts, type Layout } from './parts.js';

/** One new step of a reference: a name or a symbol, and perhaps a selector. */
export interface IDocMemberReferenceParameters extends IDocNodeParameters {
  /** Whether a dot leads to this step, as to all but the first. */
  hasDot: boolean;
  /** The name of the step, unless it is a symbol. */
  memberIdentifier?: DocMemberIdentifier;
  /** The symbol of the step, unless it has a name. */
  memberSymbol?: DocMemberSymbol;
  /** What picks one of the declarations that share the name. */
  selector?: DocMemberSelector;
}

/** The punctuation and spacing of one step of a reference, around its name and selector. */
export interface IDocMemberReferenceParsedParameters extends IDocNodeParsedParameters {
  /** The `.` that leads to this step. */
  dotExcerpt?: TokenSequence;
  /** The spacing after the dot. */
  spacingAfterDotExcerpt?: TokenSequence;
  /** The `(` of a step that has a selector. */
  leftParenthesisExcerpt?: TokenSequence;
  /** The spacing after the left parenthesis. */
  spacingAfterLeftParenthesisExcerpt?: TokenSequence;
  /** The name of the step, unless it is a symbol. */
  memberIdentifier?: DocMemberIdentifier;
  /** The symbol of the step, unless it has a name. */
  memberSymbol?: DocMemberSymbol;
  /** The spacing after the name or symbol. */
  spacingAfterMemberExcerpt?: TokenSequence;
  /** The `:` before the selector. */
  colonExcerpt?: TokenSequence;
  /** The spacing after the colon. */
  spacingAfterColonExcerpt?: TokenSequence;
  /** What picks one of the declarations that share the name. */
  selector?: DocMemberSelector;
  /** The spacing after the selector. */
  spacingAfterSelectorExcerpt?: TokenSequence;
  /** The `)` of a step that has a selector. */
  rightParenthesisExcerpt?: TokenSequence;
  /** The spacing after the right parenthesis. */
  spacingAfterRightParenthesisExcerpt?: TokenSequence;
}

type MemberReferenceCuts = ExcerptCuts<IDocMemberReferenceParsedParameters> & {
  memberIdentifier: number;
  selector?: number;
  callOrMeaning?: number;
};

const LAYOUT: Layout<keyof MemberReferenceCuts> = [
  ['dot', ExcerptKind.MemberReference_Dot],
  ['spacingAfterDot', ExcerptKind.Spacing],
  ['leftParenthesis', ExcerptKind.MemberReference_LeftParenthesis],
  ['spacingAfterLeftParenthesis', ExcerptKind.Spacing],
  ['memberIdentifier', CHILD],
  ['spacingAfterMember', ExcerptKind.Spacing],
  ['colon', ExcerptKind.MemberReference_Colon],
  ['spacingAfterColon', ExcerptKind.Spacing],
  ['selector', CHILD],
  ['spacingAfterSelector', ExcerptKind.Spacing],
  ['rightParenthesis', ExcerptKind.MemberReference_RightParenthesis],
  ['spacingAfterRightParenthesis', ExcerptKind.Spacing],
  ['callOrMeaning', ExcerptKind.NonstandardText],
];

/** One step of a declaration reference, such as `.spin` or `.(spin:static)`. */
export class DocMemberReference extends DocNode {
  /** @internal */
  declare public _parts: MemberReferenceCuts | Excerpts | undefined;
  private readonly _hasDot: boolean;
  private readonly _memberIdentifier: DocMemberIdentifier | undefined;
  private readonly _memberSymbol: DocMemberSymbol | undefined;
  private readonly _selector: DocMemberSelector | undefined;

  public constructor(parameters: IDocMemberReferenceParameters | IDocMemberReferenceParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
    this._hasDot = DocNode.isParsedParameters(parameters)
      ? Boolean(parameters.dotExcerpt)
      : parameters.hasDot;
    this._memberIdentifier = adopt(this, parameters.memberIdentifier);
    this._memberSymbol = adopt(this, parameters.memberSymbol);
    this._selector = adopt(this, parameters.selector);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.MemberReference;
  }

  /** Whether a dot comes before it, as for every step but the first. */
  public get hasDot(): boolean {
    return this._hasDot;
  }

  /** The name, unless the member is named by a symbol. */
  public get memberIdentifier(): DocMemberIdentifier | undefined {
    return this._memberIdentifier;
  }

  /** The symbol, unless the member has a plain name. */
  public get memberSymbol(): DocMemberSymbol | undefined {
    return this._memberSymbol;
  }

  /** What picks one of several declarations with this name. */
  public get selector(): DocMemberSelector | undefined {
    return this._selector;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return childrenOf(this, LAYOUT, this._memberIdentifier ?? this._memberSymbol, this._selector);
  }
}
