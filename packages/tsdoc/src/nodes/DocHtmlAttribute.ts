import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, type Excerpts, excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** The name and the value of a new attribute. The value includes its quotes. */
export interface IDocHtmlAttributeParameters extends IDocNodeParameters {
  /** The name as it is written. */
  name: string;
  /** The spacing after the name. */
  spacingAfterName?: string;
  /** The spacing after the `=`. */
  spacingAfterEquals?: string;
  /** The value, with its quotes. */
  value: string;
  /** The spacing after the value. */
  spacingAfterValue?: string;
}

/** The tokens of `name="value"`, and the spacing around them. */
export interface IDocHtmlAttributeParsedParameters extends IDocNodeParsedParameters {
  /** Where the name is written. */
  nameExcerpt: TokenSequence;
  /** The spacing after the name. */
  spacingAfterNameExcerpt?: TokenSequence;
  /** The `=` between the name and the value. */
  equalsExcerpt: TokenSequence;
  /** The spacing after the `=`. */
  spacingAfterEqualsExcerpt?: TokenSequence;
  /** Where the value is written, with its quotes. */
  valueExcerpt: TokenSequence;
  /** The spacing after the value. */
  spacingAfterValueExcerpt?: TokenSequence;
}

type HtmlAttributeCuts = ExcerptCuts<IDocHtmlAttributeParsedParameters>;

const LAYOUT: Layout<keyof HtmlAttributeCuts> = [
  ['name', ExcerptKind.HtmlAttribute_Name],
  ['spacingAfterName', ExcerptKind.Spacing],
  ['equals', ExcerptKind.HtmlAttribute_Equals],
  ['spacingAfterEquals', ExcerptKind.Spacing],
  ['value', ExcerptKind.HtmlAttribute_Value],
  ['spacingAfterValue', ExcerptKind.Spacing],
];

/** One `name="value"` of an HTML start tag. */
export class DocHtmlAttribute extends DocNode {
  /** @internal */
  declare public _parts: HtmlAttributeCuts | Excerpts | undefined;
  private readonly _given: Partial<IDocHtmlAttributeParameters> = {};

  public constructor(parameters: IDocHtmlAttributeParameters | IDocHtmlAttributeParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
    else this._given = { ...parameters };
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.HtmlAttribute;
  }

  /** The name. */
  public get name(): string {
    return partText(this, LAYOUT, 'name') ?? this._given.name ?? '';
  }

  /** The whitespace before the `=`. */
  public get spacingAfterName(): string | undefined {
    return partText(this, LAYOUT, 'spacingAfterName') ?? this._given.spacingAfterName;
  }

  /** Another name for `spacingAfterName`. */
  public get spacingBeforeEquals(): string | undefined {
    return this.spacingAfterName;
  }

  /** The whitespace after the `=`. */
  public get spacingAfterEquals(): string | undefined {
    return partText(this, LAYOUT, 'spacingAfterEquals') ?? this._given.spacingAfterEquals;
  }

  /** The value as written, with its quotes; empty for an attribute without one. */
  public get value(): string {
    return partText(this, LAYOUT, 'value') ?? this._given.value ?? '';
  }

  /** The whitespace after the value. */
  public get spacingAfterValue(): string | undefined {
    return partText(this, LAYOUT, 'spacingAfterValue') ?? this._given.spacingAfterValue;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
