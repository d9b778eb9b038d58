import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { without } from '../text/lists.js';
import type { TextRange } from '../text/TextRange.js';
import { adopt, DocNode, fixKind, type IDocNodeParameters } from './DocNode.js';
import type { DocParamBlock } from './DocParamBlock.js';

/** A new collection needs only its configuration, and starts out empty. */
export interface IDocParamCollectionParameters extends IDocNodeParameters {}

/** The `@param` or the `@typeParam` blocks of a comment. */
export class DocParamCollection extends DocNode {
  private _blocks: DocParamBlock[] = [];
  private _firstByName: Map<string, DocParamBlock> | undefined = undefined;

  public constructor(parameters: IDocParamCollectionParameters) {
    super(parameters);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.ParamCollection;
  }

  /** From the first parsed block to the last, with any other blocks that stand between them. */
  public override get textRange(): TextRange | undefined {
    const source = this._parent?._source;
    const parsed = this._blocks
      .filter((block) => source && block._source === source)
      .sort((a, b) => a._from - b._from);
    return parsed.length > 0 ? source?.range(parsed[0]._from, parsed[parsed.length - 1]._to) : undefined;
  }

  /** Goes through the blocks in order. */
  public [Symbol.iterator](): IterableIterator<DocParamBlock> {
    return this._blocks.values();
  }

  /** The blocks, in order. */
  public get blocks(): ReadonlyArray<DocParamBlock> {
    return this._blocks;
  }

  /** How many blocks there are. */
  public get count(): number {
    return this._blocks.length;
  }

  /** Adds a block at the end. */
  public add(docParamBlock: DocParamBlock): void {
    this._blocks.push(adopt(this, docParamBlock));
    if (this._firstByName?.has(docParamBlock.parameterName) === false) {
      this._firstByName.set(docParamBlock.parameterName, docParamBlock);
    }
  }

  /** Removes every block. */
  public clear(): void {
    this._blocks.length = 0;
    this._firstByName = undefined;
  }

  /** @internal */
  public _remove(block: DocNode): void {
    this._blocks = without(this._blocks, block);
    this._firstByName = undefined;
  }

  /** The first block for a parameter. */
  public tryGetBlockByName(parameterName: string): DocParamBlock | undefined {
    this._firstByName ??= new Map(
      this._blocks.map((block) => [block.parameterName, block] as const).reverse(),
    );
    return this._firstByName.get(parameterName);
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return this._blocks;
  }
}

fixKind(DocParamCollection);
