import { problems } from '../../messages/problems.js';
import { DocHtmlAttribute, DocHtmlEndTag, DocHtmlStartTag } from '../../nodes/index.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';

const HTML_NAME = /^[a-z][a-z\d-]*$/i;

/** `html-tag = start-tag | end-tag` */
export function parseHtmlTag(cursor: Cursor): DocHtmlStartTag | DocHtmlEndTag | undefined {
  const start = cursor.position;
  cursor.advance();
  return cursor.take(TokenKind.Slash) ? parseEndTag(cursor, start) : parseStartTag(cursor, start);
}

/** `start-tag = "<" name spacing? attribute* "/"? ">"` */
function parseStartTag(cursor: Cursor, start: number): DocHtmlStartTag | undefined {
  const nameStart = cursor.position;
  const name = parseName(cursor);
  if (name === undefined) return undefined;
  const nameEnd = cursor.position;
  const attributesStart = cursor.skipSpacing();

  const htmlAttributes: DocHtmlAttribute[] = [];
  while (cursor.peek() === TokenKind.AsciiWord) {
    const attribute = parseAttribute(cursor);
    if (!attribute) return undefined;
    htmlAttributes.push(attribute);
  }

  const closer = cursor.position;
  const selfClosingTag = cursor.take(TokenKind.Slash);
  if (!cursor.take(TokenKind.GreaterThan)) return cursor.fail(problems.unclosedHtmlTag, closer);
  const tag = new DocHtmlStartTag({
    configuration: cursor.configuration,
    name,
    htmlAttributes,
    selfClosingTag,
  });
  return cursor.place(tag, start, {
    openingDelimiter: start,
    name: nameStart,
    spacingAfterName: nameEnd,
    htmlAttributes: attributesStart,
    closingDelimiter: closer,
  });
}

/** `end-tag = "</" name spacing? ">"` */
function parseEndTag(cursor: Cursor, start: number): DocHtmlEndTag | undefined {
  const nameStart = cursor.position;
  const name = parseName(cursor);
  if (name === undefined) return undefined;
  const nameEnd = cursor.position;
  const closer = cursor.skipSpacing();
  if (!cursor.take(TokenKind.GreaterThan)) return cursor.fail(problems.unclosedHtmlTag);
  const tag = new DocHtmlEndTag({ configuration: cursor.configuration, name });
  return cursor.place(tag, start, {
    openingDelimiter: start,
    name: nameStart,
    spacingAfterName: nameEnd,
    closingDelimiter: closer,
  });
}

/** `attribute = name spacing? "=" spacing? quoted-value spacing?` */
function parseAttribute(cursor: Cursor): DocHtmlAttribute | undefined {
  const start = cursor.position;
  if (parseName(cursor) === undefined) return undefined;
  const nameEnd = cursor.position;
  const equals = cursor.skipSpacing();
  if (!cursor.take(TokenKind.Equals)) return cursor.fail(problems.missingEquals);
  const equalsEnd = cursor.position;
  const value = cursor.skipSpacing();

  const quote = cursor.peek();
  if (quote !== TokenKind.DoubleQuote && quote !== TokenKind.SingleQuote)
    return cursor.fail(problems.unquotedHtmlValue);
  cursor.advance();
  if (!cursor.findInLine(cursor.source.buffer[value])) return cursor.fail(problems.unclosedHtmlValue, value);
  const valueEnd = cursor.advance();
  if (cursor.peek() === TokenKind.AsciiWord) return cursor.fail(problems.textAfterHtmlValue);

  cursor.skipSpacing();
  const attribute = new DocHtmlAttribute({ configuration: cursor.configuration, name: '', value: '' });
  return cursor.place(attribute, start, {
    name: start,
    spacingAfterName: nameEnd,
    equals,
    spacingAfterEquals: equalsEnd,
    value,
    spacingAfterValue: valueEnd,
  });
}

/** `name = letter (letter | digit | "-")*` */
function parseName(cursor: Cursor): string | undefined {
  const start = cursor.position;
  const end = cursor.skipWhile(isNamePart);
  if (end === start) return cursor.fail(problems.malformedHtmlName);
  const name = cursor.textFrom(start);
  if (!HTML_NAME.test(name)) return cursor.fail(problems.malformedHtmlName, start, end);
  const { configuration } = cursor;
  // For compatibility, the names of attributes have to be in the list of elements too.
  if (configuration.validation.reportUnsupportedHtmlElements && !configuration.isHtmlElementSupported(name)) {
    const finding = cursor.finding(problems.unsupportedHtmlElement, start, end);
    return cursor.failWith(finding.at(start, start + name.split('-', 1)[0].length));
  }
  return name;
}

function isNamePart(kind: TokenKind): boolean {
  return kind === TokenKind.AsciiWord || kind === TokenKind.Hyphen || kind === TokenKind.Period;
}
