import { TSDocTagDefinition } from '../configuration/TSDocTagDefinition.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, excerptsOf, keepExcerpts, type Layout } from './parts.js';

/** What every new inline tag has: a name, with its `@`. */
export interface IDocInlineTagBaseParameters extends IDocNodeParameters {
  /** The name of the tag, with its `@`. */
  tagName: string;
}

/** The tokens that every inline tag has: the braces, the name and the spacing after it. */
export interface IDocInlineTagBaseParsedParameters extends IDocNodeParsedParameters {
  /** The characters that open it. */
  openingDelimiterExcerpt: TokenSequence;
  /** Where the tag's name is written. */
  tagNameExcerpt: TokenSequence;
  /** The name of the tag, with its `@`. */
  tagName: string;
  /** The spacing after the tag's name. */
  spacingAfterTagNameExcerpt?: TokenSequence;
  /** The characters that close it. */
  closingDelimiterExcerpt: TokenSequence;
}

type InlineTagBaseCuts = ExcerptCuts<IDocInlineTagBaseParsedParameters>;

/** The layout of an inline tag, given the parts of its content. */
export function inlineTagLayout<Name extends string>(
  ...content: Layout<Name>
): Layout<Name | keyof InlineTagBaseCuts> {
  return [
    ['openingDelimiter', ExcerptKind.InlineTag_OpeningDelimiter],
    ['tagName', ExcerptKind.InlineTag_TagName],
    ['spacingAfterTagName', ExcerptKind.Spacing],
    ...content,
    ['closingDelimiter', ExcerptKind.InlineTag_ClosingDelimiter],
  ];
}

const LAYOUT = inlineTagLayout();

/** What the tags in braces have in common. */
export abstract class DocInlineTagBase extends DocNode {
  private readonly _tagName: string;

  public constructor(parameters: IDocInlineTagBaseParameters | IDocInlineTagBaseParsedParameters) {
    super(parameters);
    TSDocTagDefinition.validateTSDocTagName(parameters.tagName);
    this._tagName = parameters.tagName;
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, this._partLayout(), parameters);
  }

  /** The name as written, with its `@`. */
  public get tagName(): string {
    return this._tagName;
  }

  /** The name in capitals, by which tags are compared. */
  public get tagNameWithUpperCase(): string {
    return this._tagName.toUpperCase();
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    const excerpts = excerptsOf(this, this._partLayout());
    const [opener, name, spacing] = excerpts;
    return [opener, name, spacing, ...this.getChildNodesForContent(), excerpts.at(-1)];
  }

  /** A subclass lists the children that stand between the name and the closing brace here. */
  protected abstract getChildNodesForContent(): ReadonlyArray<DocNode | undefined>;

  /** @internal */
  protected _partLayout(): Layout {
    return LAYOUT;
  }

  /** The excerpts between those that `onGetChildNodes` lists itself. @internal */
  protected _contentExcerpts(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, this._partLayout()).slice(3, -1);
  }

  /** Throws unless the tag has the name of a standard tag, or of a synonym of it. @internal */
  protected _requireName(standard: TSDocTagDefinition): void {
    if (this._tagName === standard.tagName || this.tagNameWithUpperCase === standard.tagNameWithUpperCase)
      return;
    if (
      this.configuration.tryResolveTag(this._tagName)?.tagNameWithUpperCase === standard.tagNameWithUpperCase
    )
      return;
    throw new Error(
      `A ${this.kind} cannot be named "${this._tagName}"; use "${standard.tagName}" or DocInlineTag.`,
    );
  }
}
