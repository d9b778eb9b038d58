// Plain text keeps the markers of lists and quotations, which read well as they are, and code whole.
import { closedElementsIn } from '../../markdown/html.js';
import { type Leaf, extentOf } from '../../markdown/Leaf.js';
import type { Reading } from '../../markdown/Reading.js';
import type { Range } from '../../text/ranges.js';
import { withMarkers } from '../markers.js';
import { type Chapter, leadOf, type Outline } from '../outline.js';
import { shownCode } from '../shownText.js';
import { proseAsText } from './prose.js';

/** The text of a section. */
interface Entry {
  readonly title: string;
  readonly text: string;
  readonly startsWithProse: boolean;
}

/** The plain text for an outline. */
export function pageAsText({ opening, chapters, read }: Outline): string {
  const parts = opening
    .map((section) => entryOf(read(section)))
    .map(({ title, text }) => (title ? `${title}\n${text}`.trimEnd() : text));
  return [...parts, ...chapters.map((chapter) => chapterAsText(chapter, read))].filter(Boolean).join('\n\n');
}

/** A heading and its blocks; empty if they have nothing to say. */
function chapterAsText({ heading, layout, blocks }: Chapter, read: Outline['read']): string {
  const entries = blocks
    .map(({ content }) => withLead(read(content)))
    .filter(({ title, text }) => title || text);
  if (entries.length === 0) return layout === 'notice' ? heading : '';
  if (layout === 'example')
    return `${`${heading}: ${entries[0].title}`.trimEnd()}\n${entries[0].text}`.trimEnd();
  if (layout !== 'list') return entries.map((entry) => labelled(heading, entry)).join('\n\n');
  return [`${heading}:`, ...entries.map(({ text }) => `- ${text.replace(/\n(?!\n)/g, '\n  ')}`)].join('\n');
}

function withLead(reading: Reading): Entry {
  const entry = entryOf(reading);
  const lead = leadOf(reading.block!, shownCode);
  return lead ? { title: '', text: entry.text ? labelled(lead, entry) : lead, startsWithProse: true } : entry;
}

function labelled(label: string, { text, startsWithProse }: Entry): string {
  return `${label}:${startsWithProse ? ' ' : '\n'}${text}`;
}

function entryOf(reading: Reading): Entry {
  const closedElements = closedElementsIn(reading.text.written);
  const prose = (lines: readonly Range[]): string => proseAsText(reading.spansOn(lines), closedElements);

  function linesOf(leaf: Leaf): readonly string[] {
    switch (leaf.kind) {
      case 'blank':
        return [''];
      case 'definition':
        return [];
      case 'rule':
        return [reading.text.read(extentOf(leaf)).trimEnd()];
      case 'heading':
        return [prose(leaf.lines).replaceAll('\n', ' ')];
      case 'paragraph':
        return prose(leaf.lines)
          .split('\n')
          .map((line) => line.trim())
          .filter(Boolean);
      case 'table':
        return leaf.rows.map((cells) =>
          cells.map((cell) => prose([cell]).replaceAll('\\|', '|')).join(' | '),
        );
      default:
        return leaf.content.map(shownCode);
    }
  }

  const { lines, startsWithProse } = withMarkers(reading.leaves, ({ marker }) => marker, linesOf);
  return {
    title: reading.title ? prose([reading.title]).trim() : '',
    text: lines.join('\n'),
    startsWithProse,
  };
}
