import { TSDocTagSyntaxKind } from '../../configuration/TSDocTagDefinition.js';
import { problems } from '../../messages/problems.js';
import type { DocBlockTag, DocNode } from '../../nodes/index.js';
import { isWhitespace } from '../../text/characters.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import { parseBlockTag } from '../constructs/blockTag.js';
import { parseEscape } from '../constructs/escape.js';
import { parseFence } from '../constructs/fence.js';
import { parseHtmlTag } from '../constructs/html.js';
import { parseInlineTag } from '../constructs/inlineTag.js';
import type { Cursor } from '../Cursor.js';
import { makeBlockTag } from '../make.js';
import { takeLiteralBackslashes } from './backslashes.js';
import { parseCommonMarkCode } from './code.js';
import { parseCommonMarkTag, takeHtmlComment } from './html.js';
import { parseBareInheritDoc } from './link.js';

const TAG_NAME = /@[a-z][a-z\d]*/iy;

/**
 * Reads what starts at the cursor. Each strict construct is tried first, so valid TSDoc gives the same tree.
 * No node means that the text which the cursor has moved past is prose.
 */
export function parseLenientConstruct(cursor: Cursor): DocNode | undefined {
  const start = cursor.position;
  const node = readingAt(cursor, start);
  if (!node && cursor.position === start) cursor.advance();
  return node;
}

function readingAt(cursor: Cursor, start: number): DocNode | undefined {
  switch (cursor.peek()) {
    case TokenKind.AtSign:
      return readTag(cursor);
    case TokenKind.LeftCurlyBracket:
      return cursor.sees('{@') ? readInlineTag(cursor, start) : undefined;
    case TokenKind.Backtick:
      return readCode(cursor, start);
    case TokenKind.LessThan:
      return takeHtmlComment(cursor) ? undefined : readHtml(cursor, start);
    case TokenKind.Backslash:
      return takeLiteralBackslashes(cursor) ? undefined : cursor.attempt(parseEscape);
    default:
      return undefined;
  }
}

function readTag(cursor: Cursor): DocNode | undefined {
  const tag =
    cursor.attempt(parseBlockTag) ?? cursor.attempt(parseGluedTag) ?? cursor.attempt(parseTagAfterOddSpace);
  const isInheritDoc = tag && cursor.configuration.tryResolveTag(tag.tagName)?.tagName === '@inheritDoc';
  return isInheritDoc ? parseBareInheritDoc(cursor, tag) : tag;
}

/** A known tag that starts a line and touches what follows, as in `@returns{Cog}` or `@deprecated: Use…`. */
function parseGluedTag(cursor: Cursor): DocBlockTag | undefined {
  const { configuration, position: start } = cursor;
  if (!cursor.isFirstInLine(start) || !cursor.takeMatch(TAG_NAME)) return undefined;
  const tagName = cursor.textFrom(start);
  const isBlock = configuration.tryResolveTag(tagName)?.syntaxKind === TSDocTagSyntaxKind.BlockTag;
  const isGlued = cursor.peek() === TokenKind.LeftCurlyBracket || cursor.peek() === TokenKind.Colon;
  return isBlock && isGlued ? makeBlockTag(cursor, start) : undefined;
}

/** To the compiler, a no-break space before a tag is as good as any other. */
function parseTagAfterOddSpace(cursor: Cursor): DocBlockTag | undefined {
  const start = cursor.position;
  const follows = isWhitespace(cursor.source.buffer.charCodeAt(start - 1));
  return follows && cursor.takeTagName() ? makeBlockTag(cursor, start) : undefined;
}

/** A broken tag is a mistake if it is known or begins well; `{@acme/gears}` is prose. */
function readInlineTag(cursor: Cursor, start: number): DocNode | undefined {
  const tag = parseInlineTag(cursor);
  if (tag) return tag;
  const name = cursor.seek(start + 1);
  const isMeant =
    cursor.takeMatch(TAG_NAME) &&
    (cursor.seesGap() || cursor.configuration.tryResolveTag(cursor.textFrom(name)));
  if (isMeant) return cursor.recover(start, start + '{@'.length);
  return void cursor.seek(start);
}

function readCode(cursor: Cursor, start: number): DocNode {
  const code = cursor.sees('```') ? cursor.attempt(parseFence) : undefined;
  return code ?? parseCommonMarkCode(cursor) ?? cursor.recover(start, cursor.position);
}

function readHtml(cursor: Cursor, start: number): DocNode | undefined {
  const { configuration } = cursor;
  const tag = cursor.attempt(parseHtmlTag) ?? cursor.attempt(parseCommonMarkTag);
  if (!tag || !configuration.validation.reportUnsupportedHtmlElements) return tag;
  if (configuration.isHtmlElementSupported(tag.name)) return tag;
  const name = start + (cursor.source.buffer[start + 1] === '/' ? 2 : 1);
  cursor.fail(problems.unsupportedHtmlElement, name, name + tag.name.length);
  return cursor.recover(start, start + 1);
}
