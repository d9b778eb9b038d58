import { expect, test } from 'vitest';
import { partitionPoint } from '../../src/internal.js';

test.each([
  [[], 0],
  [[5, 6], 0],
  [[1, 2, 5, 5, 7], 2],
  [[1, 2, 3], 3],
])('%j starts with %i numbers below 5', (numbers, count) => {
  expect(partitionPoint(numbers, (number) => number < 5)).toBe(count);
});
