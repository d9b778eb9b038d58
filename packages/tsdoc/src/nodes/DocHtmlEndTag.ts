import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { inlineAsTsdoc } from '../emitters/tsdoc/inline.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** Constructor parameters for {@link DocHtmlEndTag}. */
export interface IDocHtmlEndTagParameters extends IDocNodeParameters {
  name: string;
}

/** Constructor parameters for {@link DocHtmlEndTag}, as tokens. */
export interface IDocHtmlEndTagParsedParameters extends IDocNodeParsedParameters {
  openingDelimiterExcerpt: TokenSequence;
  nameExcerpt: TokenSequence;
  spacingAfterNameExcerpt?: TokenSequence;
  closingDelimiterExcerpt: TokenSequence;
}

const LAYOUT: Layout<keyof IDocHtmlEndTagParsedParameters> = [
  ['openingDelimiterExcerpt', ExcerptKind.HtmlEndTag_OpeningDelimiter],
  ['nameExcerpt', ExcerptKind.HtmlEndTag_Name],
  ['spacingAfterNameExcerpt', ExcerptKind.Spacing],
  ['closingDelimiterExcerpt', ExcerptKind.HtmlEndTag_ClosingDelimiter],
];

/** An HTML end tag. */
export class DocHtmlEndTag extends DocNode {
  private readonly _name: string | undefined = undefined;

  public constructor(parameters: IDocHtmlEndTagParameters | IDocHtmlEndTagParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
    else this._name = parameters.name;
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.HtmlEndTag;
  }

  /** The element's name. */
  public get name(): string {
    return this._name ?? partText(this, 1) ?? '';
  }

  /** The tag as HTML. */
  public emitAsHtml(): string {
    return inlineAsTsdoc(this);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
