import type { DocNode } from '../../nodes/index.js';
import type { MarkdownEmitterOptions } from '../MarkdownEmitter.js';
import type { Body } from '../markers.js';
import { type Chapter, leadOf, type Outline } from '../outline.js';
import { BlockWriter } from './BlockWriter.js';
import { codeSpan } from './escaping.js';
import { Labels } from './Labels.js';

const HEADING_LEVEL = 3;

type WriterFor = (section: DocNode) => BlockWriter;

/** The Markdown for an outline. */
export function pageAsMarkdown(
  { opening, chapters, read }: Outline,
  options: MarkdownEmitterOptions,
): string {
  const labels = new Labels();
  const writerFor: WriterFor = (section) => new BlockWriter(read(section), options, labels);
  const parts = opening.flatMap((section) => {
    const writer = writerFor(section);
    return [writer.title && writer.prose([writer.title]).join('\n'), writer.body(false).lines.join('\n')];
  });
  return [...parts, ...chapters.map((chapter) => chapterAsMarkdown(chapter, writerFor))]
    .filter(Boolean)
    .join('\n\n');
}

/** Empty if the chapter has nothing to say. */
function chapterAsMarkdown({ heading, layout, blocks }: Chapter, writerFor: WriterFor): string {
  if (layout === 'example') return example(heading, writerFor(blocks[0].content));
  const entries = blocks
    .map((block) => {
      const lead = layout === 'notice' ? `**${heading}**` : leadOf(block, codeSpan);
      return setOut(withLead(lead, writerFor(block.content).body(layout !== 'prose')), layout);
    })
    .filter(Boolean);
  if (layout === 'notice' || entries.length === 0) return entries.join('\n\n');
  return `${'#'.repeat(HEADING_LEVEL)} ${heading}\n\n${entries.join(layout === 'list' ? '\n' : '\n\n')}`;
}

function withLead(lead: string, body: Body): Body {
  if (!lead) return body;
  const [first, ...others] = body.lines;
  if (first === undefined) return { lines: [lead], startsWithProse: true };
  const start = body.startsWithProse ? [`${lead}: ${first}`] : [`${lead}:`, '', first];
  return { lines: [...start, ...others], startsWithProse: true };
}

function setOut({ lines, startsWithProse }: Body, layout: Chapter['layout']): string {
  if (layout === 'notice') return indented(lines, '> ', '> ');
  if (layout !== 'list' || lines.length === 0) return lines.join('\n');
  // On the line of the bullet, another block could be read together with it, as `- - -` is.
  return indented(startsWithProse ? lines : ['', ...lines], '- ', '  ');
}

function indented(lines: readonly string[], firstPrefix: string, prefix: string): string {
  return lines
    .map((line, index) => {
      const start = index === 0 ? firstPrefix : prefix;
      return line ? start + line : start.trimEnd();
    })
    .join('\n');
}

function example(heading: string, writer: BlockWriter): string {
  const { title } = writer;
  const start = title
    ? writer.heading(HEADING_LEVEL, [title], `${heading}: `)
    : `${'#'.repeat(HEADING_LEVEL)} ${heading}`;
  const { lines } = writer.body(false);
  if (lines.length > 0) return `${start}\n\n${lines.join('\n')}`;
  return title ? start : '';
}
