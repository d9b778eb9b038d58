import type { DocBlock, DocSection, ParserContext } from '@tsdoc-kit/tsdoc';
import { type Range, readerOf, type Reading, sectionsOf } from '@tsdoc-kit/tsdoc/internal';

/** The summary, or a block from its tag to the next one's. */
export interface Section extends Range {
  readonly block: DocBlock | undefined;
  readonly content: DocSection;
  /** Its Markdown, which is read on first use. */
  read(): Reading;
}

const AS_AN_EDITOR = { htmlBlocks: true, math: true, showsPrivateText: true, pairsAnyBackticks: true };

/** The sections of a comment that was parsed in the lenient dialect. */
export function sectionsIn({ docComment, commentRange }: ParserContext): Section[] {
  const contents = sectionsOf(docComment);
  const read = readerOf(contents, AS_AN_EDITOR, true);
  const blocks = contents.map(({ parent }, index) => (index > 0 ? (parent as DocBlock) : undefined));
  const starts = blocks.map((block) => block?.textRange!.pos ?? commentRange.pos + '/**'.length);
  return contents.map((content, index) => ({
    pos: starts[index],
    end: starts[index + 1] ?? commentRange.end - '*/'.length,
    block: blocks[index],
    content,
    read: () => read(content),
  }));
}
