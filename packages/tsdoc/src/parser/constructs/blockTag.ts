import { problems } from '../../messages/problems.js';
import type { DocBlockTag } from '../../nodes/index.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import { makeBlockTag } from '../make.js';

/** `block-tag = "@" name`, with spacing or a line's edge on both sides */
export function parseBlockTag(cursor: Cursor): DocBlockTag | undefined {
  const start = cursor.position;
  if (!cursor.atWordStart) return cursor.fail(problems.atSignInWord);
  if (cursor.takeTagName()) return makeBlockTag(cursor, start);
  const name = cursor.advance();
  if (!cursor.take(TokenKind.AsciiWord)) return cursor.fail(problems.atSignWithoutName, start);
  if (!cursor.seesGap()) {
    return cursor.failWith(
      cursor.finding(problems.charactersAfterBlockTag, start, cursor.advance()).at(start, name),
    );
  }
  return cursor.fail(problems.malformedTagName, name);
}
