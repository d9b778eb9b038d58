import { problems } from '../../messages/problems.js';
import { DocCodeSpan } from '../../nodes/index.js';
import type { CommentSource } from '../../tokenizer/CommentSource.js';
import { tokenKindAt } from '../../tokenizer/tokenize.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';

/** Moves past `code-span = backtick character+ backtick`, within one line, if the backtick that is next starts one. */
export function takeCodeSpan(cursor: Cursor): boolean {
  const start = cursor.position;
  const code = cursor.seek(start + 1);
  const isSpan = cursor.findInLine(TokenKind.Backtick) && cursor.position > code;
  cursor.seek(isSpan ? cursor.position + 1 : start);
  return isSpan;
}

/** Says why the backtick that is next starts no code span. */
export function failCodeSpan(cursor: Cursor): undefined {
  const start = cursor.position;
  return cursor.sees('``')
    ? cursor.fail(problems.emptyCodeSpan, start, start + 2)
    : cursor.fail(problems.unclosedCodeSpan);
}

/** Makes the node of a code span that `takeCodeSpan` has moved past. */
export function readCodeSpan(source: CommentSource, start: number): DocCodeSpan {
  const { buffer } = source;
  let closer = start + 2;
  while (tokenKindAt(buffer, closer) !== TokenKind.Backtick) closer++;
  const span = new DocCodeSpan({
    configuration: source.context.configuration,
    code: buffer.slice(start + 1, closer),
  });
  return span._place(source, start, closer + 1);
}
