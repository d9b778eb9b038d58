import { problems } from '../../messages/problems.js';
import { DocEscapedText, EscapeStyle } from '../../nodes/index.js';
import { isPunctuation } from '../../tokenizer/tokenize.js';
import { TokenSequence } from '../../tokenizer/TokenSequence.js';
import type { Cursor } from '../Cursor.js';

/** `escape = "\" punctuation` */
export function parseEscape(cursor: Cursor): DocEscapedText | undefined {
  const start = cursor.position;
  const escaped = cursor.advance();
  if (!isPunctuation(cursor.peek())) return cursor.fail(problems.needlessBackslash, start);
  const end = cursor.advance();
  const node = new DocEscapedText({
    parsed: true,
    configuration: cursor.configuration,
    escapeStyle: EscapeStyle.CommonMarkBackslash,
    encodedTextExcerpt: TokenSequence._between(cursor.source, start, end),
    decodedText: cursor.textFrom(escaped),
  });
  return cursor.place(node, start);
}
