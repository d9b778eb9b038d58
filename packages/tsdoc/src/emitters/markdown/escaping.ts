import { ENTITY } from '../../markdown/entities.js';
import { mayStartBlock } from '../../markdown/lineEnds.js';
import { isEscaped, unescaped } from '../../text/backslashes.js';
import { LIST_MARKER } from '../../text/listMarker.js';
import { oneLine, shownCode } from '../shownText.js';
import { backticksAround } from '../tsdoc/inline.js';

/** A renderer that links bare addresses can swallow a backslash, so these two are written as entities. */
const ENTITIES: Readonly<Record<string, string>> = { '<': '&lt;', '`': '&#96;' };

/** For the same reason, it takes two escapes to be sure that `](` starts no destination. */
const MARKUP = /[\\`*~<>[\]{]|&(?=[#\w]|$)|(?<![a-z\d])_|_(?![a-z\d])|(?<=^|\])\(|!$/gi;
/** An escape, a backslash that would make one of what follows, and what could start more than emphasis. */
const BEYOND_EMPHASIS = /\\([!-/:-@[-`{-~])|\\$|[<`{]|(?<=\])\(/g;
const BLOCK_START = /^(?:#{1,6}(?!\S)|>|~~~|[-:| \t]+$|=+ *$|[*_][*_ \t]*$)/;
const ITEM_START = new RegExp(`^${LIST_MARKER}`);

/** A punctuation character as text. */
export function escapeCharacter(character: string): string {
  return ENTITIES[character] ?? `\\${character}`;
}

/** Text in which nothing is markup, whatever stands around it in its line. */
export function escapeText(text: string): string {
  return text.replace(MARKUP, escapeCharacter);
}

/** Text that keeps its entities, and has no other markup. Its escapes show as what they escape. */
export function escapeLabel(text: string): string {
  let escaped = '';
  let copied = 0;
  for (const { 0: entity, index } of text.matchAll(ENTITY)) {
    if (isEscaped(text, index)) continue;
    escaped += escapeText(unescaped(text.slice(copied, index))) + entity;
    copied = index + entity.length;
  }
  return escaped + escapeText(unescaped(text.slice(copied)));
}

/** A line of prose that starts no other block, and underlines none. */
export function escapeLineStart(line: string): string {
  return BLOCK_START.test(line) || ITEM_START.test(line) ? line.replace(/\D/, '\\$&') : line;
}

/** Text that keeps its emphasis, escapes and entities, and has no other markup. */
export function escapeProse(text: string): string {
  return text.replace(BEYOND_EMPHASIS, (found, escaped?: string) => escapeCharacter(escaped ?? found));
}

/** HTML as it is written, but for line breaks after which a block could start. */
export function keptHtml(text: string): string {
  return text.replace(/\n\s*/g, ({ length }, index) => (mayStartBlock(text, index + length) ? ' ' : '\n'));
}

/**
 * Maths as it is written, but for spaces, which TeX ignores, where a renderer without maths would see HTML or
 * a link.
 */
export function keptMath(text: string): string {
  return text.replace(/<(?=[a-z/!?])|\](?=[(:])/gi, '$& ');
}

/** Code between backticks, on one line. */
export function codeSpan(code: string): string {
  const text = shownCode(code).replace(/\r\n?|\n/g, ' ');
  const isPadded = text.startsWith(' ') && text.endsWith(' ') && /[^ ]/.test(text);
  const padding = isPadded || text.startsWith('`') || text.endsWith('`') ? ' ' : '';
  const backticks = backticksAround(text, 1);
  return backticks + padding + text + padding + backticks;
}

/** The lines of a block of code, between fences that nothing in it can close. */
export function fencedCode(fence: string, info: string, lines: ReadonlyArray<string>): string[] {
  let length = fence.length;
  for (const line of lines) {
    const [run] = /^(?:`+|~+)/.exec(line.trimStart()) ?? [];
    if (run?.[0] === fence[0]) length = Math.max(length, run.length + 1);
  }
  // With a pipe, the opening line could be read as the head of a table.
  const language = oneLine(info).replace(/[`|]|^~/g, (character) => `&#${character.charCodeAt(0)};`);
  const delimiter = fence[0].repeat(length);
  return [delimiter + language, ...lines.map(shownCode), delimiter];
}
