import { unescaped } from '../backslashes.js';
import { oneLine } from '../shownText.js';
import type { Draft } from './Draft.js';
import { escapeCharacter } from './escaping.js';
import { endOfEnclosed, matchAt } from './scanning.js';

/** A destination and its title, ready to be written, and the offset after them in the text they came from. */
interface Target {
  readonly markdown: string;
  readonly end: number;
}

const SCRIPT_ADDRESS = /^(?:javascript:|vbscript:|data:(?!image\/(?:gif|png|jpeg|webp);))/i;
const ENTITY = /&(?:#x([\da-f]+)|#(\d+)|([a-z\d]+));/gi;

const SPACING = /[ \t\n]*/y;
const TITLE_QUOTES = ['""', "''", '()'];
const LINK_END = /[ \t\n]*\)/y;
const DEFINITION_END = /[ \t]*(?:\n|$)/y;
/** As in other readers of Markdown. It also bounds how often a failed search covers the same text. */
const MOST_PARENTHESES = 32;

/** Whether following an address could run a script, once a renderer and a browser have decoded it. */
export function isScriptAddress(address: string): boolean {
  const decoded = address.replace(ENTITY, (_, hex?: string, decimal?: string, name?: string) => {
    if (name) return name === 'colon' ? ':' : '';
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    return code < 0x80 ? String.fromCharCode(code) : '';
  });
  return SCRIPT_ADDRESS.test(decoded.replace(/[\s\p{C}]/gu, ''));
}

/** An address as the destination of a link, which nothing in it can end. */
export function escapeAddress(address: string): string {
  return escapeDestination(address.trim().replace(/&(?=#?\w+;)/g, '&amp;'));
}

function escapeDestination(address: string): string {
  return address.replace(/[\s\p{Cc}]/gu, encodeURIComponent).replace(/[\\`<>()[\]]/g, escapeCharacter);
}

/** `link-target = destination? title? ")"`, after the opening parenthesis. A script address is none. */
export function readLinkTarget(draft: Draft, text: string, from: number): Target | undefined {
  return readTarget(draft, text, from, LINK_END);
}

/** `definition-target = destination title? line-end`, after the colon. A script address is none. */
export function readDefinitionTarget(draft: Draft, text: string, from: number): Target | undefined {
  const target = readTarget(draft, text, from, DEFINITION_END);
  return target?.markdown ? target : undefined;
}

function readTarget(draft: Draft, text: string, from: number, closer: RegExp): Target | undefined {
  const start = afterSpacing(text, from);
  const destinationEnd = endOfDestination(text, start);
  if (destinationEnd === undefined) return undefined;
  const titleEnd = endOfTitle(text, destinationEnd);
  const end = titleEnd && matchAt(closer, text, titleEnd) ? titleEnd : destinationEnd;
  const closing = matchAt(closer, text, end);
  if (!closing || draft.hasLink(text.slice(start, end))) return undefined;

  const written = draft.asWritten(text.slice(start, destinationEnd));
  const address = unescaped(
    written.startsWith('<') && written.endsWith('>') ? written.slice(1, -1) : written,
  );
  if (isScriptAddress(address)) return undefined;
  const title = draft.asWritten(text.slice(destinationEnd, end)).trim();
  const markdown = escapeDestination(address) + (title && ` "${escapeTitle(title)}"`);
  return { markdown, end: end + closing[0].length };
}

function afterSpacing(text: string, from: number): number {
  return from + (matchAt(SPACING, text, from)?.[0].length ?? 0);
}

/** `title = spacing quoted-text` */
function endOfTitle(text: string, from: number): number | undefined {
  const start = afterSpacing(text, from);
  const quotes = TITLE_QUOTES.find(([opener]) => opener === text[start]);
  return quotes && start > from ? endOfEnclosed(text, start, quotes) : undefined;
}

function escapeTitle(quoted: string): string {
  return oneLine(unescaped(quoted.slice(1, -1))).replace(/[\\`<"()[\]]/g, escapeCharacter);
}

/** `destination = "<" text ">" | text without spaces, in which parentheses are balanced` */
function endOfDestination(text: string, start: number): number | undefined {
  if (text[start] === '<') {
    const end = endOfEnclosed(text, start, '<>');
    return text.slice(start, end ?? start).includes('\n') ? undefined : end;
  }
  let depth = 0;
  let end = start;
  for (; text[end] > ' ' && (depth > 0 || text[end] !== ')'); end++) {
    if (text[end] === '\\' && text[end + 1] > ' ') end++;
    else if (text[end] === ')') depth--;
    else if (text[end] === '(' && ++depth > MOST_PARENTHESES) return undefined;
  }
  return depth === 0 ? end : undefined;
}
