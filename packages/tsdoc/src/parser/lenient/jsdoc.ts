import { problems } from '../../messages/problems.js';
import type { DocBlock, DocBlockTag, DocParamBlock } from '../../nodes/index.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import { namelessParamBlock, takeJsdocType } from '../constructs/parameter.js';
import type { Cursor } from '../Cursor.js';
import { makeParamBlock } from '../make.js';

const IDENTIFIER = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const MEMBER = /\.[\p{ID_Continue}$]+|\[\d*\]/uy;
const MEMBER_OR_HYPHENATED = /[.-][\p{ID_Continue}$]+|\[\d*\]/uy;
const SEPARATOR = /[-:\u2013\u2014](?![^\s*])/y;

/**
 * ```
 * parameter  =  tag type? (name | "[" name ("=" default)? "]" | "`" name "`") type? separator?
 * name       =  "..."? identifier ("." identifier | "[" digit* "]")*
 * ```
 */
export function parseJsdocParamBlock(cursor: Cursor, blockTag: DocBlockTag): DocParamBlock {
  const { _from: start, _to: tagEnd } = blockTag;
  const type = cursor.skipSpacing();
  const opener = skipType(cursor);
  const isOptional = cursor.take(TokenKind.LeftSquareBracket);
  const isQuoted = !isOptional && cursor.take(TokenKind.Backtick);
  if (isOptional) cursor.skip(TokenKind.Spacing);
  if (cursor.sees('...')) cursor.seek(cursor.position + 3);

  // In TSDoc's own form, "a-b" is a name, a hyphen and a description.
  const name = cursor.position;
  const isTsdocForm = name === type;
  if (!cursor.takeMatch(IDENTIFIER))
    return namelessParamBlock(cursor, blockTag, cursor.finding(problems.noParameterName));
  while (cursor.takeMatch(isTsdocForm ? MEMBER : MEMBER_OR_HYPHENATED));
  const nameEnd = cursor.position;
  const parameterName = cursor.textFrom(name);

  if (
    isOptional
      ? !(cursor.skipPair('[') && staysInBlock(cursor, name))
      : isQuoted && !cursor.take(TokenKind.Backtick)
  ) {
    return namelessParamBlock(
      cursor,
      blockTag,
      cursor.finding(problems.invalidParameterName, opener, nameEnd),
    );
  }
  const closerEnd = cursor.position;
  const secondType = cursor.skipSpacing();
  const hyphen = opener === type ? skipType(cursor) : secondType;
  if (!(isTsdocForm && cursor.take(TokenKind.Hyphen))) cursor.takeMatch(SEPARATOR);

  return makeParamBlock(cursor, blockTag, parameterName, {
    blockTag: start,
    spacingBeforeParameterName: tagEnd,
    unsupportedJsdocTypeBeforeParameterName: type,
    unsupportedJsdocOptionalNameOpenBracket: opener,
    parameterName: name,
    unsupportedJsdocOptionalNameRest: nameEnd,
    spacingAfterParameterName: closerEnd,
    unsupportedJsdocTypeAfterParameterName: secondType,
    hyphen,
    spacingAfterHyphen: cursor.position,
    content: cursor.skipSpacing(),
  });
}

/** Gives a block the `{type}` that follows its tag on the same line, if there is one. */
export function parseBlockType(cursor: Cursor, block: DocBlock): void {
  const tagEnd = cursor.position;
  const type = cursor.skip(TokenKind.Spacing);
  if (!takeType(cursor)) return void cursor.seek(tagEnd);
  const start = block._from;
  cursor.place(block, start, {
    blockTag: start,
    spacingBeforeType: tagEnd,
    jsdocType: type,
    content: cursor.position,
  });
}

function skipType(cursor: Cursor): number {
  return takeType(cursor) ? cursor.skipSpacing() : cursor.position;
}

function takeType(cursor: Cursor): boolean {
  const start = cursor.position;
  if (takeJsdocType(cursor) && staysInBlock(cursor, start)) return true;
  cursor.seek(start);
  return false;
}

/** Whether the text from a position up to here has no line that starts with a tag. */
function staysInBlock(cursor: Cursor, start: number): boolean {
  return start >= cursor.lineStart || cursor.position <= cursor.closers.blockEnd(start);
}
