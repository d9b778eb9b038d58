import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocBlock, DocComment, DocParagraph, DocSection } from '../nodes/index.js';
import { skipWhitespace } from '../text/characters.js';
import { meaningOf } from '../transforms/meaningOf.js';
import { BlockScanner, type ProseRun } from './BlockScanner.js';
import { hiddenTagsOf, undisguised } from './hiddenTags.js';

/** The line of an example is its title, and that of the others is read by a compiler. */
const KEEPS_ITS_LINE = /^@(?:EXAMPLE|JSX\w*|IMPORT|TYPE|TYPEDEF|SATISFIES)$/;
/** How a default value starts if it is code and not a sentence. */
const LITERAL = /^\s*["'{[(]/;
const CODE_INDENT = /^(?: {4}| *\t)/;

/** The stretches of a parsed comment that are text of Markdown paragraphs, in source order. */
export function findProse(comment: DocComment): ProseRun[] {
  const runs: ProseRun[] = [];
  scanSection(comment.summarySection, false, runs);
  for (const block of comment.blocks) {
    const meaning = meaningOf(block.blockTag);
    if (!isCode(block, meaning)) scanSection(block.content, KEEPS_ITS_LINE.test(meaning), runs);
  }
  return runs;
}

/** Editors show an example without a fence as code. */
function isCode({ content }: DocBlock, meaning: string): boolean {
  if (meaning === '@EXAMPLE') return !content.nodes.some(({ kind }) => kind === DocNodeKind.FencedCode);
  return meaning === '@DEFAULTVALUE' && LITERAL.test(content._source!.text(content._from, content._to));
}

function scanSection(section: DocSection, keepsTagLine: boolean, runs: ProseRun[]): void {
  const source = section._source!;
  const scanner = new BlockScanner(source.buffer, runs);
  for (const child of section.nodes as ReadonlyArray<AnyDocNode>) {
    if (child.kind === DocNodeKind.Paragraph) scanParagraph(child, section, keepsTagLine, scanner);
    else
      scanner.addFence(Math.max(source.lineBounds[source.lineAt(child._from)], section._from), child._from);
  }
}

function scanParagraph(
  paragraph: DocParagraph,
  section: DocSection,
  keepsTagLine: boolean,
  scanner: BlockScanner,
): void {
  const source = section._source!;
  const { buffer, lineBounds } = source;
  const hiddenTags = hiddenTagsOf(paragraph);
  // Markdown does not see modifiers and the inheritDoc tag, nor the spacing after them at the start of a line.
  const liftedEnds = new Map(paragraph._lifted?.map((tag) => [tag._from, tag._to]));
  const afterBreaks = new Set(
    paragraph.nodes.filter(({ kind }) => kind === DocNodeKind.SoftBreak).map((lineBreak) => lineBreak._to),
  );

  for (let line = source.lineAt(paragraph._from); lineBounds[line] < paragraph._to; line += 2) {
    const start = lineBounds[line];
    const to = Math.min(lineBounds[line + 1], paragraph._to);
    if (to < lineBounds[line + 1] && to < section._to) break; // The rest of the line is a fence.

    let from = Math.max(start, paragraph._from);
    for (let end; (end = liftedEnds.get(skipWhitespace(buffer, from, to))) !== undefined;) from = end;
    const followsTag = from > start;
    const textStart = followsTag ? skipWhitespace(buffer, from, to) : from;
    const shown = undisguised(buffer, textStart, to, hiddenTags);

    if (start > paragraph._from && !afterBreaks.has(start)) scanner.addRestOfConstruct(start, to);
    else if (keepsTagLine && followsTag && from === section._from) continue;
    else if (shown !== undefined) scanner.addDisguisedLine(followsTag ? shown.trimStart() : shown, to);
    else if (!followsTag) scanner.addLine(from, to);
    else if (textStart < to && start >= paragraph._from && CODE_INDENT.test(buffer.slice(start, from)))
      scanner.addLine(start, to);
    else scanner.addRestOfLine(textStart, to);
  }
}
