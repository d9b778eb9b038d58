import { expect, test } from 'vitest';
import { apply, fix, lint } from '../../../eslint-plugin-tsdoc/test/linting.js';
import { comment } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

/** Each row is the text of a comment, and the valid TSDoc that `--fix` makes of it. */
export function fixes(rows, options) {
  test.each(rows)('%j', (before, after) => {
    const { output, messages } = fix(comment(before), options);
    expect(output).toBe(comment(after));
    if (!options?.filename) expect(messages).toEqual([]);
  });
}

/**
 * Each row is the text of a comment that is reported and not fixed, and then what each suggestion makes of
 * it.
 */
export function suggests(rows, options) {
  test.each(rows)('%j', (before, ...expected) => {
    const code = comment(before);
    const messages = lint(code, options);
    const results = messages.flatMap(({ suggestions = [] }) =>
      suggestions.map((one) => apply(code, one.fix)),
    );
    expect(messages).not.toEqual([]);
    expect(messages.filter((message) => message.fix)).toEqual([]);
    expect([...new Set(results)]).toEqual(expected.map(comment));
  });
}
