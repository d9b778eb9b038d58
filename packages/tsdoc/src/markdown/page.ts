import { readBlocks, type Syntax } from './blocks.js';
import type { Leaf } from './Leaf.js';
import { MarkdownText } from './MarkdownText.js';

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;

/** The leaves of a file of Markdown, and the text whose ranges they have. */
export function readPage(page: string, syntax: Syntax): { text: MarkdownText; leaves: Leaf[] } {
  const text = new MarkdownText();
  for (const { 1: line, index } of page.matchAll(LINE)) text.append(`${line}\n`, undefined, index);
  return { text, leaves: readBlocks(text, text.lines(), syntax, false) };
}
