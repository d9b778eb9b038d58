import { problems } from '../../messages/problems.js';
import type { DocBlockTag, DocParamBlock } from '../../nodes/index.js';
import { isDigit } from '../../text/characters.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import type { Finding } from '../Finding.js';
import { makeParamBlock } from '../make.js';

const NAME = /[\w$.]+/y;

/**
 * ```
 * parameter  =  tag type? (name | "[" name default? "]") type? "-" type?
 * ```
 * Types and brackets are JSDoc: they are reported and stepped over.
 */
export function parseParamBlock(cursor: Cursor, blockTag: DocBlockTag): DocParamBlock {
  const { _from: start, _to: tagEnd } = blockTag;
  const type = cursor.skipSpacing();
  const bracket = skipType(cursor, blockTag);
  const name = cursor.skip(TokenKind.LeftSquareBracket);
  cursor.takeMatch(NAME);
  const nameEnd = cursor.position;
  const parameterName = cursor.textFrom(name);

  if (name === nameEnd || parameterName.includes('.') || isDigit(parameterName.charCodeAt(0))) {
    const finding = parameterName
      ? cursor.finding(problems.invalidParameterName, name, nameEnd)
      : cursor.finding(problems.noParameterName);
    return namelessParamBlock(cursor, blockTag, finding);
  }

  if (name > bracket) {
    const end = cursor.skipPair('[') ? cursor.position : name;
    cursor.finding(problems.jsdocOptionalName, bracket, end).report(blockTag);
  }
  const bracketEnd = cursor.position;
  const secondType = cursor.skipSpacing();
  const hyphen = skipType(cursor, blockTag);
  const hyphenEnd = cursor.skip(TokenKind.Hyphen);
  const thirdType = cursor.skipSpacing();
  if (hyphenEnd > hyphen) skipType(cursor, blockTag);
  else cursor.finding(problems.missingHyphen, name, nameEnd).at(start, tagEnd).report(blockTag);

  return makeParamBlock(cursor, blockTag, parameterName, {
    blockTag: start,
    spacingBeforeParameterName: tagEnd,
    unsupportedJsdocTypeBeforeParameterName: type,
    unsupportedJsdocOptionalNameOpenBracket: bracket,
    parameterName: name,
    unsupportedJsdocOptionalNameRest: nameEnd,
    spacingAfterParameterName: bracketEnd,
    unsupportedJsdocTypeAfterParameterName: secondType,
    hyphen,
    spacingAfterHyphen: hyphenEnd,
    unsupportedJsdocTypeAfterHyphen: thirdType,
    content: cursor.position,
  });
}

/** Reports what is wrong with a parameter's name, and makes all that follows the tag content. */
export function namelessParamBlock(cursor: Cursor, blockTag: DocBlockTag, finding: Finding): DocParamBlock {
  finding.at(blockTag._from, cursor.seek(blockTag._to)).report(blockTag);
  return makeParamBlock(cursor, blockTag, '');
}

/** Reports a type and moves past it, with the spacing after it. */
function skipType(cursor: Cursor, blockTag: DocBlockTag): number {
  const start = cursor.position;
  if (!takeJsdocType(cursor)) return start;
  cursor.finding(problems.jsdocType, start, cursor.position).report(blockTag);
  return cursor.skipSpacing();
}

/** `type = "{" balanced-text "}"`, which an inline tag is not */
export function takeJsdocType(cursor: Cursor): boolean {
  const start = cursor.position;
  if (!cursor.take(TokenKind.LeftCurlyBracket)) return false;
  if (cursor.peek() !== TokenKind.AtSign && cursor.skipPair('{')) return true;
  cursor.seek(start);
  return false;
}
