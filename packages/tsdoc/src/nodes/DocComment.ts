import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { inStandardLayout } from '../emitters/tsdoc/standardLayout.js';
import { appended, without } from '../text/lists.js';
import type { TextRange } from '../text/TextRange.js';
import type { DocBlock } from './DocBlock.js';
import type { DocInheritDocTag } from './DocInheritDocTag.js';
import { adopt, DocNode, fixKind, type IDocNodeParameters } from './DocNode.js';
import type { DocParamBlock } from './DocParamBlock.js';
import { DocParamCollection } from './DocParamCollection.js';
import { DocSection } from './DocSection.js';
import { StandardModifierTagSet } from './StandardModifierTagSet.js';

/** A new comment needs only its configuration, and starts out empty. */
export interface IDocCommentParameters extends IDocNodeParameters {}

/** How far a declaration is released. */
export type ReleaseTag = 'public' | 'beta' | 'alpha' | 'internal';

const NONE: ReadonlyArray<never> = [];
const SLOTS = ['remarksBlock', 'privateRemarks', 'deprecatedBlock', 'returnsBlock'] as const;

/** The root of a comment's tree. */
export class DocComment extends DocNode {
  private _summarySection: DocSection | undefined = undefined;
  private _remarksBlock: DocBlock | undefined = undefined;
  private _privateRemarks: DocBlock | undefined = undefined;
  private _deprecatedBlock: DocBlock | undefined = undefined;
  private _returnsBlock: DocBlock | undefined = undefined;
  private _inheritDocTag: DocInheritDocTag | undefined = undefined;

  // Most comments have none of these, so each is made on first use.
  private _params: DocParamCollection | undefined = undefined;
  private _typeParams: DocParamCollection | undefined = undefined;
  private _modifierTagSet: StandardModifierTagSet | undefined = undefined;
  private _seeBlocks: DocBlock[] | undefined = undefined;
  private _customBlocks: DocBlock[] | undefined = undefined;
  /** For a block in a slot, the earlier blocks with the same tag that it pushed out. */
  private _repeats: Map<DocBlock, DocBlock[]> | undefined = undefined;

  public constructor(parameters: IDocCommentParameters) {
    super(parameters);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.Comment;
  }

  /** The whole comment, with its delimiters. */
  public override get textRange(): TextRange | undefined {
    return this._source?.context.commentRange;
  }

  /** The text before the first block. */
  public get summarySection(): DocSection {
    return (this._summarySection ??= adopt(this, new DocSection({ configuration: this.configuration })));
  }

  public set summarySection(section: DocSection) {
    this._summarySection = adopt(this, section);
  }

  /** The last `@remarks` block. */
  public get remarksBlock(): DocBlock | undefined {
    return this._remarksBlock;
  }

  public set remarksBlock(block: DocBlock | undefined) {
    this._remarksBlock = this._replace(this._remarksBlock, block);
  }

  /** The last `@privateRemarks` block. */
  public get privateRemarks(): DocBlock | undefined {
    return this._privateRemarks;
  }

  public set privateRemarks(block: DocBlock | undefined) {
    this._privateRemarks = this._replace(this._privateRemarks, block);
  }

  /** The last `@deprecated` block. */
  public get deprecatedBlock(): DocBlock | undefined {
    return this._deprecatedBlock;
  }

  public set deprecatedBlock(block: DocBlock | undefined) {
    this._deprecatedBlock = this._replace(this._deprecatedBlock, block);
  }

  /** The last `@returns` block. */
  public get returnsBlock(): DocBlock | undefined {
    return this._returnsBlock;
  }

  public set returnsBlock(block: DocBlock | undefined) {
    this._returnsBlock = this._replace(this._returnsBlock, block);
  }

  /** The `{@inheritDoc}` tag. */
  public get inheritDocTag(): DocInheritDocTag | undefined {
    return this._inheritDocTag;
  }

  public set inheritDocTag(tag: DocInheritDocTag | undefined) {
    this._inheritDocTag = adopt(this, tag);
  }

  /** The `@param` blocks. */
  public get params(): DocParamCollection {
    return (this._params ??= adopt(this, new DocParamCollection({ configuration: this.configuration })));
  }

  /** The `@typeParam` blocks. */
  public get typeParams(): DocParamCollection {
    return (this._typeParams ??= adopt(this, new DocParamCollection({ configuration: this.configuration })));
  }

  /** The modifiers, such as `@beta`. */
  public get modifierTagSet(): StandardModifierTagSet {
    return (this._modifierTagSet ??= new StandardModifierTagSet()._ownedBy(this));
  }

  /** The `@see` blocks. */
  public get seeBlocks(): ReadonlyArray<DocBlock> {
    return (this._seeBlocks ??= []);
  }

  /** The blocks that have no property of their own, such as `@example` and `@throws`. */
  public get customBlocks(): ReadonlyArray<DocBlock> {
    return (this._customBlocks ??= []);
  }

  /** The `@param` blocks, as a list. */
  public get parameterBlocks(): ReadonlyArray<DocParamBlock> {
    return this.params.blocks;
  }

  /** The `@typeParam` blocks, as a list. */
  public get typeParameterBlocks(): ReadonlyArray<DocParamBlock> {
    return this.typeParams.blocks;
  }

  /** The `@example` blocks. */
  public get exampleBlocks(): ReadonlyArray<DocBlock> {
    return this.customBlocks.filter(
      ({ blockTag }) =>
        (this.configuration.tryResolveTag(blockTag.tagName) ?? blockTag).tagNameWithUpperCase === '@EXAMPLE',
    );
  }

  /** Every block in source order, even a repeat that its slot dropped. Blocks that were added come last. */
  public get blocks(): ReadonlyArray<DocBlock> {
    const blocks: DocBlock[] = this._repeats ? [...this._repeats.values()].flat() : [];
    for (const block of [this._remarksBlock, this._privateRemarks, this._deprecatedBlock])
      if (block) blocks.push(block);
    for (const block of this._params?.blocks ?? NONE) blocks.push(block);
    for (const block of this._typeParams?.blocks ?? NONE) blocks.push(block);
    if (this._returnsBlock) blocks.push(this._returnsBlock);
    for (const block of this._customBlocks ?? NONE) blocks.push(block);
    for (const block of this._seeBlocks ?? NONE) blocks.push(block);
    if (blocks.length < 2) return blocks;
    const orderOf = (block: DocBlock): number =>
      block._source && block._source === this._source ? block._from : Number.MAX_SAFE_INTEGER;
    return blocks.sort((a, b) => orderOf(a) - orderOf(b));
  }

  /** The release tag, with `@experimental` as beta. Of several, the least public counts. */
  public get releaseTag(): ReleaseTag | undefined {
    const modifiers = this.modifierTagSet;
    if (modifiers.isInternal()) return 'internal';
    if (modifiers.isAlpha()) return 'alpha';
    if (modifiers.isBeta() || modifiers.isExperimental()) return 'beta';
    return modifiers.isPublic() ? 'public' : undefined;
  }

  /** Adds a block to `seeBlocks`. */
  public _appendSeeBlock(block: DocBlock): void {
    this._seeBlocks = appended(this._seeBlocks, adopt(this, block));
  }

  /** Adds a block to `customBlocks`. */
  public appendCustomBlock(block: DocBlock): void {
    this._customBlocks = appended(this._customBlocks, adopt(this, block));
  }

  /**
   * Removes one of `blocks`, and returns whether it was there. A repeat that it pushed out takes its slot.
   */
  public removeBlock(block: DocBlock): boolean {
    if (!this.blocks.includes(block)) return false;
    for (const slot of SLOTS) {
      const held = this[slot];
      if (!held) continue;
      const left = without([...(this._repeats?.get(held) ?? NONE), held], block);
      this[slot] = undefined;
      for (const repeat of left) this[slot] = this._supersede(this[slot], repeat);
    }
    this._customBlocks &&= without(this._customBlocks, block);
    this._seeBlocks &&= without(this._seeBlocks, block);
    this._params?._remove(block);
    this._typeParams?._remove(block);
    return true;
  }

  /** The comment in TSDoc's standard layout, which puts blocks in a fixed order and collapses spacing. */
  public emitAsTsdoc(): string {
    return inStandardLayout(this, '\n');
  }

  /**
   * Keeps for `blocks` the block that a repeat of its tag is about to push out. Returns the repeat. @internal
   */
  public _supersede(previous: DocBlock | undefined, repeat: DocBlock): DocBlock {
    if (previous) (this._repeats ??= new Map()).set(repeat, appended(this._repeats.get(previous), previous));
    return repeat;
  }

  public override getChildNodes(): ReadonlyArray<DocNode> {
    // The list is new, so it needs no copy unless a subclass has left gaps in it.
    const children = this.onGetChildNodes();
    return children.includes(undefined) ? super.getChildNodes() : (children as DocNode[]);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    const children: DocNode[] = [this.summarySection];
    if (this._remarksBlock) children.push(this._remarksBlock);
    if (this._privateRemarks) children.push(this._privateRemarks);
    if (this._deprecatedBlock) children.push(this._deprecatedBlock);
    if (this._params?.count) children.push(this._params);
    if (this._typeParams?.count) children.push(this._typeParams);
    if (this._returnsBlock) children.push(this._returnsBlock);
    if (this._customBlocks) for (const block of this._customBlocks) children.push(block);
    if (this._seeBlocks) for (const block of this._seeBlocks) children.push(block);
    if (this._inheritDocTag) children.push(this._inheritDocTag);
    if (this._modifierTagSet) for (const tag of this._modifierTagSet.nodes) children.push(tag);
    return children;
  }

  private _replace(previous: DocBlock | undefined, block: DocBlock | undefined): DocBlock | undefined {
    if (previous && previous !== block) this._repeats?.delete(previous);
    return adopt(this, block);
  }
}

fixKind(DocComment);
