import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { inlineAsTsdoc } from '../emitters/tsdoc/inline.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import type { DocMemberReference } from './DocMemberReference.js';
import { adopt, DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import {
  CHILD,
  childrenOf,
  type ExcerptCuts,
  type Excerpts,
  keepExcerpts,
  type Layout,
  partText,
} from './parts.js';

/** Where a new reference looks for its declaration, and the names that lead to it. */
export interface IDocDeclarationReferenceParameters extends IDocNodeParameters {
  /** The package, with any scope. */
  packageName?: string;
  /** The path within that package, or a relative one. */
  importPath?: string;
  /** The steps after any `#`, from the outermost on. */
  memberReferences?: DocMemberReference[];
}

/** The tokens up to the `#` of a reference, and the members after it. */
export interface IDocDeclarationReferenceParsedParameters extends IDocNodeParsedParameters {
  /** Where the package is named. */
  packageNameExcerpt?: TokenSequence;
  /** Where the path is written. */
  importPathExcerpt?: TokenSequence;
  /** The `#` after the package or the path. */
  importHashExcerpt?: TokenSequence;
  /** The spacing after the `#`. */
  spacingAfterImportHashExcerpt?: TokenSequence;
  /** The steps after any `#`, from the outermost on. */
  memberReferences?: DocMemberReference[];
}

type DeclarationReferenceCuts = ExcerptCuts<IDocDeclarationReferenceParsedParameters> & {
  jsdocModule?: number;
  memberReferences: number;
};

const LAYOUT: Layout<keyof DeclarationReferenceCuts> = [
  ['jsdocModule', ExcerptKind.NonstandardText],
  ['packageName', ExcerptKind.DeclarationReference_PackageName],
  ['importPath', ExcerptKind.DeclarationReference_ImportPath],
  ['importHash', ExcerptKind.DeclarationReference_ImportHash],
  ['spacingAfterImportHash', ExcerptKind.Spacing],
  ['memberReferences', CHILD],
];

/** The name of a declaration, such as `@acme/gears#Cog.spin`. */
export class DocDeclarationReference extends DocNode {
  /** @internal */
  declare public _parts: DeclarationReferenceCuts | Excerpts | undefined;
  private _packageName: string | undefined = undefined;
  private _importPath: string | undefined = undefined;
  private readonly _memberReferences: DocMemberReference[];

  public constructor(
    parameters: IDocDeclarationReferenceParameters | IDocDeclarationReferenceParsedParameters,
  ) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) {
      keepExcerpts(this, LAYOUT, parameters);
    } else {
      this._packageName = parameters.packageName;
      this._importPath = parameters.importPath;
    }
    this._memberReferences = parameters.memberReferences?.slice() ?? [];
    for (const member of this._memberReferences) adopt(this, member);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.DeclarationReference;
  }

  /** The package, with its scope. */
  public get packageName(): string | undefined {
    return (this._packageName ??= partText(this, LAYOUT, 'packageName'));
  }

  /** The path within the package, or from the current file if there is no package. */
  public get importPath(): string | undefined {
    return (this._importPath ??= partText(this, LAYOUT, 'importPath'));
  }

  /** The names after the `#`, outermost first. */
  public get memberReferences(): ReadonlyArray<DocMemberReference> {
    return this._memberReferences;
  }

  /** The reference in TSDoc notation. */
  public emitAsTsdoc(): string {
    return inlineAsTsdoc(this);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return childrenOf(this, LAYOUT, this._memberReferences);
  }
}
