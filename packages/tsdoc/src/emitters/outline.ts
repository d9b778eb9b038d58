// What a reader is shown of a whole comment, and in which order. Markdown and plain text share it.
import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocBlock, DocComment, DocNode, DocParamBlock } from '../nodes/index.js';
import { meaningOf } from '../transforms/meaningOf.js';
import { oneLine } from './shownText.js';

/** How the blocks of a chapter are set out. A custom tag may be a mere flag, so its heading can stand alone. */
type ChapterLayout = 'notice' | 'prose' | 'list' | 'example' | 'custom';

/** Blocks that stand under one heading. */
export interface Chapter {
  readonly heading: string;
  readonly layout: ChapterLayout;
  readonly blocks: DocBlock[];
}

/** The text that stands before the first heading, and the rest. */
interface Outline {
  readonly opening?: DocNode;
  readonly chapters: Chapter[];
}

/** The standard tags in the order of the page. `undefined` stands for every other tag. */
const CHAPTERS: ReadonlyArray<readonly [tag: string | undefined, heading: string, layout: ChapterLayout]> = [
  ['@DEPRECATED', 'Deprecated', 'notice'],
  ['@REMARKS', 'Remarks', 'prose'],
  ['@TYPEPARAM', 'Type parameters', 'list'],
  ['@PARAM', 'Parameters', 'list'],
  ['@RETURNS', 'Returns', 'prose'],
  ['@THROWS', 'Throws', 'list'],
  ['@DEFAULTVALUE', 'Default value', 'prose'],
  ['@EXAMPLE', 'Example', 'example'],
  [undefined, '', 'custom'],
  ['@SEE', 'See also', 'list'],
];

/** Divides a comment, a block or a list of parameters into chapters. Any other node is all opening. */
export function outlineOf(docNode: DocNode): Outline {
  const node = docNode as AnyDocNode;
  switch (node.kind) {
    case DocNodeKind.Comment:
      return { opening: node.summarySection, chapters: chaptersFor(node.blocks) };
    case DocNodeKind.ParamCollection:
      return { chapters: chaptersFor(node.blocks) };
    case DocNodeKind.Block:
    case DocNodeKind.ParamBlock:
      return { chapters: chaptersFor([node]) };
    default:
      return { opening: docNode, chapters: [] };
  }
}

/** Whether a node is a block of private remarks. */
export function isPrivate(node: DocNode): boolean {
  if (!('blockTag' in node)) return false;
  const comment = node.parent as DocComment | undefined;
  return comment?.privateRemarks === node || meaningOf((node as DocBlock).blockTag) === '@PRIVATEREMARKS';
}

function chaptersFor(blocks: ReadonlyArray<DocBlock>): Chapter[] {
  const byTag = new Map<string, DocBlock[]>();
  for (const block of blocks.filter((block) => !isPrivate(block))) {
    const tag = meaningOf(block.blockTag);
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

/** "Side effects" for `@sideEffects`. */
function headingFor({ configuration, blockTag }: DocBlock): string {
  const { tagName } = configuration.tryResolveTag(blockTag.tagName) ?? blockTag;
  const words = tagName.slice(1).replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (first) => ` ${first.toLowerCase()}`);
  return words[0].toUpperCase() + words.slice(1);
}

/** A block's name and what JSDoc said of it, as in "size (number, optional, default 1)". */
export function leadOf(block: DocBlock, asCode: (code: string) => string): string {
  const { parameterName, jsdocType, isOptional, defaultValue } = block as DocBlock & Partial<DocParamBlock>;
  const type = jsdocType ? asCode(oneLine(jsdocType)) : '';
  if (!parameterName) return type;
  const notes = [type, isOptional && 'optional', defaultValue && `default ${asCode(oneLine(defaultValue))}`];
  const note = notes.filter(Boolean).join(', ');
  return asCode(parameterName) + (note && ` (${note})`);
}
