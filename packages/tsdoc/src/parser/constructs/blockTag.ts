import { isTagName } from '../../configuration/TSDocTagDefinition.js';
import { problems } from '../../messages/problems.js';
import type { DocBlockTag } from '../../nodes/index.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import { makeBlockTag } from '../make.js';

/** `block-tag = "@" name`, with spacing or a line's edge on both sides */
export function parseBlockTag(cursor: Cursor): DocBlockTag | undefined {
  const start = cursor.position;
  if (!cursor.atWordStart) return cursor.fail(problems.atSignInWord);
  const name = cursor.advance();
  if (!cursor.take(TokenKind.AsciiWord)) return cursor.fail(problems.atSignWithoutName, start);
  const tagName = cursor.textFrom(start);
  if (!cursor.seesGap()) {
    return cursor.failWith(
      cursor.finding(problems.charactersAfterBlockTag, start, cursor.advance()).at(start, name),
    );
  }
  if (!isTagName(tagName)) return cursor.fail(problems.malformedTagName, name);
  return makeBlockTag(cursor, start, tagName);
}
