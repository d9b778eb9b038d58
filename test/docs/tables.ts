import fs from 'node:fs';
import MarkdownIt from 'markdown-it';

export const readPage = (page) => fs.readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');

/**
 * The body rows of a page's tables, as they render: the heading above, the column names, and each cell's code
 * spans.
 */
export function rowsOf(page) {
  const rows = [];
  let heading, columns, cells;
  const tokens = new MarkdownIt().parse(readPage(page), {});
  for (const [index, { type }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (type === 'heading_open') heading = next.content;
    if (type === 'thead_open') columns = [];
    if (type === 'th_open') columns.push(next.content);
    if (type === 'tr_open' && next.type === 'td_open')
      rows.push({ heading, columns: columns.join(), cells: (cells = []) });
    if (type === 'td_open')
      cells.push(next.children.filter((child) => child.type === 'code_inline').map((code) => code.content));
  }
  return rows;
}
