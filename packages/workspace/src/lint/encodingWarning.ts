import { commentsOf, type FileContext, locationOf } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { STRAY_BYTE } from '../files/encoding.js';
import { type Problem, Severity } from './Report.js';

/** The one warning for a file whose doc comments have bytes that are not UTF-8. */
export function encodingWarningsOf(context: FileContext): Problem[] {
  if (context.sourceCode.text.search(STRAY_BYTE) < 0) return [];
  const offsets = commentsOf(context).flatMap(({ parsed: { sourceRange } }) => {
    const index = sourceRange.toString().search(STRAY_BYTE);
    return index < 0 ? [] : sourceRange.pos + index;
  });
  if (offsets.length === 0) return [];
  const { line, column } = locationOf(context, { pos: offsets[0], end: offsets[0] }).start;
  const left = offsets.length === 1 ? 'a doc comment' : `${offsets.length} doc comments`;
  const message = `The file's encoding is not UTF-8, so ${left} cannot be checked in full or rewritten; save it as UTF-8.`;
  return [{ ruleId: null, severity: Severity.warn, message, line, column: column + 1 }];
}
