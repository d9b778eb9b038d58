// A file in a legacy code page has bytes that are not UTF-8. The command holds each as half a surrogate pair, and
// ESLint as the replacement character.
import type { ParserMessage } from '@tsdoc-kit/tsdoc';
import type { SourceComment } from './SourceComment.js';

const STRAY_BYTE = /[\udc80-\udcff\ufffd]/u;
/** In Shift-JIS, Big5 and GBK, the second byte of a character can be any of these marks. */
const MAY_BE_ONE_CHARACTER = /[\u0080-\uffff][@[\\\]^`{|}~]?/g;

/** Whether a text has bytes that could not be decoded. */
export function hasStrayBytes(text: string): boolean {
  return STRAY_BYTE.test(text);
}

/** The parser's messages that stand whichever characters the stray bytes of a comment are. */
export function certainMessagesOf(comment: SourceComment): readonly ParserMessage[] {
  const { log, sourceRange } = comment.parsed;
  if (log.messages.length === 0 || !comment.hasStrayBytes) return log.messages;
  const asLetters = sourceRange.toString().replace(MAY_BE_ONE_CHARACTER, ({ length }) => 'x'.repeat(length));
  const other = comment.rewrittenAs(asLetters).parsed;
  const keyOf = ({ messageId, textRange }: ParserMessage, start: number): string =>
    `${messageId} ${textRange.pos - start}`;
  const alsoThen = new Set(other.log.messages.map((message) => keyOf(message, other.sourceRange.pos)));
  return log.messages.filter((message) => alsoThen.has(keyOf(message, sourceRange.pos)));
}
