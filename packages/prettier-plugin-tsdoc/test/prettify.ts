import { format } from 'prettier';
import { expect, test } from 'vitest';
import plugin from '../src/index.js';

/** A doc comment with these lines, and the line end after it. */
export const doc = (...lines) => `/**\n${lines.map((line) => ` *${line && ' '}${line}\n`).join('')} */\n`;
export const indented = (indent, text) => text.replace(/^(?=.)/gm, indent);

export const SENTENCE = 'The kiln cools for a whole night before we open it.';
export const LONG = `/** ${SENTENCE} */\n`;
export const WRAPPED = doc('The kiln cools for a whole night', 'before we open it.');
export const CODE = 'let a;\n';

export const prettify = (text, options) =>
  format(text, { filepath: 'a.ts', printWidth: 40, plugins: [plugin], ...options });

/**
 * A test for each row of name, input, output and options. The output has to stay as it is in a second run.
 */
export function formats(rows, shared) {
  test.each(rows)('%s', async (_, input, output = input, options = {}) => {
    expect(await prettify(input, { ...shared, ...options })).toBe(output);
    expect(await prettify(output, { ...shared, ...options })).toBe(output);
  });
}
