import { expect, test } from 'vitest';
import { messageOf } from '../../src/types/ExampleError.js';

test.each([
  ['a short message stays as it is', 'Between.', 'First.\nBetween.\nLast.'],
  ['a long one leads with its last cause', 'Between. '.repeat(30), 'Last.\nFirst.'],
])('%s', (_, between, expected) => {
  expect(messageOf({ message: 'First.', causes: [{ message: between }, { message: 'Last.' }] })).toBe(
    expected,
  );
});
