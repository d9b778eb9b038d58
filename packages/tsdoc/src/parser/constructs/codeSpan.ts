import { problems } from '../../messages/problems.js';
import type { DocCodeSpan } from '../../nodes/index.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import { makeCodeSpan } from '../make.js';

/** ``code-span = "`" character+ "`"``, within one line */
export function parseCodeSpan(cursor: Cursor): DocCodeSpan | undefined {
  const start = cursor.position;
  const codeStart = cursor.advance();
  if (!cursor.findInLine(TokenKind.Backtick)) return cursor.fail(problems.unclosedCodeSpan, start);
  if (cursor.position === codeStart) return cursor.fail(problems.emptyCodeSpan, start, cursor.advance());
  return makeCodeSpan(cursor, [start, codeStart, cursor.position, cursor.advance()]);
}
