import { expect, test } from 'vitest';
import { TextRange } from '../../src/index.js';

test.each([
  [-1, 0, 0],
  [0, 1, 1],
  [2, 1, 2],
  [3, 2, 1],
  [4, 2, 2],
  [5, 2, 3],
  [6, 0, 0],
])('offset %i is at line %i, column %i', (offset, line, column) => {
  expect(TextRange.fromString('a\r\n\tb').getLocation(offset)).toEqual({ line, column });
});

test('ranges of different texts are located in their own', () => {
  expect(['\n\na', 'a\na'].map((text) => TextRange.fromString(text).getLocation(2).line)).toEqual([3, 2]);
});

test('a dump marks the range', () => {
  expect(TextRange.fromStringRange('abcd', 1, 3).getDebugDump('[', ']')).toBe('a[bc]d');
});

test.each([
  [-1, 0],
  [2, 1],
  [0, 4],
])('%i..%i is refused', (pos, end) => {
  expect(() => TextRange.fromStringRange('abc', pos, end)).toThrow('is not a range');
});
