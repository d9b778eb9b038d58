import type { DocBlock } from '../../nodes/index.js';
import type { MarkdownEmitterOptions } from '../MarkdownEmitter.js';
import { type Chapter, leadOf } from '../outline.js';
import { BlockWriter } from './BlockWriter.js';
import { Draft } from './Draft.js';
import { codeSpan } from './escaping.js';
import { splitOffTitle } from './example.js';
import type { Passage } from './markers.js';
import { withoutTagLayout } from './tagLine.js';

const HEADING_LEVEL = 3;

/** The Markdown for a chapter; empty if it has nothing to say. */
export function chapterAsMarkdown(
  { heading, layout, blocks }: Chapter,
  options: MarkdownEmitterOptions,
): string {
  if (layout === 'example') return example(heading, blocks[0], options);
  const entries = blocks
    .map((block) => setOut(entry(block, layout === 'notice' ? `**${heading}**` : '', options), layout))
    .filter(Boolean);
  if (layout === 'notice') return entries.join('\n\n');
  if (entries.length === 0 && layout !== 'custom') return '';
  const body = layout === 'list' ? [entries.join('\n')] : entries;
  return [`${'#'.repeat(HEADING_LEVEL)} ${heading}`, ...body].join('\n\n');
}

/** The text of a block, after a label or else whatever stands between its tag and its text. */
function entry(block: DocBlock, label: string, options: MarkdownEmitterOptions): Passage {
  const draft = new Draft(block.content);
  const passage = new BlockWriter(draft, options).write(withoutTagLayout(block, draft));
  const lead = label || leadOf(block, codeSpan);
  if (!lead) return passage;
  const [first, ...others] = passage.lines;
  if (first === undefined) return { lines: [lead], startsWithProse: true };
  const start = passage.startsWithProse ? [`${lead}: ${first}`] : [`${lead}:`, '', first];
  return { lines: [...start, ...others], startsWithProse: true };
}

function setOut({ lines, startsWithProse }: Passage, layout: Chapter['layout']): string {
  if (layout === 'notice') return indented(lines, '> ', '> ');
  if (layout !== 'list' || lines.length === 0) return lines.join('\n');
  // On the line of the bullet, another block could be read together with it, as `- - -` is.
  return indented(startsWithProse ? lines : ['', ...lines], '- ', '  ');
}

function indented(lines: ReadonlyArray<string>, firstPrefix: string, prefix: string): string {
  return lines
    .map((line, index) => {
      const start = index === 0 ? firstPrefix : prefix;
      return line ? start + line : start.trimEnd();
    })
    .join('\n');
}

function example(heading: string, block: DocBlock, options: MarkdownEmitterOptions): string {
  const draft = new Draft(block.content);
  const writer = new BlockWriter(draft, options);
  const [title, bodyLines] = splitOffTitle(draft);
  const body = writer.write(bodyLines);
  const start = writer.heading(HEADING_LEVEL, title ? `${heading}: ${title}` : heading);
  return body.lines.length > 0 ? `${start}\n\n${body.lines.join('\n')}` : start;
}
