import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { inlineAsTsdoc } from '../emitters/tsdoc/inline.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, type Excerpts, excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** The element that a new end tag closes. */
export interface IDocHtmlEndTagParameters extends IDocNodeParameters {
  /** The name as it is written. */
  name: string;
}

/** The tokens of `</name>`. */
export interface IDocHtmlEndTagParsedParameters extends IDocNodeParsedParameters {
  /** The characters that open it. */
  openingDelimiterExcerpt: TokenSequence;
  /** Where the name is written. */
  nameExcerpt: TokenSequence;
  /** The spacing after the name. */
  spacingAfterNameExcerpt?: TokenSequence;
  /** The characters that close it. */
  closingDelimiterExcerpt: TokenSequence;
}

type HtmlEndTagCuts = ExcerptCuts<IDocHtmlEndTagParsedParameters>;

const LAYOUT: Layout<keyof HtmlEndTagCuts> = [
  ['openingDelimiter', ExcerptKind.HtmlEndTag_OpeningDelimiter],
  ['name', ExcerptKind.HtmlEndTag_Name],
  ['spacingAfterName', ExcerptKind.Spacing],
  ['closingDelimiter', ExcerptKind.HtmlEndTag_ClosingDelimiter],
];

/** An HTML end tag. */
export class DocHtmlEndTag extends DocNode {
  /** @internal */
  declare public _parts: HtmlEndTagCuts | Excerpts | undefined;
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
    return this._name ?? partText(this, LAYOUT, 'name') ?? '';
  }

  /** The tag as HTML. */
  public emitAsHtml(): string {
    return inlineAsTsdoc(this);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
