import {
  type DocDeclarationReference,
  DocInheritDocTag,
  type DocLinkTag,
  type DocBlockTag,
} from '../../nodes/index.js';
import type { CutsOf } from '../../nodes/parts.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { InlineTagFrame } from '../constructs/inlineTag.js';
import { parseReference } from '../constructs/reference.js';
import type { Cursor } from '../Cursor.js';
import { makeLinkTag } from '../make.js';
import { depthChange, parseNamePath } from './namePath.js';

/** An address with a scheme, or one that can only be a path. */
const URL = /^(?:[a-z][\w+.-]*:\/\/.|(?:mailto|tel|urn):.|www\.|\.{0,2}\/[^#!]*$|\/)/i;
/** What is left when a destination with a slash is no reference: `guide/testing`. */
const RELATIVE_URL = /^[\w.-]+\//;

/** `link-content = (url | reference | name-path) (spacing? "|" | spacing) text?` */
export function parseLenientLink(cursor: Cursor, frame: InlineTagFrame): DocLinkTag | undefined {
  const { tagName, start, name, nameEnd, content, closer } = frame;
  cursor.skipWhile(isWordPart);
  const word = cursor.textFrom(content);
  const wordEnd = cursor.position;
  cursor.seek(content);
  const codeDestination = URL.test(word) ? undefined : parseTarget(cursor, destinationEnd(cursor));
  if (!codeDestination && !URL.test(word) && !RELATIVE_URL.test(word)) return undefined;
  const urlEnd = codeDestination ? cursor.position : cursor.seek(wordEnd);
  const url = codeDestination ? urlEnd : content;

  const pipe = cursor.skipSpacing();
  const pipeEnd = cursor.skip(TokenKind.Pipe);
  const text = cursor.skipSpacing();
  let textEnd = text;
  for (; cursor.position < closer; cursor.skipSpacing()) textEnd = cursor.advance();

  const cuts: CutsOf<DocLinkTag> = {
    openingDelimiter: start,
    tagName: name,
    spacingAfterTagName: nameEnd,
    codeDestination: content,
    urlDestination: url,
    spacingAfterDestination: urlEnd,
    pipe,
    spacingAfterPipe: pipeEnd,
    linkText: text,
    spacingAfterLinkText: textEnd,
    closingDelimiter: closer,
  };
  return makeLinkTag(cursor, cuts, tagName, codeDestination);
}

/** `inherit-doc-content = name-path spacing?` */
export function parseLenientInheritDoc(cursor: Cursor, frame: InlineTagFrame): DocInheritDocTag | undefined {
  const { tagName, start, name, nameEnd, content, closer } = frame;
  const declarationReference = parseTarget(cursor, destinationEnd(cursor));
  if (!declarationReference || cursor.skipSpacing() < closer) return undefined;
  const tag = new DocInheritDocTag({ configuration: cursor.configuration, tagName, declarationReference });
  return cursor.place(tag, start, {
    openingDelimiter: start,
    tagName: name,
    spacingAfterTagName: nameEnd,
    declarationReference: content,
    closingDelimiter: closer,
  });
}

/** `bare-inherit-doc = "@inheritDoc" (spacing reference)?`, where a reference is the last word of the line */
export function parseBareInheritDoc(
  cursor: Cursor,
  { tagName, _from: start, _to: nameEnd }: DocBlockTag,
): DocInheritDocTag {
  const content = cursor.skip(TokenKind.Spacing);
  const wordEnd = cursor.skipWhile(isWordPart);
  const isLastWord = wordEnd > content && cursor.peek() === TokenKind.Newline;
  cursor.seek(content);
  const declarationReference = isLastWord ? parseTarget(cursor, wordEnd) : undefined;
  const end = declarationReference ? wordEnd : cursor.seek(nameEnd);
  const tag = new DocInheritDocTag({ configuration: cursor.configuration, tagName, declarationReference });
  return cursor.place(tag, start, {
    openingDelimiter: start,
    tagName: start,
    spacingAfterTagName: nameEnd,
    declarationReference: Math.min(content, end),
    closingDelimiter: end,
  });
}

/** A reference in any notation that reaches exactly to `end`. */
function parseTarget(cursor: Cursor, end: number): DocDeclarationReference | undefined {
  const { position: start, limit } = cursor;
  cursor.limit = end;
  let reference = parseReference(cursor, { from: start, to: start, depth: 0 });
  if (!reference || cursor.position < end) {
    cursor.seek(start);
    reference = parseNamePath(cursor);
  }
  cursor.limit = limit;
  return reference;
}

/** Where the first word ends. Brackets and double quotes hold a word together. */
function destinationEnd(cursor: Cursor): number {
  const start = cursor.position;
  let depth = 0;
  let isQuoted = false;
  const end = cursor.skipWhile((kind) => {
    if (kind === TokenKind.DoubleQuote) isQuoted = !isQuoted;
    else if (!isQuoted) depth += depthChange(kind);
    return isQuoted || depth > 0 || isWordPart(kind);
  });
  cursor.seek(start);
  return end;
}

function isWordPart(kind: TokenKind): boolean {
  return kind !== TokenKind.Spacing && kind !== TokenKind.Newline && kind !== TokenKind.Pipe;
}
