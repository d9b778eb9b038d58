import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { inlineAsTsdoc } from '../emitters/tsdoc/inline.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import type { DocHtmlAttribute } from './DocHtmlAttribute.js';
import { adopt, DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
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

/** The element that a new start tag opens, and its attributes. */
export interface IDocHtmlStartTagParameters extends IDocNodeParameters {
  /** The name as it is written. */
  name: string;
  /** The spacing after the name. */
  spacingAfterName?: string;
  /** Its attributes, in order. */
  htmlAttributes?: DocHtmlAttribute[];
  /** Whether it ends in `/>`. */
  selfClosingTag?: boolean;
}

/** The tokens of a start tag, around its attributes. */
export interface IDocHtmlStartTagParsedParameters extends IDocNodeParsedParameters {
  /** The characters that open it. */
  openingDelimiterExcerpt: TokenSequence;
  /** Where the name is written. */
  nameExcerpt: TokenSequence;
  /** The spacing after the name. */
  spacingAfterNameExcerpt?: TokenSequence;
  /** Its attributes, in order. */
  htmlAttributes: DocHtmlAttribute[];
  /** Whether it ends in `/>`. */
  selfClosingTag: boolean;
  /** The characters that close it. */
  closingDelimiterExcerpt: TokenSequence;
}

type HtmlStartTagCuts = ExcerptCuts<IDocHtmlStartTagParsedParameters> & { htmlAttributes: number };

const LAYOUT: Layout<keyof HtmlStartTagCuts> = [
  ['openingDelimiter', ExcerptKind.HtmlStartTag_OpeningDelimiter],
  ['name', ExcerptKind.HtmlStartTag_Name],
  ['spacingAfterName', ExcerptKind.Spacing],
  ['htmlAttributes', CHILD],
  ['closingDelimiter', ExcerptKind.HtmlStartTag_ClosingDelimiter],
];

/** An HTML start tag. It is not matched with its end tag. */
export class DocHtmlStartTag extends DocNode {
  /** @internal */
  declare public _parts: HtmlStartTagCuts | Excerpts | undefined;
  private readonly _name: string;
  private readonly _spacingAfterName: string | undefined = undefined;
  private readonly _htmlAttributes: DocHtmlAttribute[];
  private readonly _selfClosingTag: boolean;

  public constructor(parameters: IDocHtmlStartTagParameters | IDocHtmlStartTagParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) {
      keepExcerpts(this, LAYOUT, parameters);
      this._name = parameters.nameExcerpt.toString();
    } else {
      this._name = parameters.name;
      this._spacingAfterName = parameters.spacingAfterName;
    }
    this._htmlAttributes = parameters.htmlAttributes?.map((attribute) => adopt(this, attribute)) ?? [];
    this._selfClosingTag = Boolean(parameters.selfClosingTag);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.HtmlStartTag;
  }

  /** The element's name. */
  public get name(): string {
    return this._name;
  }

  /** The attributes, in order. */
  public get htmlAttributes(): ReadonlyArray<DocHtmlAttribute> {
    return this._htmlAttributes;
  }

  /** Whether the tag ends with `/>`. */
  public get selfClosingTag(): boolean {
    return this._selfClosingTag;
  }

  /** The whitespace after the name. */
  public get spacingAfterName(): string | undefined {
    return this._spacingAfterName ?? partText(this, LAYOUT, 'spacingAfterName');
  }

  /** The tag as HTML. */
  public emitAsHtml(): string {
    return inlineAsTsdoc(this);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return childrenOf(this, LAYOUT, this._htmlAttributes);
  }
}
