import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocBlock, DocComment } from '../../../nodes/index.js';
import { TSDocParser } from '../../../parser/TSDocParser.js';
import { breaksIn, gapBefore, isInner } from './spans.js';

/** How many line ends the author puts before a block. */
export interface BlockSpacing {
  readonly afterSummary: number | undefined;
  readonly betweenParameters: number | undefined;
  readonly betweenBlocks: number | undefined;
}

/**
 * A comment as it was before its edits. Nodes keep no record of these, so the text is parsed again, and only
 * when something new has to find its place.
 */
export class Original {
  private readonly _edited: DocComment | undefined;
  private _tree: DocComment | undefined = undefined;
  private _spacing: BlockSpacing | undefined = undefined;

  public constructor(edited: DocComment | undefined) {
    this._edited = edited;
  }

  /** The unedited tree; `undefined` for a comment that was built. */
  public get tree(): DocComment | undefined {
    const context = this._edited?._source?.context;
    return (this._tree ??=
      context && new TSDocParser(context.configuration).parseRange(context.sourceRange).docComment);
  }

  /** The author's habits, each from its first instance. */
  public get spacing(): BlockSpacing {
    if (this._spacing) return this._spacing;
    const blocks = this.tree?.blocks ?? [];
    const followsParameter = (block: DocBlock, index: number): boolean =>
      block.kind === DocNodeKind.ParamBlock && blocks[index - 1]?.kind === DocNodeKind.ParamBlock;
    return (this._spacing = {
      afterSummary: breaksBefore(blocks.at(0)),
      betweenParameters: breaksBefore(blocks.find(followsParameter)),
      betweenBlocks: breaksBefore(
        blocks.find((block, index) => index > 0 && !followsParameter(block, index)),
      ),
    });
  }
}

function breaksBefore(block: DocBlock | undefined): number | undefined {
  const gap = block && gapBefore(block._source!, block._from);
  return gap && isInner(gap) ? Math.min(breaksIn(gap), 2) : undefined;
}
