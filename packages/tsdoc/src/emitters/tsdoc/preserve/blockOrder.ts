import type { DocBlock, DocComment } from '../../../nodes/index.js';
import type { Original } from './Original.js';

/** A property of a comment that holds blocks. */
interface Group {
  /** Groups with close ranks belong together, the lower first. */
  readonly rank: number;
  readonly blocksOf: (comment: DocComment) => ReadonlyArray<DocBlock>;
}

/** A block, and the position in the source by which it is sorted. */
interface Placed {
  readonly block: DocBlock;
  readonly place: number;
}

const slot = (block: DocBlock | undefined): DocBlock[] => (block ? [block] : []);

/** From this rank on, the first block of a group goes to the end of the comment. */
const LATE = 15;
const GROUPS: readonly Group[] = [
  { rank: 0, blocksOf: (comment) => slot(comment.remarksBlock) },
  { rank: 1, blocksOf: (comment) => slot(comment.privateRemarks) },
  { rank: 2, blocksOf: (comment) => slot(comment.deprecatedBlock) },
  { rank: 10, blocksOf: (comment) => comment.typeParams.blocks },
  { rank: 11, blocksOf: (comment) => comment.params.blocks },
  { rank: 12, blocksOf: (comment) => slot(comment.returnsBlock) },
  { rank: 15, blocksOf: (comment) => comment.customBlocks },
  { rank: 16, blocksOf: (comment) => comment.seeBlocks },
];

/**
 * The blocks of an edited comment in the order in which they are written. Parsed blocks share out the places
 * that they had, in the order of their list. A new one goes beside its neighbour in the list, or where the
 * one that it replaces was, or beside the most closely related blocks.
 */
export function blocksInOrder(comment: DocComment, original: Original): DocBlock[] {
  const isOwn = (block: DocBlock): boolean =>
    block._source !== undefined && block._source === comment._source;
  const lists = GROUPS.map((group) => group.blocksOf(comment));
  const placed = lists.map((blocks) => (blocks.some(isOwn) ? shareOutPlaces(blocks, isOwn) : []));

  for (const [index, group] of GROUPS.entries()) {
    const blocks = lists[index];
    if (blocks.length === 0 || placed[index].length > 0) continue;
    const replaced = original.tree && group.blocksOf(original.tree).at(0);
    const place = replaced?._from ?? placeBesideRelated(group, placed);
    placed[index] = blocks.map((block) => ({ block, place }));
  }

  // The sort is stable, so blocks with the same place stay in the order of their groups and lists.
  const listed = new Set(lists.flat());
  const repeats = comment.blocks.filter((block) => !listed.has(block));
  return [...placed.flat(), ...repeats.map((block) => ({ block, place: block._from }))]
    .sort((a, b) => a.place - b.place)
    .map(({ block }) => block);
}

function shareOutPlaces(blocks: ReadonlyArray<DocBlock>, isOwn: (block: DocBlock) => boolean): Placed[] {
  const places = blocks
    .filter(isOwn)
    .map((block) => block._from)
    .sort((a, b) => a - b);
  let taken = 0;
  return blocks.map((block) => {
    if (isOwn(block)) taken++;
    return { block, place: places[Math.max(taken - 1, 0)] };
  });
}

function placeBesideRelated({ rank }: Group, placed: ReadonlyArray<readonly Placed[]>): number {
  const distance = (group: Group): number => Math.abs(group.rank - rank);
  const nearest = GROUPS.filter((_, index) => placed[index].length > 0)
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
  if (!nearest || rank >= LATE) return Number.MAX_SAFE_INTEGER;
  const related = placed[GROUPS.indexOf(nearest)];
  return nearest.rank < rank ? related.at(-1)!.place : related[0].place;
}
