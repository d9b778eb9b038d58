// GitHub's tables.
import { skipWhitespace, trimmedEnd } from '../text/characters.js';
import type { Range } from '../text/ranges.js';
import type { LeafContent } from './Leaf.js';

const DELIMITER_ROW = /^(?!-[ \t])[-:| \t]{2,}$/;
const ALIGNMENT = /^:?-+:?$/;

/** The table that starts with two lines, if they have as many cells as each other. */
export function tableFor(text: string, head: Range, delimiters: Range): LeafContent | undefined {
  const read = ({ pos, end }: Range): string => text.slice(pos, end);
  if (!DELIMITER_ROW.test(read(delimiters).trim()) || !read(head).includes('|')) return undefined;
  const [titles, alignments] = [cellsOf(text, head), cellsOf(text, delimiters).map(read)];
  const fits = titles.length === alignments.length && alignments.every((cell) => ALIGNMENT.test(cell));
  return fits && titles.length > 0 ? { kind: 'table', alignments, rows: [titles] } : undefined;
}

/** A pipe ends a cell even within backticks, unless a backslash stands before it. */
export function cellsOf(text: string, row: Range): Range[] {
  let end = row.pos - 1;
  const cells = text
    .slice(row.pos, row.end)
    .split(/(?<!\\)\|/)
    .map(({ length }) => {
      const pos = skipWhitespace(text, end + 1, (end += length + 1));
      return { pos, end: trimmedEnd(text, pos, end) };
    });
  return cells.filter(({ pos, end }, index) => pos < end || (index > 0 && index < cells.length - 1));
}
