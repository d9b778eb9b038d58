import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, fixKind, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, type Excerpts, excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** The code of a new span, without backticks. */
export interface IDocCodeSpanParameters extends IDocNodeParameters {
  /** The code, without what encloses it. */
  code: string;
}

/** The tokens of a code span: both backticks, and what they enclose. */
export interface IDocCodeSpanParsedParameters extends IDocNodeParsedParameters {
  /** The characters that open it. */
  openingDelimiterExcerpt: TokenSequence;
  /** Where the code is written. */
  codeExcerpt: TokenSequence;
  /** The characters that close it. */
  closingDelimiterExcerpt: TokenSequence;
}

type CodeSpanCuts = ExcerptCuts<IDocCodeSpanParsedParameters>;

const LAYOUT: Layout<keyof CodeSpanCuts> = [
  ['openingDelimiter', ExcerptKind.CodeSpan_OpeningDelimiter],
  ['code', ExcerptKind.CodeSpan_Code],
  ['closingDelimiter', ExcerptKind.CodeSpan_ClosingDelimiter],
];

/** Code within prose, between backticks. */
export class DocCodeSpan extends DocNode {
  /** @internal */
  declare public _parts: CodeSpanCuts | Excerpts | undefined;
  private _code = '';

  public constructor(parameters: IDocCodeSpanParameters | IDocCodeSpanParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
    else this._code = parameters.code;
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.CodeSpan;
  }

  /** The code, without the backticks. */
  public get code(): string {
    return (this._code ||= partText(this, LAYOUT, 'code') ?? '');
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    // The parser leaves out the cuts of a span between single backticks, as most are.
    const { _from: from, _to: to } = this;
    if (this._source) this._parts ??= { openingDelimiter: from, code: from + 1, closingDelimiter: to - 1 };
    return excerptsOf(this, LAYOUT);
  }
}

fixKind(DocCodeSpan);
