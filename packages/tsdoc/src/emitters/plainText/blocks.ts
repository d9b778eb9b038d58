// Plain text keeps the markers of lists and quotations, which read well as they are, and code whole.
import type { DocBlock, DocNode } from '../../nodes/index.js';
import { BlockReader, type Leaf } from '../markdown/BlockReader.js';
import { Draft } from '../markdown/Draft.js';
import { splitOffTitle } from '../markdown/example.js';
import { withMarkers } from '../markdown/markers.js';
import { withoutTagLayout } from '../markdown/tagLine.js';
import { type Chapter, leadOf } from '../outline.js';
import { isPieceOfLine, shownCode } from '../shownText.js';
import { proseAsText } from './prose.js';

/** The text of a node that is no block. */
export function nodeAsText(node: DocNode): string {
  const draft = new Draft(node);
  return isPieceOfLine(node) ? draft.asWritten(draft.lines.join('\n')) : passage(draft, draft.lines).text;
}

/** A heading and its blocks; empty if they have nothing to say. */
export function chapterAsText({ heading, layout, blocks }: Chapter): string {
  if (layout === 'example') return example(heading, blocks[0]);
  const entries = blocks.map(entry).filter(({ text }) => text);
  if (entries.length === 0) return layout === 'notice' || layout === 'custom' ? heading : '';
  if (layout !== 'list') return entries.map((each) => labelled(heading, each)).join('\n\n');
  return [`${heading}:`, ...entries.map(({ text }) => `- ${text.replace(/\n(?!\n)/g, '\n  ')}`)].join('\n');
}

interface Passage {
  readonly text: string;
  readonly startsWithProse: boolean;
}

function example(heading: string, block: DocBlock): string {
  const draft = new Draft(block.content);
  const [title, body] = splitOffTitle(draft);
  const start = `${heading}: ${proseAsText(draft, title)}`.trimEnd();
  return `${start}\n${passage(draft, body).text}`.trimEnd();
}

function entry(block: DocBlock): Passage {
  const draft = new Draft(block.content);
  const content = passage(draft, withoutTagLayout(block, draft));
  const lead = leadOf(block, shownCode);
  return lead ? { text: content.text ? labelled(lead, content) : lead, startsWithProse: true } : content;
}

function labelled(label: string, { text, startsWithProse }: Passage): string {
  return `${label}:${startsWithProse ? ' ' : '\n'}${text}`;
}

function passage(draft: Draft, draftLines: ReadonlyArray<string>): Passage {
  const blocks = new BlockReader(draft, false).read(draftLines);
  const { lines, startsWithProse } = withMarkers(blocks, (leaf) => linesOf(draft, leaf));
  return { text: lines.join('\n'), startsWithProse };
}

function linesOf(draft: Draft, leaf: Leaf): ReadonlyArray<string> {
  switch (leaf.kind) {
    case 'blank':
      return [''];
    case 'rule':
      return [leaf.text];
    case 'heading':
      return [proseAsText(draft, leaf.text)];
    case 'paragraph': {
      const lines = proseAsText(draft, leaf.lines.join('\n')).split('\n');
      return lines.map((line) => line.trim()).filter(Boolean);
    }
    case 'table':
      return leaf.rows.map((cells) => cells.map((cell) => proseAsText(draft, cell)).join(' | '));
    case 'code':
    case 'html':
      return leaf.lines.map(shownCode);
  }
}
