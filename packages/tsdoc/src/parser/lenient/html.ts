import { DocHtmlAttribute, DocHtmlEndTag, DocHtmlStartTag } from '../../nodes/index.js';
import { tokenKindAt } from '../../tokenizer/tokenize.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';

const ELEMENT_NAME = /[a-z][a-z\d-]*/iy;
const ATTRIBUTE_NAME = /[a-z_:][\w.:-]*/iy;
const ATTRIBUTE_VALUE = /[^\s"'=<>`]+/y;

/**
 * An HTML tag as CommonMark reads it, unless it looks more like type arguments or a comparison.
 *
 * ```
 * start-tag  =  "<" name (spacing attribute)* spacing? "/"? ">"
 * end-tag    =  "</" name spacing? ">"
 * ```
 */
export function parseCommonMarkTag(cursor: Cursor): DocHtmlStartTag | DocHtmlEndTag | undefined {
  const { configuration, position: start } = cursor;
  const followsWord =
    !cursor.atLineStart && tokenKindAt(cursor.source.buffer, start - 1) === TokenKind.AsciiWord;
  cursor.advance();
  const isEndTag = cursor.take(TokenKind.Slash);
  const nameStart = cursor.position;
  if (!cursor.takeMatch(ELEMENT_NAME)) return undefined;
  const name = cursor.textFrom(nameStart);
  const nameEnd = cursor.position;
  const attributesStart = cursor.skipSpacing();

  const htmlAttributes: DocHtmlAttribute[] = [];
  while (
    !isEndTag &&
    cursor.atWordStart &&
    cursor.peek() !== TokenKind.Slash &&
    cursor.peek() !== TokenKind.GreaterThan
  ) {
    const attribute = parseAttribute(cursor);
    if (!attribute || attribute.name === 'extends') return undefined;
    htmlAttributes.push(attribute);
  }
  if (followsWord && htmlAttributes.length > 0 && htmlAttributes.every(({ value }) => value === ''))
    return undefined;

  const closer = cursor.position;
  const selfClosingTag = !isEndTag && cursor.take(TokenKind.Slash);
  if (!cursor.take(TokenKind.GreaterThan)) return undefined;
  if (start < cursor.lineStart && cursor.position > cursor.closers.paragraphEnd(start)) return undefined;

  if (isEndTag) {
    const endTag = new DocHtmlEndTag({ configuration, name });
    return cursor.place(endTag, start, {
      openingDelimiter: start,
      name: nameStart,
      spacingAfterName: nameEnd,
      closingDelimiter: closer,
    });
  }
  const tag = new DocHtmlStartTag({ configuration, name, htmlAttributes, selfClosingTag });
  return cursor.place(tag, start, {
    openingDelimiter: start,
    name: nameStart,
    spacingAfterName: nameEnd,
    htmlAttributes: attributesStart,
    closingDelimiter: closer,
  });
}

/** `attribute = name (spacing? "=" spacing? (quoted-value | bare-value))? spacing?` */
function parseAttribute(cursor: Cursor): DocHtmlAttribute | undefined {
  const start = cursor.position;
  if (!cursor.takeMatch(ATTRIBUTE_NAME)) return undefined;
  const nameEnd = cursor.position;
  const equals = cursor.skipSpacing();
  const attribute = new DocHtmlAttribute({ configuration: cursor.configuration, name: '', value: '' });
  if (!cursor.take(TokenKind.Equals)) {
    return cursor.place(attribute, start, {
      name: start,
      equals: nameEnd,
      value: nameEnd,
      spacingAfterValue: nameEnd,
    });
  }

  const equalsEnd = cursor.position;
  const value = cursor.skipSpacing();
  const quote = cursor.peek();
  if (quote === TokenKind.DoubleQuote || quote === TokenKind.SingleQuote) {
    cursor.advance();
    if (!cursor.findInLine(cursor.source.buffer[value])) return undefined;
    cursor.advance();
  } else if (!cursor.takeMatch(ATTRIBUTE_VALUE)) {
    return undefined;
  }
  const valueEnd = cursor.position;
  cursor.skipSpacing();
  return cursor.place(attribute, start, {
    name: start,
    spacingAfterName: nameEnd,
    equals,
    spacingAfterEquals: equalsEnd,
    value,
    spacingAfterValue: valueEnd,
  });
}

/**
 * Moves past `"<!--" text "-->"`, within one block, if that is next. Nothing in it is read as a construct.
 */
export function takeHtmlComment(cursor: Cursor): boolean {
  if (!cursor.sees('<!--')) return false;
  const end = cursor.closers.htmlCommentEnd(cursor.position);
  if (end === undefined || end > cursor.closers.blockEnd(cursor.position)) return false;
  cursor.seek(end);
  return true;
}
