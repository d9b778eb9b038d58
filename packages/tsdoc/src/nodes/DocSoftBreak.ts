import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, fixKind, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { excerptsOf, keepExcerpts, type Layout } from './parts.js';

/** Constructor parameters for {@link DocSoftBreak}. */
export interface IDocSoftBreakParameters extends IDocNodeParameters {}

/** Constructor parameters for {@link DocSoftBreak}, as tokens. */
export interface IDocSoftBreakParsedParameters extends IDocNodeParsedParameters {
  softBreakExcerpt: TokenSequence;
}

const LAYOUT: Layout<keyof IDocSoftBreakParsedParameters> = [['softBreakExcerpt', ExcerptKind.SoftBreak]];

/** The end of a line of prose, which a renderer may show as a space. */
export class DocSoftBreak extends DocNode {
  public constructor(parameters: IDocSoftBreakParameters | IDocSoftBreakParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.SoftBreak;
  }

  static {
    fixKind(this);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
