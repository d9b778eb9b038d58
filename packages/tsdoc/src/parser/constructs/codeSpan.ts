import { problems } from '../../messages/problems.js';
import { DocCodeSpan } from '../../nodes/index.js';
import type { CommentSource } from '../../tokenizer/CommentSource.js';
import type { Cursor } from '../Cursor.js';

/**
 * Moves past `code-span = backtick character+ backtick`, within one line, if the backtick that is next starts
 * one.
 */
export function takeCodeSpan(cursor: Cursor): boolean {
  const start = cursor.position;
  const code = cursor.seek(start + 1);
  const isSpan = cursor.findInLine('`') && cursor.position > code;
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
  const closer = source.buffer.indexOf('`', start + 2);
  const code = source.buffer.slice(start + 1, closer);
  const span = new DocCodeSpan({ configuration: source.context.configuration, code });
  return span._place(source, start, closer + 1);
}
