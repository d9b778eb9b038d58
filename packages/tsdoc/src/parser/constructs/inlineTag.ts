import { isTagName } from '../../configuration/TSDocTagDefinition.js';
import { problems } from '../../messages/problems.js';
import { DocInheritDocTag, DocInlineTag, type DocInlineTagBase } from '../../nodes/index.js';
import { isPunctuation } from '../../tokenizer/tokenize.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import type { Finding } from '../Finding.js';
import { parseLenientInheritDoc, parseLenientLink } from '../lenient/link.js';
import { parseLink } from './link.js';
import { parseReference } from './reference.js';

/** An inline tag whose content is yet to be read: its name, and the positions between its parts. */
export interface InlineTagFrame {
  readonly tagName: string;
  readonly start: number;
  readonly name: number;
  readonly nameEnd: number;
  readonly content: number;
  readonly closer: number;
}

/** `inline-tag = "{@" name (spacing content)? "}"` */
export function parseInlineTag(cursor: Cursor): DocInlineTagBase | undefined {
  const frame = parseFrame(cursor);
  if (!frame) return undefined;
  const { tagName, start, name, nameEnd, content, closer } = frame;
  const meaning = meaningOf(cursor, tagName);
  let failure: Finding | undefined;

  if (meaning === '@LINK' || meaning === '@INHERITDOC') {
    const isLink = meaning === '@LINK';
    let tag = parseContent(cursor, frame, isLink ? parseLink : parseInheritDoc);
    failure = cursor.failure;
    if (cursor.isLenient)
      tag ??= parseContent(cursor, frame, isLink ? parseLenientLink : parseLenientInheritDoc);
    if (tag) return cursor.place(tag, start);
  }
  // A malformed link stays a tag, with its content as text.
  const tag = new DocInlineTag({ configuration: cursor.configuration, tagName, tagContent: '' });
  failure?.report(tag);
  return cursor.place(tag, start, {
    openingDelimiter: start,
    tagName: name,
    spacingAfterTagName: nameEnd,
    tagContent: content,
    closingDelimiter: closer,
  });
}

/** The name in capitals. The two tags that have a grammar keep it even where they are not defined. */
function meaningOf({ configuration }: Cursor, tagName: string): string {
  return configuration.tryResolveTag(tagName)?.tagNameWithUpperCase ?? tagName.toUpperCase();
}

/** From after a tag, runs a parser on its content alone, and comes back. */
function parseContent(
  cursor: Cursor,
  frame: InlineTagFrame,
  parse: (cursor: Cursor, frame: InlineTagFrame) => DocInlineTagBase | undefined,
): DocInlineTagBase | undefined {
  const { limit, position: end } = cursor;
  cursor.seek(frame.content);
  cursor.limit = frame.closer;
  const tag = parse(cursor, frame);
  cursor.limit = limit;
  cursor.seek(end);
  return tag;
}

/** `content = (escape | any token but "{", "}" and "\")*` */
function parseFrame(cursor: Cursor): InlineTagFrame | undefined {
  const start = cursor.position;
  const name = cursor.advance();
  if (!cursor.take(TokenKind.AtSign)) return cursor.fail(problems.strayLeftBrace, start);
  if (!cursor.take(TokenKind.AsciiWord)) return cursor.fail(problems.inlineTagWithoutName, name);
  const nameEnd = cursor.position;
  const tagName = cursor.textFrom(name);
  if (!isTagName(tagName)) return cursor.fail(problems.malformedTagName, name, nameEnd);
  const content = cursor.skipSpacing();
  if (content === nameEnd && cursor.peek() !== TokenKind.RightCurlyBracket) {
    return cursor.fail(problems.charactersAfterInlineTag);
  }

  for (;;) {
    cursor.skipProse();
    switch (cursor.peek()) {
      case TokenKind.RightCurlyBracket: {
        const closer = cursor.position;
        cursor.advance();
        return { tagName, start, name, nameEnd, content, closer };
      }
      case TokenKind.LeftCurlyBracket:
        return cursor.fail(problems.braceInInlineTag);
      case TokenKind.EndOfInput:
        return cursor.fail(problems.unclosedInlineTag, start, name + 1);
      case TokenKind.Backslash:
        cursor.advance();
        if (isPunctuation(cursor.peek())) break;
        if (cursor.isLenient) continue;
        return cursor.fail(problems.needlessBackslash);
    }
    cursor.advance();
  }
}

/** `inherit-doc-content = reference?` */
function parseInheritDoc(cursor: Cursor, frame: InlineTagFrame): DocInheritDocTag | undefined {
  const { tagName, start, name, nameEnd, content, closer } = frame;
  const declarationReference =
    content < closer ? parseReference(cursor, { from: name, to: nameEnd, depth: 0 }) : undefined;
  if (content < closer && !declarationReference) return undefined;
  if (cursor.position < closer) return cursor.fail(problems.inheritDocSyntax);
  const tag = new DocInheritDocTag({ configuration: cursor.configuration, tagName, declarationReference });
  return cursor.place(tag, start, {
    openingDelimiter: start,
    tagName: name,
    spacingAfterTagName: nameEnd,
    declarationReference: content,
    closingDelimiter: closer,
  });
}
