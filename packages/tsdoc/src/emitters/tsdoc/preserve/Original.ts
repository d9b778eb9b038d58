import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { DocBlock, DocComment } from '../../../nodes/index.js';
import { TSDocParser } from '../../../parser/TSDocParser.js';
import { meaningOf } from '../../../transforms/meaningOf.js';
import { BLANK_LINE, breaksIn, gapBefore, isInner, NEXT_LINE } from './gaps.js';

/** The places before a block at which authors tend to keep to one spacing. */
type Boundary = 'afterSummary' | 'betweenParameters' | 'beforeReturns' | 'betweenBlocks';

/** The boundary between two blocks. The summary comes before the first, and modifiers follow the last. */
export function boundaryBetween(first: DocBlock | undefined, second: DocBlock | undefined): Boundary {
  if (!first) return 'afterSummary';
  if (first.kind !== DocNodeKind.ParamBlock || !second) return 'betweenBlocks';
  if (second.kind === DocNodeKind.ParamBlock) return 'betweenParameters';
  return meaningOf(second.blockTag) === '@RETURNS' ? 'beforeReturns' : 'betweenBlocks';
}

/**
 * A comment as it was before its edits. Nodes keep no record of these, so the text is parsed again, and only
 * when something new has to find its place.
 */
export class Original {
  private readonly _edited: DocComment | undefined;
  private _tree: DocComment | undefined = undefined;
  private _habits: Partial<Record<Boundary, number>> | undefined = undefined;

  public constructor(edited: DocComment | undefined) {
    this._edited = edited;
  }

  /** The unedited tree; `undefined` for a comment that was built. */
  public get tree(): DocComment | undefined {
    const context = this._edited?._source?.context;
    return (this._tree ??=
      context && new TSDocParser(context.configuration).parseRange(context.sourceRange).docComment);
  }

  /** How many line ends the author puts at a boundary, or at one like it, or else what most authors do. */
  public breaksAt(boundary: Boundary): number {
    const habits = (this._habits ??= habitsOf(this.tree?.blocks ?? []));
    // A summary often shares its line with a short block, and that says nothing about further blocks.
    const afterSummary = habits.afterSummary || BLANK_LINE;
    const betweenParameters = habits.betweenParameters ?? NEXT_LINE;
    if (boundary === 'afterSummary') return afterSummary;
    return habits[boundary] ?? (boundary === 'betweenBlocks' ? afterSummary : betweenParameters);
  }
}

/** The line ends at the first instance of each boundary. */
function habitsOf(blocks: ReadonlyArray<DocBlock>): Partial<Record<Boundary, number>> {
  const habits: Partial<Record<Boundary, number>> = {};
  for (const [index, block] of blocks.entries()) {
    const gap = gapBefore(block._source!, block._from);
    if (isInner(gap))
      habits[boundaryBetween(blocks[index - 1], block)] ??= Math.min(breaksIn(gap), BLANK_LINE);
  }
  return habits;
}
