import { problems } from '../../messages/problems.js';
import type { DocFencedCode } from '../../nodes/index.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import { makeFencedCode } from '../make.js';

const FENCE = '```';

/**
 * ```
 * fence  =  line-start "```" spacing? language line-end
 *           line+
 *           "```" line-end
 * ```
 */
export function parseFence(cursor: Cursor): DocFencedCode | undefined {
  const start = cursor.position;
  if (!cursor.atLineStart) return cursor.fail(problems.indentedOpeningFence, start, start + FENCE.length);
  const openerEnd = cursor.seek(start + FENCE.length);
  const language = cursor.skip(TokenKind.Spacing);
  if (cursor.findInLine('`')) return cursor.fail(problems.backtickInLanguage);
  const languageEnd = cursor.position;

  const code = cursor.skipLine();
  // For compatibility, the first line is code even if it is a fence.
  let codeEnd: number;
  do {
    cursor.skipLine();
    if (!cursor.skipToLineWith('`')) return cursor.fail(problems.unclosedFence);
    codeEnd = cursor.position;
    cursor.skip(TokenKind.Spacing);
  } while (!cursor.sees(FENCE));

  const closer = cursor.position;
  const closerEnd = cursor.seek(closer + FENCE.length);
  cursor.skip(TokenKind.Spacing);
  const endsLine = cursor.take(TokenKind.Newline);
  if (cursor.isLenient && (closer > codeEnd || !endsLine)) return undefined; // CommonMark's rules decide.
  if (closer > codeEnd) cursor.finding(problems.indentedClosingFence, codeEnd, closer).reportRangeOnly();
  if (!endsLine) cursor.finding(problems.textAfterClosingFence).reportRangeOnly();

  return makeFencedCode(cursor, {
    openingFence: start,
    spacingAfterOpeningFence: openerEnd,
    language,
    spacingAfterLanguage: languageEnd,
    code,
    spacingBeforeClosingFence: codeEnd,
    closingFence: closer,
    spacingAfterClosingFence: closerEnd,
  });
}
