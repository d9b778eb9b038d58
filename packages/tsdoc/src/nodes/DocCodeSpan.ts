import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, fixKind, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** Constructor parameters for {@link DocCodeSpan}. */
export interface IDocCodeSpanParameters extends IDocNodeParameters {
  code: string;
}

/** Constructor parameters for {@link DocCodeSpan}, as tokens. */
export interface IDocCodeSpanParsedParameters extends IDocNodeParsedParameters {
  openingDelimiterExcerpt: TokenSequence;
  codeExcerpt: TokenSequence;
  closingDelimiterExcerpt: TokenSequence;
}

const LAYOUT: Layout<keyof IDocCodeSpanParsedParameters> = [
  ['openingDelimiterExcerpt', ExcerptKind.CodeSpan_OpeningDelimiter],
  ['codeExcerpt', ExcerptKind.CodeSpan_Code],
  ['closingDelimiterExcerpt', ExcerptKind.CodeSpan_ClosingDelimiter],
];

/** Code within prose, between backticks. */
export class DocCodeSpan extends DocNode {
  private _code = '';

  public constructor(parameters: IDocCodeSpanParameters | IDocCodeSpanParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
    else this._code = parameters.code;
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.CodeSpan;
  }

  static {
    fixKind(this);
  }

  /** The code, without the backticks. */
  public get code(): string {
    return (this._code ||= partText(this, 1) ?? '');
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    const { _from: from, _to: to } = this;
    if (this._source) this._parts ??= [from, from + 1, to - 1, to];
    return excerptsOf(this, LAYOUT);
  }
}
