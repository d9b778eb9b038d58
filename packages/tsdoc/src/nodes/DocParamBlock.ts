import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import {
  DocBlock,
  type IDocBlockParameters,
  type IDocBlockParsedParameters,
  typeInBraces,
} from './DocBlock.js';
import { DocNode, fixKind } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { CHILD, childrenOf, keepExcerpts, type Layout, partText } from './parts.js';

/** Constructor parameters for {@link DocParamBlock}. */
export interface IDocParamBlockParameters extends IDocBlockParameters {
  parameterName: string;
}

/** Constructor parameters for {@link DocParamBlock}, as tokens. */
export interface IDocParamBlockParsedParameters extends IDocBlockParsedParameters {
  spacingBeforeParameterNameExcerpt?: TokenSequence;
  unsupportedJsdocTypeBeforeParameterNameExcerpt?: TokenSequence;
  unsupportedJsdocOptionalNameOpenBracketExcerpt?: TokenSequence;
  parameterNameExcerpt: TokenSequence;
  parameterName: string;
  unsupportedJsdocOptionalNameRestExcerpt?: TokenSequence;
  spacingAfterParameterNameExcerpt?: TokenSequence;
  unsupportedJsdocTypeAfterParameterNameExcerpt?: TokenSequence;
  hyphenExcerpt?: TokenSequence;
  spacingAfterHyphenExcerpt?: TokenSequence;
  unsupportedJsdocTypeAfterHyphenExcerpt?: TokenSequence;
}

const LAYOUT: Layout<keyof IDocParamBlockParsedParameters | 'content'> = [
  ['blockTag', CHILD],
  ['spacingBeforeParameterNameExcerpt', ExcerptKind.Spacing],
  ['unsupportedJsdocTypeBeforeParameterNameExcerpt', ExcerptKind.NonstandardText],
  ['unsupportedJsdocOptionalNameOpenBracketExcerpt', ExcerptKind.NonstandardText],
  ['parameterNameExcerpt', ExcerptKind.ParamBlock_ParameterName],
  ['unsupportedJsdocOptionalNameRestExcerpt', ExcerptKind.NonstandardText],
  ['spacingAfterParameterNameExcerpt', ExcerptKind.Spacing],
  ['unsupportedJsdocTypeAfterParameterNameExcerpt', ExcerptKind.NonstandardText],
  ['hyphenExcerpt', ExcerptKind.ParamBlock_Hyphen],
  ['spacingAfterHyphenExcerpt', ExcerptKind.Spacing],
  ['unsupportedJsdocTypeAfterHyphenExcerpt', ExcerptKind.NonstandardText],
  ['content', CHILD],
];

const enum Part {
  TypeBeforeName = 2,
  BeforeName = 3,
  AfterName = 5,
  TypeAfterName = 7,
  TypeAfterHyphen = 10,
}

/** A `@param` or `@typeParam` block. */
export class DocParamBlock extends DocBlock {
  private readonly _parameterName: string;

  public constructor(parameters: IDocParamBlockParameters | IDocParamBlockParsedParameters) {
    super(parameters);
    this._parameterName = parameters.parameterName;
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
  }

  public override get kind(): DocNodeKind | string {
    return DocNodeKind.ParamBlock;
  }

  static {
    fixKind(this);
  }

  /** The name of the parameter; empty if the comment gives no valid one. */
  public get parameterName(): string {
    return this._parameterName;
  }

  public override get jsdocType(): string | undefined {
    return typeInBraces(
      partText(this, Part.TypeBeforeName) ??
        partText(this, Part.TypeAfterName) ??
        partText(this, Part.TypeAfterHyphen),
    );
  }

  /** Whether the name stands in JSDoc's brackets. */
  public get isOptional(): boolean {
    return partText(this, Part.BeforeName)?.startsWith('[') ?? false;
  }

  /** What JSDoc's `[name=default]` gave as the default. */
  public get defaultValue(): string | undefined {
    const rest = partText(this, Part.AfterName)?.trimStart();
    return rest?.startsWith('=') ? rest.slice(1, -1).trim() : undefined;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return childrenOf(this, LAYOUT, this.blockTag, this.content);
  }
}
