import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { StandardTags } from '../configuration/StandardTags.js';
import type { DocDeclarationReference } from './DocDeclarationReference.js';
import {
  DocInlineTagBase,
  type IDocInlineTagBaseParameters,
  type IDocInlineTagBaseParsedParameters,
  inlineTagLayout,
} from './DocInlineTagBase.js';
import { adopt, type DocNode } from './DocNode.js';
import { CHILD, type ExcerptCuts, type Excerpts, type Layout } from './parts.js';

/** The declaration that a new tag inherits from, if it names one. */
export interface IDocInheritDocTagParameters extends IDocInlineTagBaseParameters {
  /** The declaration whose comment is inherited. */
  declarationReference?: DocDeclarationReference;
}

/** The tokens of an `{@inheritDoc}`, around its reference. */
export interface IDocInheritDocTagParsedParameters extends IDocInlineTagBaseParsedParameters {
  /** The declaration whose comment is inherited. */
  declarationReference?: DocDeclarationReference;
}

type InheritDocTagCuts = ExcerptCuts<IDocInheritDocTagParsedParameters> & { declarationReference: number };

const LAYOUT = inlineTagLayout<keyof InheritDocTagCuts>(['declarationReference', CHILD]);

/** An `{@inheritDoc}` tag. */
export class DocInheritDocTag extends DocInlineTagBase {
  /** @internal */
  declare public _parts: InheritDocTagCuts | Excerpts | undefined;
  private readonly _declarationReference: DocDeclarationReference | undefined;

  public constructor(parameters: IDocInheritDocTagParameters | IDocInheritDocTagParsedParameters) {
    super(parameters);
    this._requireName(StandardTags.inheritDoc);
    this._declarationReference = adopt(this, parameters.declarationReference);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.InheritDocTag;
  }

  /** The declaration to inherit from, if one is named. */
  public get declarationReference(): DocDeclarationReference | undefined {
    return this._declarationReference;
  }

  protected getChildNodesForContent(): ReadonlyArray<DocNode | undefined> {
    return [this._declarationReference];
  }

  /** @internal */
  protected override _partLayout(): Layout {
    return LAYOUT;
  }
}
