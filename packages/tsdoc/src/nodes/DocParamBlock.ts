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
import {
  CHILD,
  childrenOf,
  type ExcerptCuts,
  type Excerpts,
  keepExcerpts,
  type Layout,
  partText,
} from './parts.js';

/** The tag of a new block, and the parameter that it describes. */
export interface IDocParamBlockParameters extends IDocBlockParameters {
  /** The name of the parameter that the block describes. */
  parameterName: string;
}

/** The tokens between a parameter's tag and its description, JSDoc's types and brackets among them. */
export interface IDocParamBlockParsedParameters extends IDocBlockParsedParameters {
  /** The spacing before the parameter's name. */
  spacingBeforeParameterNameExcerpt?: TokenSequence;
  /** A JSDoc type before the name. */
  unsupportedJsdocTypeBeforeParameterNameExcerpt?: TokenSequence;
  /** The `[` with which JSDoc marks an optional parameter. */
  unsupportedJsdocOptionalNameOpenBracketExcerpt?: TokenSequence;
  /** Where the parameter's name is written. */
  parameterNameExcerpt: TokenSequence;
  /** The name of the parameter that the block describes. */
  parameterName: string;
  /** The rest of that notation: any default value, and the `]`. */
  unsupportedJsdocOptionalNameRestExcerpt?: TokenSequence;
  /** The spacing after the parameter's name. */
  spacingAfterParameterNameExcerpt?: TokenSequence;
  /** A JSDoc type between the name and the hyphen. */
  unsupportedJsdocTypeAfterParameterNameExcerpt?: TokenSequence;
  /** The `-` after the name. */
  hyphenExcerpt?: TokenSequence;
  /** The spacing after the hyphen. */
  spacingAfterHyphenExcerpt?: TokenSequence;
  /** A JSDoc type after the hyphen. */
  unsupportedJsdocTypeAfterHyphenExcerpt?: TokenSequence;
}

type ParamBlockCuts = ExcerptCuts<IDocParamBlockParsedParameters> & { blockTag: number; content: number };

const LAYOUT: Layout<keyof ParamBlockCuts> = [
  ['blockTag', CHILD],
  ['spacingBeforeParameterName', ExcerptKind.Spacing],
  ['unsupportedJsdocTypeBeforeParameterName', ExcerptKind.NonstandardText],
  ['unsupportedJsdocOptionalNameOpenBracket', ExcerptKind.NonstandardText],
  ['parameterName', ExcerptKind.ParamBlock_ParameterName],
  ['unsupportedJsdocOptionalNameRest', ExcerptKind.NonstandardText],
  ['spacingAfterParameterName', ExcerptKind.Spacing],
  ['unsupportedJsdocTypeAfterParameterName', ExcerptKind.NonstandardText],
  ['hyphen', ExcerptKind.ParamBlock_Hyphen],
  ['spacingAfterHyphen', ExcerptKind.Spacing],
  ['unsupportedJsdocTypeAfterHyphen', ExcerptKind.NonstandardText],
  ['content', CHILD],
];

/** A `@param` or `@typeParam` block. */
export class DocParamBlock extends DocBlock {
  /** @internal */
  declare public _parts: ParamBlockCuts | Excerpts | undefined;
  private readonly _parameterName: string;

  public constructor(parameters: IDocParamBlockParameters | IDocParamBlockParsedParameters) {
    super(parameters);
    this._parameterName = parameters.parameterName;
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
  }

  public override get kind(): DocNodeKind | string {
    return DocNodeKind.ParamBlock;
  }

  /** The name of the parameter; empty if the comment gives no valid one. */
  public get parameterName(): string {
    return this._parameterName;
  }

  public override get jsdocType(): string | undefined {
    return typeInBraces(
      partText(this, LAYOUT, 'unsupportedJsdocTypeBeforeParameterName') ??
        partText(this, LAYOUT, 'unsupportedJsdocTypeAfterParameterName') ??
        partText(this, LAYOUT, 'unsupportedJsdocTypeAfterHyphen'),
    );
  }

  /** Whether the name stands in JSDoc's brackets. */
  public get isOptional(): boolean {
    return partText(this, LAYOUT, 'unsupportedJsdocOptionalNameOpenBracket')?.startsWith('[') ?? false;
  }

  /** What JSDoc's `[name=default]` gave as the default. */
  public get defaultValue(): string | undefined {
    const rest = partText(this, LAYOUT, 'unsupportedJsdocOptionalNameRest')?.trimStart();
    return rest?.startsWith('=') ? rest.slice(1, -1).trim() : undefined;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return childrenOf(this, LAYOUT, this.blockTag, this.content);
  }
}

fixKind(DocParamBlock);
