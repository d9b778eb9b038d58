import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { StandardTags } from '../configuration/StandardTags.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import type { DocDeclarationReference } from './DocDeclarationReference.js';
import {
  DocInlineTagBase,
  type IDocInlineTagBaseParameters,
  type IDocInlineTagBaseParsedParameters,
  inlineTagLayout,
} from './DocInlineTagBase.js';
import { adopt, DocNode, fixKind } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { CHILD, type ExcerptCuts, type Excerpts, type Layout, partText } from './parts.js';

/** Where a new link points, to a declaration or to a URL, and the text to show. */
export interface IDocLinkTagParameters extends IDocInlineTagBaseParameters {
  /** The declaration that it leads to, unless it leads to an address. */
  codeDestination?: DocDeclarationReference;
  /** The address that it leads to, unless it leads to a declaration. */
  urlDestination?: string;
  /** The text to show in place of the destination. */
  linkText?: string;
}

/** The tokens of a link, around the reference that it may have. */
export interface IDocLinkTagParsedParameters extends IDocInlineTagBaseParsedParameters {
  /** The declaration that it leads to, unless it leads to an address. */
  codeDestination?: DocDeclarationReference;
  /** Where the address is written. */
  urlDestinationExcerpt?: TokenSequence;
  /** The spacing after the destination. */
  spacingAfterDestinationExcerpt?: TokenSequence;
  /** The `|` before the text. */
  pipeExcerpt?: TokenSequence;
  /** The spacing after the `|`. */
  spacingAfterPipeExcerpt?: TokenSequence;
  /** Where the text to show is written. */
  linkTextExcerpt?: TokenSequence;
  /** The spacing after the text to show. */
  spacingAfterLinkTextExcerpt?: TokenSequence;
}

type LinkTagCuts = ExcerptCuts<IDocLinkTagParsedParameters> & { codeDestination: number };

const LAYOUT = inlineTagLayout<keyof LinkTagCuts>(
  ['codeDestination', CHILD],
  ['urlDestination', ExcerptKind.LinkTag_UrlDestination],
  ['spacingAfterDestination', ExcerptKind.Spacing],
  ['pipe', ExcerptKind.LinkTag_Pipe],
  ['spacingAfterPipe', ExcerptKind.Spacing],
  ['linkText', ExcerptKind.LinkTag_LinkText],
  ['spacingAfterLinkText', ExcerptKind.Spacing],
);

/** A `{@link}` tag. */
export class DocLinkTag extends DocInlineTagBase {
  /** @internal */
  declare public _parts: LinkTagCuts | Excerpts | undefined;
  private readonly _codeDestination: DocDeclarationReference | undefined;
  private _urlDestination: string | undefined = undefined;
  private _linkText: string | undefined = undefined;

  public constructor(parameters: IDocLinkTagParameters | IDocLinkTagParsedParameters) {
    super(parameters);
    this._requireName(StandardTags.link);
    this._codeDestination = adopt(this, parameters.codeDestination);
    if (!DocNode.isParsedParameters(parameters)) {
      this._urlDestination = parameters.urlDestination;
      this._linkText = parameters.linkText;
    }
    if (this._codeDestination && this.urlDestination !== undefined) {
      throw new Error('A link has one destination; give codeDestination or urlDestination, not both.');
    }
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.LinkTag;
  }

  /** The declaration that the link points to, unless it points to a URL. */
  public get codeDestination(): DocDeclarationReference | undefined {
    return this._codeDestination;
  }

  /** The URL that the link points to, unless it points to a declaration. */
  public get urlDestination(): string | undefined {
    return (this._urlDestination ??= partText(this, LAYOUT, 'urlDestination'));
  }

  /** The text to show in place of the destination. */
  public get linkText(): string | undefined {
    return (this._linkText ??= partText(this, LAYOUT, 'linkText'));
  }

  protected getChildNodesForContent(): ReadonlyArray<DocNode | undefined> {
    return [this._codeDestination, ...this._contentExcerpts()];
  }

  /** @internal */
  protected override _partLayout(): Layout {
    return LAYOUT;
  }
}

fixKind(DocLinkTag);
