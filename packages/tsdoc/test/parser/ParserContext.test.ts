import { expect, test } from 'vitest';
import { TSDocParser } from '../../src/index.js';

test.each([
  ['/** Hot } */', '/** Hot } */', ['Hot }'], 5],
  ['no comment', '', [], 0],
])('a frozen context of %j gives what is made on first use', (text, comment, lines, tokenCount) => {
  const context = Object.freeze(new TSDocParser().parseString(text));
  expect(String(context.commentRange)).toBe(comment);
  expect(context.lines.map(String)).toEqual(lines);
  expect(context.tokens).toHaveLength(tokenCount);
  expect(Object.freeze(context.log.messages[0]).unformattedText).toMatch(/\w/);
});

test('lines and tokens are the same lists each time', () => {
  const context = new TSDocParser().parseString('/** Hot */');
  expect(context.lines).toBe(context.lines);
  expect(context.tokens[0].line).toBe(context.lines[0]);
});
