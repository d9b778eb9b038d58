import { expect, test } from 'vitest';
import { formatComment } from '../../src/index.js';

/** A text in which "⏎" stands for a line break. One without an opener is the body of a tidy comment. */
export function written(text) {
  if (text.includes('/**')) return text.replaceAll('⏎', '\n');
  const lines = text.split('⏎').map((line) => (line ? ` * ${line}` : ' *'));
  return ['/**', ...lines, ' */'].join('\n');
}

/** Makes a test of each row: what it shows, a comment, and the formatted comment unless that is the same. */
export function formats(options, rows) {
  test.each(rows)('%s', (_, before, after = before) => {
    expect(formatComment(written(before), options)).toBe(written(after));
    expect(formatComment(written(after), options)).toBe(written(after));
  });
}
