import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { TSDocTagDefinition } from '../configuration/TSDocTagDefinition.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, fixKind, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, excerptsOf, keepExcerpts, type Layout } from './parts.js';

/** The name of a new tag, with its `@`. */
export interface IDocBlockTagParameters extends IDocNodeParameters {
  /** The name of the tag, with its `@`. */
  tagName: string;
}

/** The name of a parsed tag, and the tokens that spell it. */
export interface IDocBlockTagParsedParameters extends IDocNodeParsedParameters {
  /** The name of the tag, with its `@`. */
  tagName: string;
  /** Where the tag's name is written. */
  tagNameExcerpt: TokenSequence;
}

const LAYOUT: Layout<keyof ExcerptCuts<IDocBlockTagParsedParameters>> = [['tagName', ExcerptKind.BlockTag]];

/** A tag without braces: the start of a block, a modifier, or an undefined tag within prose. */
export class DocBlockTag extends DocNode {
  private readonly _tagName: string;

  public constructor(parameters: IDocBlockTagParameters | IDocBlockTagParsedParameters) {
    super(parameters);
    TSDocTagDefinition.validateTSDocTagName(parameters.tagName);
    this._tagName = parameters.tagName;
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.BlockTag;
  }

  /** The name as written, with its `@`. */
  public get tagName(): string {
    return this._tagName;
  }

  /** The name in capitals, by which tags are compared. */
  public get tagNameWithUpperCase(): string {
    return this._tagName.toUpperCase();
  }

  /** The tokens of the name. Throws if the tag was built and not parsed. */
  public getTokenSequence(): TokenSequence {
    const [excerpt] = excerptsOf(this, LAYOUT);
    if (!excerpt)
      throw new Error(`This "${this._tagName}" was not parsed from a comment, so it has no tokens.`);
    return excerpt.content;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}

fixKind(DocBlockTag);
