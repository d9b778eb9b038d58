import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { inlineAsTsdoc } from '../emitters/tsdoc/inline.js';
import type { DocBlockTag } from './DocBlockTag.js';
import {
  adopt,
  DocNode,
  fixKind,
  type IDocNodeParameters,
  type IDocNodeParsedParameters,
} from './DocNode.js';
import { DocSection } from './DocSection.js';
import { ExcerptKind } from './ExcerptKind.js';
import { CHILD, childrenOf, type Excerpts, type Layout, partText } from './parts.js';

/** The tag that opens a new block. Its content starts out empty. */
export interface IDocBlockParameters extends IDocNodeParameters {
  /** The tag that opens the block. */
  blockTag: DocBlockTag;
}

/** The parsed tag that opens a block. */
export interface IDocBlockParsedParameters extends IDocNodeParsedParameters {
  /** The tag that opens the block. */
  blockTag: DocBlockTag;
}

type BlockCuts = { blockTag: number; spacingBeforeType?: number; jsdocType?: number; content: number };

const LAYOUT: Layout<keyof BlockCuts> = [
  ['blockTag', CHILD],
  ['spacingBeforeType', ExcerptKind.Spacing],
  ['jsdocType', ExcerptKind.NonstandardText],
  ['content', CHILD],
];

/** The type in the text of a `{type}` excerpt. */
export function typeInBraces(written: string | undefined): string | undefined {
  return written?.trim().slice(1, -1).trim();
}

/** A block tag, such as `@remarks`, and the text that belongs to it. */
export class DocBlock extends DocNode {
  /** @internal */
  declare public _parts: BlockCuts | Excerpts | undefined;
  private readonly _blockTag: DocBlockTag;
  private readonly _content: DocSection;

  public constructor(parameters: IDocBlockParameters | IDocBlockParsedParameters) {
    super(parameters);
    this._blockTag = adopt(this, parameters.blockTag);
    this._content = adopt(this, new DocSection({ configuration: this.configuration }));
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.Block;
  }

  /** The tag that starts the block. */
  public get blockTag(): DocBlockTag {
    return this._blockTag;
  }

  /** The text of the block. */
  public get content(): DocSection {
    return this._content;
  }

  /** What JSDoc's `{type}` said, without the braces. */
  public get jsdocType(): string | undefined {
    return typeInBraces(partText(this, LAYOUT, 'jsdocType'));
  }

  /** For an `@example`, the text on the tag's line, if there is any. It is also the start of `content`. */
  public get title(): string | undefined {
    const { tagName } = this.configuration.tryResolveTag(this._blockTag.tagName) ?? this._blockTag;
    if (tagName.toUpperCase() !== '@EXAMPLE') return undefined;
    const [first] = this._content.nodes;
    return first?.kind === DocNodeKind.Paragraph
      ? firstLineOf(first.getChildNodes()) || undefined
      : undefined;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return childrenOf(this, LAYOUT, this._blockTag, this._content);
  }
}

fixKind(DocBlock);

function firstLineOf(nodes: ReadonlyArray<DocNode>): string {
  const end = nodes.findIndex(({ kind }) => kind === DocNodeKind.SoftBreak);
  return (end < 0 ? nodes : nodes.slice(0, end)).map(inlineAsTsdoc).join('').trim();
}
