const INLINE =
  /^(?:[abiqsu]|abbr|big|caption|center|cite|code|del|dfn|em|font|img|ins|kbd|mark|samp|small|span|strike|strong|su[bp]|tt|var|wbr)$/;
const CELL = /^t[dh]$/;
const BLOCK =
  /^(?:blockquote|[bht]r|d[dlt]|details|div|figcaption|figure|h[1-6]|li|[ou]l|p|pre|section|summary|table|tbody|tfoot|thead)$/;
/** The elements that have no end tag, or whose authors often leave it out. */
const STANDS_ALONE = /^(?:[bh]r|img|li|p|wbr)$/;

/**
 * The spacing that an HTML tag stands for. An unknown name, as in `Queue<Parcel>`, or an element that is
 * never closed, as in "wraps it in a `<div>`", is one of the author's words, and stays.
 */
export function htmlAsText(tag: string, closedElements: ReadonlySet<string>): string {
  const [name = ''] = /[^</\s>]+/.exec(tag) ?? [];
  if (!closedElements.has(name.toLowerCase()) && !STANDS_ALONE.test(name)) return tag;
  if (INLINE.test(name)) return '';
  if (CELL.test(name)) return tag.startsWith('</') ? ' ' : '';
  return BLOCK.test(name) ? '\n' : tag;
}
