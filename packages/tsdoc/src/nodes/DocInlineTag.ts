import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import {
  DocInlineTagBase,
  type IDocInlineTagBaseParameters,
  type IDocInlineTagBaseParsedParameters,
  inlineTagLayout,
} from './DocInlineTagBase.js';
import { DocNode } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, type Excerpts, type Layout, partText } from './parts.js';

/** The name of a new inline tag, and its content as text. */
export interface IDocInlineTagParameters extends IDocInlineTagBaseParameters {
  /** The text after the tag's name. */
  tagContent: string;
}

/** The tokens of an inline tag whose content has no grammar. */
export interface IDocInlineTagParsedParameters extends IDocInlineTagBaseParsedParameters {
  /** Where the text after the tag's name is written. */
  tagContentExcerpt?: TokenSequence;
}

type InlineTagCuts = ExcerptCuts<IDocInlineTagParsedParameters>;

const LAYOUT = inlineTagLayout<keyof InlineTagCuts>(['tagContent', ExcerptKind.InlineTag_TagContent]);

/** An inline tag whose content is kept as text: a custom one, `{@label}`, or a malformed link. */
export class DocInlineTag extends DocInlineTagBase {
  /** @internal */
  declare public _parts: InlineTagCuts | Excerpts | undefined;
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
    return (this._tagContent ||= partText(this, LAYOUT, 'tagContent') ?? '');
  }

  protected getChildNodesForContent(): ReadonlyArray<DocNode | undefined> {
    return this._contentExcerpts();
  }

  /** @internal */
  protected override _partLayout(): Layout {
    return LAYOUT;
  }
}
