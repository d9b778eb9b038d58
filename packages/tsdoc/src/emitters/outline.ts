// What a reader is shown of a whole comment, and in which order. Markdown and plain text share it.
import type { DocBlock, DocComment } from '../nodes/index.js';

/** How the blocks of a chapter are set out. */
export type ChapterLayout = 'notice' | 'prose' | 'list' | 'example';

/** Blocks that stand under one heading. */
export interface Chapter {
  readonly heading: string;
  readonly layout: ChapterLayout;
  readonly blocks: DocBlock[];
}

/** The standard tags in the order of the page. `undefined` stands for every other tag. */
const CHAPTERS: ReadonlyArray<readonly [tag: string | undefined, heading: string, layout: ChapterLayout]> = [
  ['@DEPRECATED', 'Deprecated', 'notice'],
  ['@REMARKS', 'Remarks', 'prose'],
  ['@TYPEPARAM', 'Type parameters', 'list'],
  ['@PARAM', 'Parameters', 'list'],
  ['@RETURNS', 'Returns', 'prose'],
  ['@THROWS', 'Throws', 'prose'],
  ['@DEFAULTVALUE', 'Default value', 'prose'],
  ['@EXAMPLE', 'Example', 'example'],
  [undefined, '', 'prose'],
  ['@SEE', 'See also', 'list'],
];

/** The chapters of a comment. Private remarks are in none. */
export function chaptersOf(comment: DocComment): Chapter[] {
  const blocks = comment.blocks.filter((block) => block !== comment.privateRemarks);
  return chaptersFor(blocks.filter((block) => meaningOf(block) !== '@PRIVATEREMARKS'));
}

/** The chapters of some blocks. Each example is a chapter of its own. */
export function chaptersFor(blocks: ReadonlyArray<DocBlock>): Chapter[] {
  const byTag = new Map<string, DocBlock[]>();
  for (const block of blocks) {
    const tag = meaningOf(block);
    if (!byTag.get(tag)?.push(block)) byTag.set(tag, [block]);
  }
  const others = [...byTag].filter(([tag]) => !CHAPTERS.some(([standard]) => standard === tag));
  return CHAPTERS.flatMap(([tag, heading, layout]): Chapter[] => {
    if (!tag) return others.map(([, blocks]) => ({ heading: headingFor(blocks[0]), layout, blocks }));
    const blocks = byTag.get(tag);
    if (!blocks) return [];
    if (layout !== 'example') return [{ heading, layout, blocks }];
    return blocks.map((block) => ({ heading, layout, blocks: [block] }));
  });
}

function meaningOf({ configuration, blockTag }: DocBlock): string {
  return (configuration.tryResolveTag(blockTag.tagName) ?? blockTag).tagNameWithUpperCase;
}

/** "Side effects" for `@sideEffects`. */
function headingFor({ configuration, blockTag }: DocBlock): string {
  const { tagName } = configuration.tryResolveTag(blockTag.tagName) ?? blockTag;
  const words = tagName.slice(1).replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (first) => ` ${first.toLowerCase()}`);
  return words[0].toUpperCase() + words.slice(1);
}
