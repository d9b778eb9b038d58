import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { StandardTags } from '../configuration/StandardTags.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import type { DocDeclarationReference } from './DocDeclarationReference.js';
import {
  CONTENT,
  DocInlineTagBase,
  type IDocInlineTagBaseParameters,
  type IDocInlineTagBaseParsedParameters,
  inlineTagLayout,
} from './DocInlineTagBase.js';
import { adopt, DocNode, fixKind } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { CHILD, excerptsOf, type Layout, partText } from './parts.js';

/** Constructor parameters for {@link DocLinkTag}. */
export interface IDocLinkTagParameters extends IDocInlineTagBaseParameters {
  codeDestination?: DocDeclarationReference;
  urlDestination?: string;
  linkText?: string;
}

/** Constructor parameters for {@link DocLinkTag}, as tokens. */
export interface IDocLinkTagParsedParameters extends IDocInlineTagBaseParsedParameters {
  codeDestination?: DocDeclarationReference;
  urlDestinationExcerpt?: TokenSequence;
  spacingAfterDestinationExcerpt?: TokenSequence;
  pipeExcerpt?: TokenSequence;
  spacingAfterPipeExcerpt?: TokenSequence;
  linkTextExcerpt?: TokenSequence;
  spacingAfterLinkTextExcerpt?: TokenSequence;
}

const LAYOUT = inlineTagLayout<keyof IDocLinkTagParsedParameters>(
  ['codeDestination', CHILD],
  ['urlDestinationExcerpt', ExcerptKind.LinkTag_UrlDestination],
  ['spacingAfterDestinationExcerpt', ExcerptKind.Spacing],
  ['pipeExcerpt', ExcerptKind.LinkTag_Pipe],
  ['spacingAfterPipeExcerpt', ExcerptKind.Spacing],
  ['linkTextExcerpt', ExcerptKind.LinkTag_LinkText],
  ['spacingAfterLinkTextExcerpt', ExcerptKind.Spacing],
);

/** A `{@link}` tag. */
export class DocLinkTag extends DocInlineTagBase {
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

  static {
    fixKind(this);
  }

  /** The declaration that the link points to, unless it points to a URL. */
  public get codeDestination(): DocDeclarationReference | undefined {
    return this._codeDestination;
  }

  /** The URL that the link points to, unless it points to a declaration. */
  public get urlDestination(): string | undefined {
    return (this._urlDestination ??= partText(this, CONTENT + 1));
  }

  /** The text to show in place of the destination. */
  public get linkText(): string | undefined {
    return (this._linkText ??= partText(this, CONTENT + 5));
  }

  protected getChildNodesForContent(): ReadonlyArray<DocNode | undefined> {
    return [this._codeDestination, ...excerptsOf(this, LAYOUT).slice(CONTENT + 1, -1)];
  }

  /** @internal */
  protected override _partLayout(): Layout {
    return LAYOUT;
  }
}
