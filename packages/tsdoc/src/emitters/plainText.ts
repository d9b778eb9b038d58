// Plain text reads the author's Markdown only as far as it must to tell code, which is kept whole, from prose.
import type { DocBlock, DocNode } from '../nodes/index.js';
import { BlockReader, type Leaf } from './markdown/BlockReader.js';
import { codeIn, findCodeSpans } from './markdown/codeSpans.js';
import { type Atom, Draft } from './markdown/Draft.js';
import { withMarkers } from './markdown/markers.js';
import { splitOffTitle, withoutTagLayout } from './markdown/tagLine.js';
import { type Chapter, leadOf } from './outline.js';
import { isPieceOfLine, labelOf, shownCode, unescaped } from './shownText.js';

// Any other name, as in `Queue<Parcel>` or `npm install <name>`, is more likely to be one of the author's words.
const INLINE_ELEMENT =
  /^<\/?(?:[abiqsu]|abbr|big|caption|center|cite|code|del|dfn|em|font|img|ins|kbd|mark|samp|small|span|strike|strong|su[bp]|tt|var|wbr)[ />]/;
const CELL_ELEMENT = /^<\/?t[dh][ />]/;
const BLOCK_ELEMENT =
  /^<\/?(?:blockquote|[bht]r|d[dlt]|details|div|figcaption|figure|h[1-6]|li|[ou]l|p|pre|section|summary|table|tbody|tfoot|thead)[ />]/;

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
  const start = `${heading}: ${prose(draft, title)}`.trimEnd();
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
      return [prose(draft, leaf.text)];
    case 'paragraph': {
      const lines = prose(draft, leaf.lines.join('\n')).split('\n');
      return lines.map((line) => line.trim()).filter(Boolean);
    }
    case 'table':
      return leaf.rows.map((cells) => cells.map((cell) => prose(draft, cell)).join(' | '));
    case 'code':
    case 'html':
      return leaf.lines.map(shownCode);
  }
}

/** A stretch of the draft without backticks, escapes and tags. */
function prose(draft: Draft, text: string): string {
  const words = (from: number, to?: number): string =>
    draft.withAtoms(unescaped(text.slice(from, to)), atomAsText);
  let result = '';
  let offset = 0;
  for (const [start, { content, end }] of findCodeSpans(text)) {
    result += words(offset, start) + shownCode(codeIn(draft.asWritten(content)));
    offset = end;
  }
  return result + words(offset);
}

function atomAsText(atom: Atom): string {
  switch (atom.kind) {
    case 'link':
      return labelOf(atom.node).join('');
    case 'fence':
      return shownCode(atom.node.code);
    case 'code':
      return shownCode(atom.text);
    case 'html':
      if (INLINE_ELEMENT.test(atom.text)) return '';
      if (CELL_ELEMENT.test(atom.text)) return atom.text.startsWith('</') ? ' ' : '';
      return BLOCK_ELEMENT.test(atom.text) ? '\n' : atom.text;
    case 'text':
      return atom.text;
  }
}
