// HTML as CommonMark knows it, in a line of prose and as a block.
import { matchAt, type Range } from '../text/ranges.js';

const TAG_NAME = /<\/?[a-z][a-z\d-]*/iy;
const ATTRIBUTE = /\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?/iy;
const START_TAG_END = /\s*\/?>/y;
const END_TAG_END = /\s*>/y;

/** What opens a comment, a processing instruction or a declaration, and what closes each. */
const ENCLOSED: ReadonlyArray<readonly [opener: RegExp, closer: string]> = [
  [/<!(?=--)/y, '-->'],
  [/<\?/y, '?>'],
  [/<!\[CDATA\[/y, ']]>'],
  [/<![a-z]/iy, '>'],
];

const RAW_ELEMENTS = 'pre|script|style|textarea';
const RAW_START = new RegExp(`^<(?:${RAW_ELEMENTS})(?![^\\s>])`, 'i');
const RAW_END = new RegExp(`</(?:${RAW_ELEMENTS})>`, 'i');
const RAW_HTML = new RegExp(`<(${RAW_ELEMENTS})[\\s>][^]*?(?:</\\1>|$)|<!--[^]*?(?:-->|$)`, 'gi');
const BLOCK_ELEMENT =
  /^<\/?(?:address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|d[dlt]|details|dialog|di[rv]|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6r]|head|header|html|iframe|legend|li|link|main|menu|menuitem|nav|noframes|[ou]l|optgroup|option|p|param|search|section|summary|table|tbody|t[dhr]|tfoot|thead|title|track)(?:\s|\/?>|$)/i;

/** Whether a line is the last of an HTML block. `undefined` stands for a block that a blank line ends. */
export type HtmlBlockEnd = ((line: string) => boolean) | undefined;

/** `tag = "<" name attribute* spacing? "/"? ">" | "</" name spacing? ">"` */
function endOfTag(text: string, start: number): number | undefined {
  const [name] = matchAt(TAG_NAME, text, start) ?? [];
  if (!name) return undefined;
  const isEndTag = name[1] === '/';
  let end = start + name.length;
  for (let found; !isEndTag && (found = matchAt(ATTRIBUTE, text, end));) end += found[0].length;
  const closer = matchAt(isEndTag ? END_TAG_END : START_TAG_END, text, end);
  return closer && end + closer[0].length;
}

/** The end of the HTML at an offset. `missing` remembers the closers that the rest of the text lacks. */
export function endOfHtml(text: string, start: number, missing: Set<string>): number | undefined {
  const [, closer] = ENCLOSED.find(([opener]) => matchAt(opener, text, start)) ?? [];
  if (!closer) return endOfTag(text, start);
  const end = missing.has(closer) ? -1 : text.indexOf(closer, start + 2);
  return end < 0 ? void missing.add(closer) : end + closer.length;
}

/** How the HTML block ends that a line opens, if it opens one. Not every one can interrupt a paragraph. */
export function htmlBlockAt(words: string, isInParagraph: boolean): { isLast: HtmlBlockEnd } | undefined {
  if (!words.startsWith('<')) return undefined;
  if (RAW_START.test(words)) return { isLast: (line) => RAW_END.test(line) };
  const [, closer] = ENCLOSED.find(([opener]) => matchAt(opener, words, 0)) ?? [];
  if (closer) return { isLast: (line) => line.includes(closer) };
  const opens = BLOCK_ELEMENT.test(words) || (!isInParagraph && endOfTag(words, 0) === words.length);
  return opens ? { isLast: undefined } : undefined;
}

/**
 * The comments, and the elements whose text and line breaks show as they are. An unclosed one reaches to the
 * end.
 */
export function rawHtmlIn(text: string): Range[] {
  return Array.from(text.matchAll(RAW_HTML), ({ 0: { length }, index }) => ({
    pos: index,
    end: index + length,
  }));
}

/** The names, in lower case, of the elements that have an end tag in a text. */
export function closedElementsIn(text: string): ReadonlySet<string> {
  return new Set(text.toLowerCase().match(/(?<=<\/)[\w-]+/g));
}
