import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, type Excerpts, excerptsOf, keepExcerpts, type Layout, partText } from './parts.js';

/** The language and the lines of new fenced code, without the fences. */
export interface IDocFencedCodeParameters extends IDocNodeParameters {
  /** The word after the opening fence, or an empty string. */
  language: string;
  /** The code, without what encloses it. */
  code: string;
}

/** The tokens of fenced code, from the opening fence to the end of the closing line. */
export interface IDocFencedCodeParsedParameters extends IDocNodeParsedParameters {
  /** The fence before the code. */
  openingFenceExcerpt: TokenSequence;
  /** The spacing after the opening fence. */
  spacingAfterOpeningFenceExcerpt?: TokenSequence;
  /** The word after the opening fence. */
  languageExcerpt?: TokenSequence;
  /** The spacing after the language. */
  spacingAfterLanguageExcerpt?: TokenSequence;
  /** Where the code is written. */
  codeExcerpt: TokenSequence;
  /** The spacing before the closing fence. */
  spacingBeforeClosingFenceExcerpt?: TokenSequence;
  /** The fence after the code. */
  closingFenceExcerpt: TokenSequence;
  /** The spacing after the closing fence. */
  spacingAfterClosingFenceExcerpt?: TokenSequence;
}

type FencedCodeCuts = ExcerptCuts<IDocFencedCodeParsedParameters>;

// For compatibility, three parts have an excerpt even when they are empty.
const LAYOUT: Layout<keyof FencedCodeCuts> = [
  ['openingFence', ExcerptKind.FencedCode_OpeningFence],
  ['spacingAfterOpeningFence', ExcerptKind.Spacing],
  ['language', ExcerptKind.FencedCode_Language, true],
  ['spacingAfterLanguage', ExcerptKind.Spacing],
  ['code', ExcerptKind.FencedCode_Code, true],
  ['spacingBeforeClosingFence', ExcerptKind.Spacing, true],
  ['closingFence', ExcerptKind.FencedCode_ClosingFence],
  ['spacingAfterClosingFence', ExcerptKind.Spacing],
];

/** A block of code between two lines of backticks. */
export class DocFencedCode extends DocNode {
  /** @internal */
  declare public _parts: FencedCodeCuts | Excerpts | undefined;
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
    return (this._language ||= partText(this, LAYOUT, 'language') ?? '');
  }

  /** The lines of code, each with its line feed. */
  public get code(): string {
    return (this._code ||= partText(this, LAYOUT, 'code') ?? '');
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
