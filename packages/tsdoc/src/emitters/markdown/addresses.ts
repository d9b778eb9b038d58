import type { Target } from '../../markdown/links.js';
import { unescaped } from '../../text/backslashes.js';
import { escapeCharacter } from './escaping.js';

const SCRIPT_ADDRESS = /^(?:javascript:|vbscript:|data:(?!image\/(?:gif|png|jpeg|webp);))/i;
const ENTITY = /&(?:#x([\da-f]+)|#(\d+)|([a-z\d]+));/gi;

/** Whether following an address could run a script, once a renderer and a browser have decoded it. */
export function isScriptAddress(address: string): boolean {
  const decoded = unescaped(address).replace(ENTITY, (_, hex?: string, decimal?: string, name?: string) => {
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
  return address.replace(/[\s\p{Cc}]/gu, encodeURIComponent).replace(/[\\`<>()[\]{]/g, escapeCharacter);
}

/** A destination and its title, in which only the author's entities are left for the renderer to decode. */
export function targetAsMarkdown({ destination, title }: Target): string {
  const plain = (text: string): string => unescaped(text.replace(/(?<!\\)\\&/g, '&amp;'));
  const address = escapeDestination(plain(destination));
  if (title === undefined) return address;
  const words = plain(title).replace(/[\\`<"()[\]{]/g, escapeCharacter);
  return `${address || '<>'} "${words.replace(/\n[ \t]*/g, '&#10;')}"`;
}
