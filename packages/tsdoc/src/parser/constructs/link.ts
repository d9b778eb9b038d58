import { problems } from '../../messages/problems.js';
import type { DocDeclarationReference, DocLinkTag } from '../../nodes/index.js';
import type { CutsOf } from '../../nodes/parts.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import { makeLinkTag } from '../make.js';
import type { InlineTagFrame } from './inlineTag.js';
import { parseReference } from './reference.js';

const URL = /^[a-z][a-z\d]*:\/\/./i;

/** `link-content = (url | reference) spacing? ("|" spacing? text? spacing?)?` */
export function parseLink(cursor: Cursor, frame: InlineTagFrame): DocLinkTag | undefined {
  const { tagName, start, name, nameEnd, content, closer } = frame;
  if (content === closer) return cursor.fail(problems.emptyLink, name, nameEnd);

  let codeDestination: DocDeclarationReference | undefined;
  if (seesUrl(cursor)) {
    cursor.skipWhile(isUrlPart);
    if (!URL.test(cursor.textFrom(content)))
      return cursor.fail(problems.invalidUrl, content, cursor.position);
  } else {
    codeDestination = parseReference(cursor, { from: name, to: nameEnd, depth: 0 });
    if (!codeDestination) return undefined;
  }
  const urlEnd = cursor.position;
  const url = codeDestination ? urlEnd : content;

  const pipe = cursor.skipSpacing();
  if (pipe < closer && !cursor.take(TokenKind.Pipe)) return cursor.fail(problems.linkDestinationSyntax);
  const pipeEnd = cursor.position;
  const text = cursor.skipSpacing();
  let textEnd = text;
  for (; cursor.position < closer; cursor.skipSpacing()) {
    const kind = cursor.peek();
    textEnd = cursor.advance();
    if (kind === TokenKind.Pipe || kind === TokenKind.LeftCurlyBracket) {
      return cursor.fail(problems.unescapedLinkText, text, textEnd);
    }
  }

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

/** Whether the destination is meant as a URL, even a malformed one: `scheme? "://"`, or `"//"`. */
function seesUrl(cursor: Cursor): boolean {
  const start = cursor.position;
  const schemeEnd = cursor.skipWhile(isSchemePart);
  const isUrl = cursor.sees('://') || (schemeEnd === start && cursor.sees('//'));
  cursor.seek(start);
  return isUrl;
}

function isSchemePart(kind: TokenKind): boolean {
  return (
    kind === TokenKind.AsciiWord ||
    kind === TokenKind.Period ||
    kind === TokenKind.Hyphen ||
    kind === TokenKind.Plus
  );
}

function isUrlPart(kind: TokenKind): boolean {
  return (
    kind !== TokenKind.Spacing &&
    kind !== TokenKind.Newline &&
    kind !== TokenKind.Pipe &&
    kind !== TokenKind.RightCurlyBracket
  );
}
