import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocBlock, DocComment, DocParagraph, DocSection } from '../nodes/index.js';
import { skipWhitespace } from '../text/characters.js';
import { BlockScanner, type ProseRun } from './BlockScanner.js';

/** Tags whose line is read by a compiler. */
const DIRECTIVE = /^@(?:jsx\w*|import|type|typedef|satisfies)$/i;
/** How a default value starts if it is code and not a sentence. */
const LITERAL = /^\s*["'{[(]/;

/** The stretches of a parsed comment that are text of Markdown paragraphs, in source order. */
export function findProse(comment: DocComment): ProseRun[] {
  const runs: ProseRun[] = [];
  scanSection(comment.summarySection, false, runs);
  for (const block of comment.blocks) {
    const meaning = (block.configuration.tryResolveTag(block.blockTag.tagName) ?? block.blockTag).tagName;
    if (!isCode(block, meaning))
      scanSection(block.content, meaning === '@example' || DIRECTIVE.test(meaning), runs);
  }
  return runs;
}

/** Editors show an example without a fence as code. */
function isCode({ content }: DocBlock, meaning: string): boolean {
  if (meaning === '@example') return !content.nodes.some(({ kind }) => kind === DocNodeKind.FencedCode);
  return meaning === '@defaultValue' && LITERAL.test(content._source!.text(content._from, content._to));
}

function scanSection(section: DocSection, keepsTagLine: boolean, runs: ProseRun[]): void {
  const source = section._source!;
  const { buffer, lineBounds } = source;
  const scanner = new BlockScanner(buffer, runs);

  for (const child of section.nodes as ReadonlyArray<AnyDocNode>) {
    if (child.kind !== DocNodeKind.Paragraph) {
      const line = source.lineAt(child._from);
      scanner.addFence(Math.max(lineBounds[line], section._from), child._from);
      continue;
    }
    const liftedEnds = liftedTagsOf(child);
    for (let line = source.lineAt(child._from); lineBounds[line] < child._to; line += 2) {
      const to = Math.min(lineBounds[line + 1], child._to);
      if (to < lineBounds[line + 1] && to < section._to) break; // The rest of the line is a fence.

      let from = Math.max(lineBounds[line], child._from);
      for (let end; (end = liftedEnds.get(skipWhitespace(buffer, from, to))) !== undefined;) from = end;
      if (from === lineBounds[line]) scanner.addLine(from, to);
      else if (keepsTagLine && from === section._from) continue;
      else scanner.addRestOfLine(skipWhitespace(buffer, from, to), to);
    }
  }
  scanner.finish();
}

/** Where each modifier and inheritDoc tag ends, by where it starts. Markdown does not see them. */
function liftedTagsOf(paragraph: DocParagraph): Map<number, number> {
  const lifted = paragraph._constructs.filter(({ parent }) => parent !== paragraph);
  return new Map(lifted.map((tag) => [tag._from, tag._to]));
}
