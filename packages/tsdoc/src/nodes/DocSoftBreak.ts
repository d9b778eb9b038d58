import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, fixKind, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, excerptsOf, keepExcerpts, type Layout } from './parts.js';

/** A new line end needs only its configuration. */
export interface IDocSoftBreakParameters extends IDocNodeParameters {}

/** The `Newline` token of a line end. */
export interface IDocSoftBreakParsedParameters extends IDocNodeParsedParameters {
  /** The line end that it stands for. */
  softBreakExcerpt: TokenSequence;
}

const LAYOUT: Layout<keyof ExcerptCuts<IDocSoftBreakParsedParameters>> = [
  ['softBreak', ExcerptKind.SoftBreak],
];

/** The end of a line of prose, which a renderer may show as a space. */
export class DocSoftBreak extends DocNode {
  public constructor(parameters: IDocSoftBreakParameters | IDocSoftBreakParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.SoftBreak;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}

fixKind(DocSoftBreak);
