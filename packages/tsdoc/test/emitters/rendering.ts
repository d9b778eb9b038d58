// Tables of comments and what an emitter makes of them. In each text "⏎" stands for a line break.
import { expect, test } from 'vitest';
import { parse } from '../sketch.js';

/**
 * Makes a test of each row: a comment's body, the output unless that is the same, and a dialect unless the
 * row holds in both.
 */
export function renders(emitter, rows) {
  for (const [body, expected = body, only] of rows) {
    test(body, () => {
      for (const dialect of only ? [only] : ['strict', 'lenient']) {
        const output = emitter.renderDocComment(parse(body, dialect).docComment);
        expect(output.replaceAll('\n', '⏎'), dialect).toBe(expected);
      }
    });
  }
}
