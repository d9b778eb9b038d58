import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import {
  CONTENT,
  DocInlineTagBase,
  type IDocInlineTagBaseParameters,
  type IDocInlineTagBaseParsedParameters,
  inlineTagLayout,
} from './DocInlineTagBase.js';
import { DocNode } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { excerptsOf, type Layout, partText } from './parts.js';

/** Constructor parameters for {@link DocInlineTag}. */
export interface IDocInlineTagParameters extends IDocInlineTagBaseParameters {
  tagContent: string;
}

/** Constructor parameters for {@link DocInlineTag}, as tokens. */
export interface IDocInlineTagParsedParameters extends IDocInlineTagBaseParsedParameters {
  tagContentExcerpt?: TokenSequence;
}

const LAYOUT = inlineTagLayout<keyof IDocInlineTagParsedParameters>([
  'tagContentExcerpt',
  ExcerptKind.InlineTag_TagContent,
]);

/** An inline tag whose content is kept as text: a custom one, `{@label}`, or a malformed link. */
export class DocInlineTag extends DocInlineTagBase {
  private _tagContent: string;

  public constructor(parameters: IDocInlineTagParameters | IDocInlineTagParsedParameters) {
    super(parameters);
    this._tagContent = DocNode.isParsedParameters(parameters) ? '' : parameters.tagContent;
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.InlineTag;
  }

  /** The text between the name and the closing brace. */
  public get tagContent(): string {
    return (this._tagContent ||= partText(this, CONTENT) ?? '');
  }

  protected getChildNodesForContent(): ReadonlyArray<DocNode | undefined> {
    return [excerptsOf(this, LAYOUT)[CONTENT]];
  }

  /** @internal */
  protected override _partLayout(): Layout {
    return LAYOUT;
  }
}
