import { expect, test } from 'vitest';
import { Positions } from '../../src/lsp/Positions.js';

test.each([
  ['a line end', 'a\r\nb', { pos: 2, end: 2, text: '\n*\r' }, [0, 1, 1, 0], '\r\n*\r\n'],
  ['a character', 'a😀', { pos: 2, end: 3, text: '😁'[1] }, [0, 1, 0, 3], '😁'],
])('an edit never starts or ends within %s', (_, text, edit, expected, expectedText) => {
  const {
    range: { start, end },
    newText,
  } = new Positions(text).editOf(edit);
  expect([[start.line, start.character, end.line, end.character], newText]).toEqual([expected, expectedText]);
});
