import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, excerptsOf, keepExcerpts, type Layout } from './parts.js';

/** How a character is escaped. */
export enum EscapeStyle {
  /** With a backslash before it. */
  CommonMarkBackslash = 0,
}

/** The tokens of an escape, and the text that it stands for. */
export interface IDocEscapedTextParsedParameters extends IDocNodeParsedParameters {
  /** The sort of escape. */
  escapeStyle: EscapeStyle;
  /** The escape as it is written. */
  encodedTextExcerpt: TokenSequence;
  /** The text that it stands for. */
  decodedText: string;
}

const LAYOUT: Layout<keyof ExcerptCuts<IDocEscapedTextParsedParameters>> = [
  ['encodedText', ExcerptKind.EscapedText],
];

/** A character that is escaped so that it is read as text. */
export class DocEscapedText extends DocNode {
  private readonly _escapeStyle: EscapeStyle;
  private readonly _encodedText: string;
  private readonly _decodedText: string;

  public constructor(parameters: IDocEscapedTextParsedParameters) {
    super(parameters);
    keepExcerpts(this, LAYOUT, parameters);
    this._escapeStyle = parameters.escapeStyle;
    this._encodedText = parameters.encodedTextExcerpt.toString();
    this._decodedText = parameters.decodedText;
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.EscapedText;
  }

  /** How it is escaped. */
  public get escapeStyle(): EscapeStyle {
    return this._escapeStyle;
  }

  /** The text as written. */
  public get encodedText(): string {
    return this._encodedText;
  }

  /** The text that it stands for. */
  public get decodedText(): string {
    return this._decodedText;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
