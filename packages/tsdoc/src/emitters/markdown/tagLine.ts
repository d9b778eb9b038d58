import type { DocBlock } from '../../nodes/index.js';
import { meaningOf } from '../../transforms/meaningOf.js';
import type { Draft } from './Draft.js';
import { escapeLineStart } from './escaping.js';
import { OPENING_FENCE } from './linePatterns.js';

const SEPARATOR = /^[-:](?: +|$)/;
/** What starts a list item or a quotation. Of a number, only the dot or parenthesis tells lists apart. */
const MARKER = /^[ \t]*(?:([-+*]) |(>)|\d+([.)]) )/;

/**
 * The lines of a block's draft as Markdown of their own. What only ties them to the tag goes: a hyphen or a colon
 * after it, and a hanging indent, which Markdown would take for code.
 */
export function withoutTagLayout(block: DocBlock, draft: Draft): string[] {
  const [first, ...laterLines] = draft.lines;
  const head = headOf(block);
  // The parser counts a line break after a parameter's name or hyphen, and the indentation after it, as spacing.
  const indent = head.slice(head.lastIndexOf('\n') + 1);
  if (head.includes('\n') && !indent.trim()) return [first, ...outdented(laterLines, indent.length)];

  const marker = markerOf(first);
  const startsList = marker !== undefined && laterLines.some((line) => markerOf(line) === marker);
  if (startsList || OPENING_FENCE.test(first)) return draft.lines;

  const isAllText = !laterLines.some((line) => line.trim()) && first.trimEnd().length === 1;
  const words = isAllText || head.trimEnd().endsWith('-') ? first : first.replace(SEPARATOR, '');
  // In `@param tries - # of attempts` or `@returns > 0 if later`, the author meant no heading or quotation.
  const prose = meaningOf(block.blockTag) === '@REMARKS' ? words : escapeLineStart(words.trimEnd());
  const hangs = words.trim() !== '' && Boolean(laterLines[0]?.trim());
  return [prose, ...(hangs ? outdented(laterLines, Infinity) : laterLines)];
}

/** A parsed block from its tag to the start of its text. */
function headOf({ _source, _from, content }: DocBlock): string {
  return _source && content._source ? _source.text(_from, content._from) : '';
}

function markerOf(line: string): string | undefined {
  return MARKER.exec(line)?.slice(1).join('');
}

/** Lines without the indentation that they share, up to a limit. */
export function outdented(lines: ReadonlyArray<string>, most: number): string[] {
  let margin = most;
  for (const line of lines) if (line.trim()) margin = Math.min(margin, line.search(/[^ \t]/));
  return lines.map((line) => line.slice(margin));
}
