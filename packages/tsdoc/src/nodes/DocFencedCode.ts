import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** Constructor parameters for {@link DocFencedCode}. */
export interface IDocFencedCodeParameters extends IDocNodeParameters {
  language: string;
  code: string;
}

/** Constructor parameters for {@link DocFencedCode}, as tokens. */
export interface IDocFencedCodeParsedParameters extends IDocNodeParsedParameters {
  openingFenceExcerpt: TokenSequence;
  spacingAfterOpeningFenceExcerpt?: TokenSequence;
  languageExcerpt?: TokenSequence;
  spacingAfterLanguageExcerpt?: TokenSequence;
  codeExcerpt: TokenSequence;
  spacingBeforeClosingFenceExcerpt?: TokenSequence;
  closingFenceExcerpt: TokenSequence;
  spacingAfterClosingFenceExcerpt?: TokenSequence;
}

// For compatibility, three parts have an excerpt even when they are empty.
const LAYOUT: Layout<keyof IDocFencedCodeParsedParameters> = [
  ['openingFenceExcerpt', ExcerptKind.FencedCode_OpeningFence],
  ['spacingAfterOpeningFenceExcerpt', ExcerptKind.Spacing],
  ['languageExcerpt', ExcerptKind.FencedCode_Language, true],
  ['spacingAfterLanguageExcerpt', ExcerptKind.Spacing],
  ['codeExcerpt', ExcerptKind.FencedCode_Code, true],
  ['spacingBeforeClosingFenceExcerpt', ExcerptKind.Spacing, true],
  ['closingFenceExcerpt', ExcerptKind.FencedCode_ClosingFence],
  ['spacingAfterClosingFenceExcerpt', ExcerptKind.Spacing],
];

/** A block of code between two lines of backticks. */
export class DocFencedCode extends DocNode {
  private _language = '';
  private _code = '';

  public constructor(parameters: IDocFencedCodeParameters | IDocFencedCodeParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) {
      keepExcerpts(this, LAYOUT, parameters);
    } else {
      this._language = parameters.language;
      this._code = parameters.code;
    }
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.FencedCode;
  }

  /** What follows the opening backticks on their line, usually the name of a language. */
  public get language(): string | 'ts' | '' {
    return (this._language ||= partText(this, 2) ?? '');
  }

  /** The lines of code, each with its line feed. */
  public get code(): string {
    return (this._code ||= partText(this, 4) ?? '');
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
