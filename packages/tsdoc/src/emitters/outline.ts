// What a reader is shown of a whole comment, and in which order. Markdown and plain text share it.
import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { Syntax } from '../markdown/blocks.js';
import { isDecorator } from '../markdown/decorators.js';
import { isPrivate } from '../markdown/privateText.js';
import { readerOf, type Reading } from '../markdown/Reading.js';
import { isDescriptionTag } from '../markdown/textOf.js';
import type { AnyDocNode, DocBlock, DocNode, DocParamBlock } from '../nodes/index.js';
import { meaningOf } from '../transforms/meaningOf.js';
import { oneLine } from './shownText.js';

/** How the blocks of a chapter are set out. */
type ChapterLayout = 'notice' | 'prose' | 'list' | 'example';

/** Blocks that stand under one heading. */
export interface Chapter {
  readonly heading: string;
  readonly layout: ChapterLayout;
  readonly blocks: DocBlock[];
}

/** The text that stands before the first heading, and the rest. */
export interface Outline {
  readonly opening: DocNode[];
  readonly chapters: Chapter[];
  /** Reads a node of the opening, or the content of a block. */
  read(section: DocNode): Reading;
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
  [undefined, '', 'prose'],
  ['@SEE', 'See also', 'list'],
];

/** Divides a comment, a block or a list of parameters into chapters. Any other node is all opening. */
export function outlineOf(docNode: DocNode, syntax: Syntax): Outline {
  const node = docNode as AnyDocNode;
  if (node.kind === DocNodeKind.Block || node.kind === DocNodeKind.ParamBlock)
    return outline([], [node], syntax);
  if (node.kind === DocNodeKind.ParamCollection) return outline([], node.blocks, syntax);
  if (node.kind === DocNodeKind.Comment) return outline([node.summarySection], node.blocks, syntax);
  return outline([node], [], syntax);
}

function outline(start: DocNode[], blocks: readonly DocBlock[], syntax: Syntax): Outline {
  const shown = blocks.filter((block) => !isPrivate(block) && !isDecorator(block));
  const opening = [...start];
  const byTag = new Map<string, DocBlock[]>();
  for (const block of shown) {
    const tag = meaningOf(block.blockTag);
    if (isDescriptionTag(block.blockTag)) opening.push(block.content);
    else if (!byTag.get(tag)?.push(block)) byTag.set(tag, [block]);
  }
  const others = [...byTag].filter(([tag]) => !CHAPTERS.some(([standard]) => standard === tag));
  const chapters = CHAPTERS.flatMap(([tag, heading, layout]): Chapter[] => {
    if (!tag) return others.map(([, blocks]) => ({ heading: headingFor(blocks[0]), layout, blocks }));
    const blocks = byTag.get(tag);
    if (!blocks) return [];
    if (layout !== 'example') return [{ heading, layout, blocks }];
    return blocks.map((block) => ({ heading, layout, blocks: [block] }));
  });
  return { opening, chapters, read: readerOf([...start, ...shown.map(({ content }) => content)], syntax) };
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
