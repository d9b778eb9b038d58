import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** Constructor parameters for {@link DocHtmlAttribute}. */
export interface IDocHtmlAttributeParameters extends IDocNodeParameters {
  name: string;
  spacingAfterName?: string;
  spacingAfterEquals?: string;
  value: string;
  spacingAfterValue?: string;
}

/** Constructor parameters for {@link DocHtmlAttribute}, as tokens. */
export interface IDocHtmlAttributeParsedParameters extends IDocNodeParsedParameters {
  nameExcerpt: TokenSequence;
  spacingAfterNameExcerpt?: TokenSequence;
  equalsExcerpt: TokenSequence;
  spacingAfterEqualsExcerpt?: TokenSequence;
  valueExcerpt: TokenSequence;
  spacingAfterValueExcerpt?: TokenSequence;
}

const LAYOUT: Layout<keyof IDocHtmlAttributeParsedParameters> = [
  ['nameExcerpt', ExcerptKind.HtmlAttribute_Name],
  ['spacingAfterNameExcerpt', ExcerptKind.Spacing],
  ['equalsExcerpt', ExcerptKind.HtmlAttribute_Equals],
  ['spacingAfterEqualsExcerpt', ExcerptKind.Spacing],
  ['valueExcerpt', ExcerptKind.HtmlAttribute_Value],
  ['spacingAfterValueExcerpt', ExcerptKind.Spacing],
];

/** One `name="value"` of an HTML start tag. */
export class DocHtmlAttribute extends DocNode {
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
    return partText(this, 0) ?? this._given.name ?? '';
  }

  /** The whitespace before the `=`. */
  public get spacingAfterName(): string | undefined {
    return partText(this, 1) ?? this._given.spacingAfterName;
  }

  /** Another name for `spacingAfterName`. */
  public get spacingBeforeEquals(): string | undefined {
    return this.spacingAfterName;
  }

  /** The whitespace after the `=`. */
  public get spacingAfterEquals(): string | undefined {
    return partText(this, 3) ?? this._given.spacingAfterEquals;
  }

  /** The value as written, with its quotes; empty for an attribute without one. */
  public get value(): string {
    return partText(this, 4) ?? this._given.value ?? '';
  }

  /** The whitespace after the value. */
  public get spacingAfterValue(): string | undefined {
    return partText(this, 5) ?? this._given.spacingAfterValue;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
